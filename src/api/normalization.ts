import { Bivariate } from "../algebra/bivariate.js";
import { adjoinRoot } from "../algebra/extension.js";
import { irreducibleFactors } from "../algebra/factor/factor.js";
import { gcd, lcm } from "../algebra/gcd.js";
import type { Computation } from "../algebra/work.js";
import { integralBasisOf } from "../basis/driver.js";
import { chainOfRings, type Points, singularPointsOver } from "../basis/methods/grauert-remmert.js";
import { jumpsOf } from "../basis/triangular.js";
import type { Element } from "../curve/element.js";
import { MonicModel } from "../curve/monic-model.js";
import { requireSeparable } from "../curve/separable.js";
import { singularFibres } from "../curve/singular-fibres.js";
import { InputError } from "../errors.js";
import { primeAt } from "./neighbourhood.js";
import { type CurveOptions, type Proof, proofOf, type ResultHeader } from "./options.js";
import { pose, type Problem, solve } from "./problem.js";

export interface NormalizationOptions extends CurveOptions {
  /**
   * Only the minimal local contribution at a point and its conjugates: two coordinates, or a polynomial in x and one
   * in y that vanish there.
   */
  readonly point?: readonly [string | number, string | number];
  /** Also the rings through which the algorithm of Grauert and Remmert passes. They take far longer. */
  readonly chain?: boolean;
}

/** The ring (1/d)·U, for an ideal U of the coordinate ring. */
export interface Overring {
  readonly denominator: string;
  /** The generators of U. The first is d. */
  readonly generators: string[];
}

export interface Normalization extends ResultHeader, Overring {
  /** A_1 ⊂ A_2 ⊂ …, of which the last is the result. It is empty if the curve is smooth. */
  readonly chain?: Overring[];
  readonly proof: Proof;
  readonly ignoredFactor?: string;
}

/**
 * The normalization of the coordinate ring K[x, y]/(f).
 *
 * @example normalization("y^3 - x^2").generators // ["x", "y^2"]
 */
export function normalization(curve: string, options: NormalizationOptions = {}): Normalization {
  return solve(normalizationQuestion(curve, options), options);
}

export function normalizationQuestion(curve: string, options: NormalizationOptions): Computation<Normalization> {
  return pose(curve, options, function* (problem): Computation<Normalization> {
    const { f, random, header, ignoredFactor } = problem;
    const model = new MonicModel(f);
    const overring = (elements: readonly Element<unknown>[]): Overring =>
      describe(
        problem,
        jumpsOf(elements).map((element) => model.toCurve(element)),
      );
    if (options.point === undefined && !options.chain) {
      const { elements, isProved } = yield* integralBasisOf(f, random);
      const ring = overring(elements.map((element) => model.fromCurve(element)));
      return { ...header, ...ring, proof: proofOf({ isProved }), ...ignoredFactor };
    }
    requireSeparable(f);
    const fibres = options.point === undefined ? yield* singularFibres(f, random) : undefined;
    const testIdeal = fibres
      ? irreducibleFactors(fibres.polynomial).flatMap((prime) => singularPointsOver(model.equation, prime, false))
      : pointsAt(problem, model, options.point);
    const rings = [...chainOfRings(model.equation, testIdeal)];
    return {
      ...header,
      ...overring(rings.at(-1)?.elements ?? []),
      ...(options.chain && { chain: rings.map(({ elements }) => overring(elements)) }),
      proof: fibres?.isProved === false ? "probabilistic" : "exact",
      ...ignoredFactor,
    };
  });
}

function describe(problem: Problem, elements: readonly Element<unknown>[]): Overring {
  const common = elements.reduce((d, { denominator }) => lcm(d, denominator), problem.f.field.onePolynomial);
  const numerators = elements.map(({ numerator, denominator }) => numerator.scale(common.divideExactly(denominator)));
  const generators = [Bivariate.term(common), ...numerators].map((own) => problem.format(own));
  return { denominator: generators[0], generators };
}

/** The singular points among those that the user named. */
function pointsAt(problem: Problem, model: MonicModel<unknown>, point: unknown): Points<unknown>[] {
  if (!Array.isArray(point) || point.length !== 2) {
    throw new InputError("option", "Give the point by two coordinates, such as 0,1.");
  }
  const { f, variables } = problem;
  const [prime, ordinates] = [primeAt(problem, point[0]), problem.ordinate(point[1])];
  if (prime === "infinity" || ordinates === "infinity") {
    throw new InputError("option", "A point at infinity is not on the affine curve. Give a finite one.");
  }
  if (f.leading.remainder(prime).isZero) {
    const [x, y] = variables;
    const remedy = `Substitute ${x} + ${y} for ${x} first.`;
    throw new InputError("option", `The leading coefficient in ${y} vanishes under this point. ${remedy}`);
  }
  const { field, evaluate } = adjoinRoot(prime);
  const [line, given] = [f, ordinates].map(({ rows }) => field.polynomial(rows.map(evaluate)));
  if (gcd(line, given).degree === 0) {
    throw new InputError("option", "The point is not on the curve. Check its coordinates.");
  }
  const { numerator } = model.fromCurve({ numerator: ordinates, denominator: f.field.onePolynomial });
  return singularPointsOver(model.equation, prime, true).filter((own) =>
    numerator.remainder(own.ordinates).rows.every((row) => row.remainder(prime).isZero),
  );
}
