export { type AsyncOptions, integralBasisAsync } from "./api/asynchronous.js";
export { type BasisOptions, type Fraction, type IntegralBasis, integralBasis } from "./api/basis.js";
export type { CurveOptions } from "./api/options.js";
export type { Progress } from "./api/scheduler.js";
export { type GivenBasis, type Verdict, verifyBasis } from "./api/verify.js";
export { InputError, type InputFault, IntbasisError, LimitError } from "./errors.js";
export { DEFAULT_LIMITS, type Limits } from "./text/limits.js";
