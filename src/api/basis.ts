import { gcd } from "../algebra/gcd.js";
import type { Computation } from "../algebra/work.js";
import { type Abscissa, basisAt } from "../basis/at-fibre.js";
import { integralBasisOf } from "../basis/driver.js";
import type { CanonicalBasis } from "../basis/triangular.js";
import { certifiedClosure } from "../basis/verify.js";
import { formatPolynomial } from "../text/print.js";
import type { CurveOptions, ResultHeader } from "./options.js";
import { printed } from "./print-job.js";
import { pose, type Problem, solve } from "./problem.js";

export interface BasisOptions extends CurveOptions {
  /** Only the fibre over a number, over the roots of a polynomial in x, or over `"infinity"`. */
  readonly at?: string | number;
  /** Proves a result that would be probabilistic. */
  readonly prove?: boolean;
}

/** A quotient of two expanded polynomials. */
export interface Fraction {
  readonly numerator: string;
  readonly denominator: string;
}

export interface IntegralBasis extends ResultHeader {
  /** Element i has degree i in y. Denominators are monic polynomials in x. */
  readonly basis: Fraction[];
  /** The sum of δ over the affine singular points of the monic model. */
  readonly index: number;
  /** A probabilistic result is wrong with probability below 2^−40. */
  readonly proof: "exact" | "probabilistic";
  /** With the option `at`: a polynomial whose roots are the fibres, or `"infinity"`. */
  readonly at?: string;
  /** A factor of the equation in x alone, which has no effect on the basis. */
  readonly ignoredFactor?: string;
}

/**
 * The canonical basis over K[x] of the integral closure of K[x] in K(x)[y]/(f).
 *
 * @example integralBasis("y^3 - x^2").basis[2] // { numerator: "y^2", denominator: "x" }
 */
export function integralBasis(curve: string, options: BasisOptions = {}): IntegralBasis {
  return solve(basisQuestion(curve, options), options);
}

export function basisQuestion(curve: string, options: BasisOptions): Computation<IntegralBasis> {
  return pose(curve, options, (problem) => basisOf(problem, options));
}

function* basisOf(problem: Problem, options: BasisOptions): Computation<IntegralBasis> {
  const { f, random, variables, field } = problem;
  const at = options.at === undefined ? undefined : problem.abscissa(options.at);
  const { prove = false } = options;
  const result = yield* at === undefined ? integralBasisOf(f, random) : basisAt(f, at, random, prove);
  if (prove && !result.isProved) yield* certifiedClosure(f, result, random);
  return {
    ...problem.header,
    basis: yield* formatBasis(problem, result),
    index: result.index + indexOfContent(problem, at),
    proof: prove || result.isProved ? "exact" : "probabilistic",
    ...(at && { at: at === "infinity" ? at : formatPolynomial(at.monic(), variables[0], field) }),
    ...problem.ignoredFactor,
  };
}

/** The index is that of K[x][a·y] for the leading coefficient a as given, with any factor in x alone. */
function indexOfContent({ content, f }: Problem, at: Abscissa<unknown> | undefined): number {
  if (at === "infinity") return 0;
  const { degree } = at === undefined ? content : gcd(content, at.power(content.degree));
  return (degree * f.degree * (f.degree - 1)) / 2;
}

function* formatBasis(
  { f, variables, field }: Problem,
  { elements }: CanonicalBasis<unknown>,
): Computation<Fraction[]> {
  const [x, y] = variables;
  const basis: Fraction[] = [];
  for (let i = 0; i < f.degree - elements.length; i++) {
    basis.push({ numerator: i === 0 ? "1" : i === 1 ? y : `${y}^${i}`, denominator: "1" });
  }
  for (const { numerator, denominator } of elements) {
    basis.push({
      numerator: yield* printed(numerator, variables, field),
      denominator: formatPolynomial(denominator, x, field),
    });
  }
  return basis;
}
