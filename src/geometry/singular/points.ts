import { Bivariate } from "../../algebra/bivariate.js";
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { squareFreePart } from "../../algebra/factor/square-free.js";
import { contentInX, lcm, primitivePart } from "../../algebra/gcd.js";
import { monomial, type Polynomial } from "../../algebra/polynomial.js";
import type { Random } from "../../algebra/random.js";
import type { Computation } from "../../algebra/work.js";
import { overBaseField } from "../../curve/base-field.js";
import { Fibre } from "../../curve/fibre.js";
import { requireSquareFree } from "../../curve/separable.js";
import { type Candidates, singularFibres } from "../../curve/singular-fibres.js";
import { chartOfX, separatingModel } from "./coordinates.js";
import { Germ } from "./germ.js";
import { findOrdinates, singularOrdinates } from "./ordinates.js";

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
  requireSquareFree(curve);
  const { equation, restore } = separatingModel(curve);
  const fibres = yield* candidates(equation, random);
  const primes = irreducibleFactors(fibres.polynomial);
  const points: Point[] = [];
  let { isProved } = fibres;
  for (const prime of primes) {
    const fibre = new Fibre(prime);
    const found = yield* findOrdinates(equation, fibre, random, 2 * primes.length);
    isProved &&= found.isProved;
    for (const germ of germsAt(equation, fibre, found.ordinates)) {
      const { conjugates, field, point } = germ;
      points.push({ conjugates, coordinates: [...restore(field, point), field.one], germ });
    }
  }
  return { points: [...points, ...pointsAtInfinity(curve)], isProved };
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

function germsAt(equation: Bivariate<unknown>, fibre: Fibre<unknown>, ordinates: Polynomial<unknown>): Germ[] {
  const radical = ordinates.degree > 1 ? squareFreePart(ordinates) : ordinates;
  return irreducibleFactors(radical).map((factor) => new Germ(equation, fibre, factor));
}

function pointsAtInfinity(curve: Bivariate<unknown>): Point[] {
  const { field } = curve;
  const [chart, line] = [chartOfX(curve), new Fibre(monomial(field, 1))];
  const points = germsAt(chart, line, singularOrdinates(chart, line)).map((germ): Point => {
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
