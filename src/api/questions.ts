import type { Computation } from "../algebra/work.js";
import { basisQuestion } from "./basis.js";

/** The questions that can be asked by name, from another thread. */
export const QUESTIONS: Record<string, (curve: string, options: object) => Computation<object>> = {
  basis: basisQuestion,
};
