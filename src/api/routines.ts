import { computeImages, type ImageData } from "../algebra/modular/job.js";
import type { Message } from "../algebra/work.js";
import { DISCRIMINANT_DEGREE, MAXIMALITY } from "../basis/certificate.js";
import { HENSEL } from "../basis/driver.js";
import { computeContributions, type FibreData } from "../basis/fibre-job.js";
import { INDEX } from "../basis/index-only.js";
import { OTHER_METHODS } from "../basis/methods/methods.js";
import { APART, TOGETHER } from "../basis/nodes.js";
import { FEW_TERMS } from "../curve/few-terms.js";
import { CRITICAL_VALUES } from "../curve/singular-fibres.js";
import { invariant } from "../errors.js";
import { ADJOINT_TASKS } from "../geometry/adjoint.js";
import { COMPONENTS } from "../geometry/components.js";
import { answerEntries, type BatchData } from "./batch-line.js";
import { POINT_INVARIANTS } from "../geometry/singular/modular.js";
import { MONIC_GCD, WEIGHTED_GCD } from "../geometry/singular/ordinates.js";
import { type PrintData, printRows } from "./print-job.js";

const TASKS = [
  FEW_TERMS,
  CRITICAL_VALUES,
  HENSEL,
  APART,
  TOGETHER,
  DISCRIMINANT_DEGREE,
  MAXIMALITY,
  INDEX,
  COMPONENTS,
  POINT_INVARIANTS,
  WEIGHTED_GCD,
  MONIC_GCD,
  ...Object.values(OTHER_METHODS),
  ...Object.values(ADJOINT_TASKS),
];

/** A worker's replies to a job's message. */
export function perform({ routine, data }: Message): unknown[] {
  if (routine === "fibres") return computeContributions(data as FibreData);
  if (routine === "printing") return printRows(data as PrintData);
  if (routine === "entries") return answerEntries(data as BatchData);
  const task = TASKS.find(({ name }) => name === (data as ImageData).task);
  invariant(task, "workers know every task");
  return computeImages(task, data as ImageData);
}
