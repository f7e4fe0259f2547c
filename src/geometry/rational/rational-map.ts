import type { Bivariate } from "../../algebra/bivariate.js";
import { monomial, type Polynomial } from "../../algebra/polynomial.js";

/** A numerator and a denominator. */
export type Quotient<T> = readonly [T, T];

/** x and y as functions of t, each in lowest terms. */
export type RationalMap<E> = readonly Quotient<Polynomial<E>>[];

export function degreeOf<E>([numerator, denominator]: Quotient<Polynomial<E>>): number {
  return Math.max(numerator.degree, denominator.degree);
}

/** The products numerator^i·denominator^(degree − i), each computed when it is first needed. */
export function monomialsIn<E>(
  [numerator, denominator]: Quotient<Polynomial<E>>,
  degree: number,
): (i: number) => Polynomial<E> {
  const known: Polynomial<E>[] = [];
  return (i) => (known[i] ??= numerator.power(i).multiply(denominator.power(degree - i)));
}

/** Σ coefficient(i)·image(i), over the terms that occur. */
export function substitute<E>(polynomial: Polynomial<E>, image: (i: number) => Polynomial<E>): Polynomial<E> {
  const { field } = polynomial;
  const images = polynomial.coefficients().map((c, i) => (field.isZero(c) ? field.zeroPolynomial : image(i)));
  return polynomial.combine(images);
}

/** The values of polynomials in x and y along the map, all multiplied by one common denominator. */
export function pullBack<E>(polynomials: readonly Bivariate<E>[], [x, y]: RationalMap<E>): Polynomial<E>[] {
  const inX = monomialsIn(x, Math.max(...polynomials.map(({ degreeInX }) => degreeInX)));
  const inY = monomialsIn(y, Math.max(...polynomials.map(({ degree }) => degree)));
  return polynomials.map(({ field, support, rows }) =>
    field.sumOfProducts(
      support.map((j) => substitute(rows[j], inX)),
      support.map(inY),
      Infinity,
    ),
  );
}

/** Decides exactly whether the map lies on the curve, and `inverse` takes it back to t. */
export function isParametrization<E>(f: Bivariate<E>, map: RationalMap<E>, inverse: Quotient<Bivariate<E>>): boolean {
  if (map.some(([, denominator]) => denominator.isZero) || !pullBack([f], map)[0].isZero) return false;
  const [numerator, denominator] = pullBack(inverse, map);
  return !denominator.isZero && numerator.equals(denominator.multiply(monomial(f.field, 1)));
}
