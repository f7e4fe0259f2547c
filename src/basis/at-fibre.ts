import type { Bivariate } from "../algebra/bivariate.js";
import { squareFreePart } from "../algebra/factor/square-free.js";
import { primitivePart } from "../algebra/gcd.js";
import type { Computation } from "../algebra/modular/lifting.js";
import { monomial, type Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import { requireSeparable } from "../curve/separable.js";
import { basisOver, type BasisResult } from "./driver.js";
import type { Element } from "./triangular.js";

/** The roots of a polynomial in x, or the point at infinity. */
export type Abscissa<E> = Polynomial<E> | "infinity";

/** The equation in 1/x and y. */
export function atInfinity<E>(f: Bivariate<E>): Bivariate<E> {
  const { degreeInX } = f;
  return primitivePart(f.mapRows((row) => row.reverse(degreeInX)));
}

/** The contribution of the fibres over `at` alone. At infinity it is that of x = 0 for the equation in 1/x. */
export function* basisAt<E>(f: Bivariate<E>, at: Abscissa<E>, random: Random): Computation<BasisResult<E>> {
  requireSeparable(f);
  if (at !== "infinity") return yield* basisOver(f, squareFreePart(at), random);
  const basis = yield* basisOver(atInfinity(f), monomial(f.field, 1), random);
  return { ...basis, elements: basis.elements.map(invertX) };
}

/** The denominator is a power of x, so it stays monic. */
function invertX<E>({ numerator, denominator }: Element<E>): Element<E> {
  const degree = Math.max(numerator.degreeInX, denominator.degree);
  return { numerator: numerator.mapRows((row) => row.reverse(degree)), denominator: denominator.reverse(degree) };
}
