import type { Command } from "commander";
import { basisQuestion, type Fraction, type IntegralBasis } from "../../engine.js";
import { runOnCurve } from "../curve-command.js";
import type { Circumstances } from "../failure.js";
import { type CurveFlags, takesCurve } from "../options.js";

interface BasisFlags extends CurveFlags {
  readonly at?: string;
  readonly prove?: boolean;
}

const EXAMPLES = `
Examples:
  intbasis "y^3 - x^2"
  intbasis "(y^2 - 2)^2 + x^5" --format json
  intbasis "y^2 = x^3*(x - 1)^2" --at 1
  intbasis "w^2 + w = 1/t^3" --vars t,w --field "GF(2)"
  intbasis -i curve.txt --field "QQ(a): a^2+1" --timeout 60`;

export function addBasisCommand(program: Command, circumstances: Circumstances): void {
  takesCurve(program.command("basis"))
    .summary("the integral basis (the default command)")
    .description("Computes the canonical basis over K[x] of the integral closure of K[x] in K(x)[y]/(f).")
    .option("--at <place>", "only the fibre over a number, the roots of a polynomial in x, or infinity")
    .option("--prove", "prove a result that would be probabilistic")
    .addHelpText("after", EXAMPLES)
    .action(async (argument: string | undefined, flags: BasisFlags) => {
      await runOnCurve(argument, flags, circumstances, {
        answer: (curve, options) => basisQuestion(curve, { ...options, at: flags.at, prove: flags.prove }),
        describe,
      });
    });
}

/** All but the elements is a comment, so the output can be read back as a list. */
function describe({ basis, field, variables: [x, y], index, proof, at }: IntegralBasis): string[] {
  const place = at === undefined ? "" : at === "infinity" ? `, at ${x} = infinity` : `, at ${at} = 0`;
  return [
    `# Integral basis over ${field}, with base variable ${x} and integral variable ${y}${place}`,
    ...basis.map(formatFraction),
    `# index: ${index}`,
    `# proof: ${proof}`,
  ];
}

function formatFraction({ numerator, denominator }: Fraction): string {
  if (denominator === "1") return numerator;
  const enclose = (polynomial: string): string => (polynomial.includes(" ") ? `(${polynomial})` : polynomial);
  return `${enclose(numerator)}/${enclose(denominator)}`;
}
