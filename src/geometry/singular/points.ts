import { Bivariate } from "../../algebra/bivariate.js";
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { squareFreePart } from "../../algebra/factor/square-free.js";
import { contentInX, gcd, gcdOfAll, lcm, primitivePart } from "../../algebra/gcd.js";
import { monomial, type Polynomial } from "../../algebra/polynomial.js";
import type { Random } from "../../algebra/random.js";
import type { Computation } from "../../algebra/work.js";
import { overBaseField } from "../../curve/base-field.js";
import { Fibre } from "../../curve/fibre.js";
import { NotSeparable } from "../../curve/separable.js";
import { type Candidates, singularFibres } from "../../curve/singular-fibres.js";
import { chartOfX, separatingModel } from "./coordinates.js";
import { Germ } from "./germ.js";

/** One point of a conjugacy class. */
export interface Point {
  readonly conjugates: number;
  /** (x : y : 1), (1 : y : 0) or (0 : 1 : 0), in the field of the germ. */
  readonly coordinates: readonly [unknown, unknown, unknown];
  /** Its components are separable in y, or vertical. */
  readonly germ: Germ;
}

/** The singular points of the projective closure. A curve that is not square-free throws NotSeparable. */
export function* singularPoints(
  curve: Bivariate<unknown>,
  random: Random,
): Computation<{ points: Point[]; isProved: boolean }> {
  requireSimpleVerticals(curve);
  const { equation, restore } = separatingModel(curve);
  const { polynomial, isProved } = yield* candidates(equation, random);
  const affine = irreducibleFactors(polynomial)
    .flatMap((prime) => singularGermsOver(equation, prime))
    .map((germ): Point => {
      const { conjugates, field, point } = germ;
      return { conjugates, coordinates: [...restore(field, point), field.one], germ };
    });
  return { points: [...affine, ...pointsAtInfinity(curve)], isProved };
}

/** Throws NotSeparable if a factor in x alone is repeated. */
export function requireSimpleVerticals(curve: Bivariate<unknown>): void {
  const content = contentInX(curve);
  const repeated = gcd(content, content.derivative());
  if (repeated.degree > 0) throw new NotSeparable(Bivariate.term(squareFreePart(repeated)), true);
}

export function isSingularAtOrigin(f: Bivariate<unknown>): boolean {
  return f.row(0).order > 1 && f.row(1).order > 0;
}

/** The singular fibres of the curve without its vertical lines, and those lines. */
function* candidates(equation: Bivariate<unknown>, random: Random): Computation<Candidates<unknown>> {
  const f = primitivePart(equation);
  const below = overBaseField(f);
  const { polynomial, isProved } = yield* singularFibres(below?.f ?? f, random);
  return { polynomial: lcm(below?.embed(polynomial) ?? polynomial, contentInX(equation)), isProved };
}

function singularGermsOver(equation: Bivariate<unknown>, prime: Polynomial<unknown>): Germ[] {
  const fibre = new Fibre(prime);
  const [line, inY, inX] = [equation, equation.derivativeInY(), equation.derivativeInX()].map(({ rows }) =>
    fibre.field.polynomial(rows.map(fibre.residue.evaluate)),
  );
  const common = gcdOfAll(gcd(line, inY), [inX]);
  return irreducibleFactors(squareFreePart(common)).map((ordinates) => new Germ(equation, fibre, ordinates));
}

function pointsAtInfinity(curve: Bivariate<unknown>): Point[] {
  const { field } = curve;
  const points = singularGermsOver(chartOfX(curve), monomial(field, 1)).map((germ): Point => {
    const { conjugates, field: own, point } = germ;
    return { conjugates, coordinates: [own.one, point[1], own.zero], germ: separated(germ) };
  });
  const last = chartOfX(curve.transpose());
  if (!isSingularAtOrigin(last)) return points;
  const germ = separated(Germ.atOrigin(last));
  return [...points, { conjugates: 1, coordinates: [field.zero, field.one, field.zero], germ }];
}

function separated(germ: Germ): Germ {
  const { characteristic } = germ.field;
  if (characteristic === 0n || characteristic > germ.equation.degree) return germ;
  return Germ.atOrigin(separatingModel(germ.whole).equation);
}
