// The part of engine.ts that the default command needs. Start-up grows with the size of a bundle.
import { basisQuestion } from "./api/basis.js";

export { runOnThreads } from "./api/asynchronous.js";
export { withCommonDenominator } from "./api/common-denominator.js";
export { platform } from "./api/host.js";
export { InputError, IntbasisError, LimitError } from "./errors.js";
export { DEFAULT_LIMITS } from "./text/limits.js";

export const QUESTIONS = { basis: basisQuestion };
