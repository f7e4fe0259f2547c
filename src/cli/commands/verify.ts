import type { Command } from "commander";
import { DEFAULT_LIMITS, InputError, verifyQuestion } from "../../engine.js";
import { runOnCurve } from "../curve-command.js";
import type { Circumstances } from "../failure.js";
import { readText } from "../input.js";
import { type CurveFlags, limitsOf, takesCurve } from "../options.js";

interface VerifyFlags extends CurveFlags {
  readonly basis: string;
}

const EXAMPLES = `
Examples:
  intbasis "y^3 - x^2" --format json > basis.json
  intbasis verify "y^3 - x^2" --basis basis.json
  echo "[1, y, y^2/x]" | intbasis verify "y^3 - x^2" --basis -`;

export function addVerifyCommand(program: Command, circumstances: Circumstances): void {
  takesCurve(program.command("verify"))
    .summary("decide whether given functions are an integral basis")
    .description("Decides exactly whether functions, in any order and shape, are an integral basis. If not, says why.")
    .requiredOption("--basis <file>", "the JSON of a basis, or a list of functions; - is standard input")
    .addHelpText("after", EXAMPLES)
    .action(async (argument: string | undefined, flags: VerifyFlags) => {
      if (flags.basis === "-" && (argument ?? flags.input ?? "-") === "-") {
        throw new InputError(
          "option",
          "The curve and the basis cannot both come from standard input. Name a file for one.",
        );
      }
      const basis = await readText(flags.basis, (limitsOf(flags) ?? DEFAULT_LIMITS).inputSize);
      const verdict = await runOnCurve(argument, flags, circumstances, {
        answer: (curve, options) => verifyQuestion(curve, basis, options),
        describe: ({ valid, reason }) => [valid ? "Valid: this is an integral basis." : `Not valid: ${reason}`],
      });
      circumstances.isRefuted = !verdict.valid;
    });
}
