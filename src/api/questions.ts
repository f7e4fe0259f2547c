import type { Computation } from "../algebra/work.js";
import { basisQuestion } from "./basis.js";
import { branchesQuestion } from "./branches.js";
import { normalizationQuestion } from "./normalization.js";
import { puiseuxQuestion } from "./puiseux.js";
import { type GivenBasis, verifyQuestion } from "./verify.js";

/** The questions that front ends and other threads ask by name. Each has a command of that name. */
export const QUESTIONS: Record<string, (curve: string, options: object) => Computation<object>> = {
  basis: basisQuestion,
  verify: (curve, options) => verifyQuestion(curve, (options as { basis: GivenBasis }).basis, options),
  normalization: normalizationQuestion,
  puiseux: puiseuxQuestion,
  branches: branchesQuestion,
};
