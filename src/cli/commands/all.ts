import type { CurveCommand } from "../curve-command.js";
import { BASIS } from "./basis.js";
import { NORMALIZATION } from "./normalization.js";
import { BRANCHES, PUISEUX } from "./series.js";
import { VERIFY } from "./verify.js";

/** In the order of the help. */
export const COMMANDS: readonly CurveCommand[] = [BASIS, VERIFY, NORMALIZATION, PUISEUX, BRANCHES];
