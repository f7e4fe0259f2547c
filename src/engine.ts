// What the project's own front ends and workers use: the public API, and its questions as computations.
export * from "./index.js";
export type { Computation } from "./algebra/work.js";
export { respond, runOnThreads, toFailure } from "./api/asynchronous.js";
export { type Failure, type Host, platform, type Request, type Response } from "./api/host.js";
export { perform } from "./api/routines.js";
export { QUESTIONS } from "./api/questions.js";
export { type Answer, type BatchData, type Entry, failedAnswer } from "./api/batch-line.js";
export { withCommonDenominator } from "./api/common-denominator.js";
export type { Pool } from "./api/scheduler.js";
export { parseField } from "./text/field.js";
export { type BranchNode, type Germ, germQuestion } from "./api/germ.js";
export { type Picture, type RealPoint, realPointsQuestion } from "./api/picture.js";
