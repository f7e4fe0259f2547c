import type { Bivariate } from "../algebra/bivariate.js";
import { squareFreePart } from "../algebra/factor/square-free.js";
import { primitivePart } from "../algebra/gcd.js";
import type { Computation } from "../algebra/work.js";
import { monomial, type Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import type { Element } from "../curve/element.js";
import { requireSeparable } from "../curve/separable.js";
import { basisOver, type BasisResult, HENSEL } from "./driver.js";

/** The roots of a polynomial in x, or the point at infinity. */
export type Abscissa<E> = Polynomial<E> | "infinity";

/** The equation in 1/x and y. */
export function atInfinity<E>(f: Bivariate<E>): Bivariate<E> {
  const { degreeInX } = f;
  return primitivePart(f.mapRows((row) => row.reverse(degreeInX)));
}

/** The contribution of the fibres over `at` alone. At infinity it is that of x = 0 for the equation in 1/x. */
export function* basisAt<E>(
  f: Bivariate<E>,
  at: Abscissa<E>,
  random: Random,
  mustBeExact: boolean,
  method = HENSEL,
): Computation<BasisResult<E>> {
  requireSeparable(f);
  const [equation, fibres] = at === "infinity" ? [atInfinity(f), monomial(f.field, 1)] : [f, squareFreePart(at)];
  const basis = mustBeExact
    ? { ...method.basis(equation, fibres), isProved: true }
    : yield* basisOver(equation, fibres, random, method);
  return at === "infinity" ? { ...basis, elements: basis.elements.map(invertX) } : basis;
}

/** The denominator is a power of x, so it stays monic. */
function invertX<E>({ numerator, denominator }: Element<E>): Element<E> {
  const degree = Math.max(numerator.degreeInX, denominator.degree);
  return { numerator: numerator.mapRows((row) => row.reverse(degree)), denominator: denominator.reverse(degree) };
}
