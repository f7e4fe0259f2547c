import { Bivariate } from "../algebra/bivariate.js";
import { type Polynomial, sum } from "../algebra/polynomial.js";
import type { Order } from "../curve/order.js";
import { invariant } from "../errors.js";

/** numerator/d, for the denominator d of the finite module. x^k times it lies in the infinite one when k + degree ≤ 0. */
export interface ReducedElement<E> {
  readonly numerator: Bivariate<E>;
  readonly degree: number;
}

/**
 * Hess's reduction: a basis of a module over K[x] that, up to powers of x, is also one of a module at infinity.
 * That module is written in t = 1/x and y/x^weight. The result comes by rising degree.
 */
export function reducedBasis<E>(finite: Order<E>, infinite: Order<E>, weight: number): ReducedElement<E>[] {
  const { rank, denominator } = finite;
  const { field } = denominator;
  const numerators = finite.basis.map((own) => own.numerator.scale(denominator.divideExactly(own.denominator)));
  const atInfinity = numerators.map((numerator) => coordinatesAtInfinity(numerator, infinite, weight));
  const offset = Math.max(...atInfinity.map(({ coordinates, pole }) => coordinates.degreeInX - pole));

  // Mulders and Storjohann's weak Popov form. With the entries interleaved, each step is one product.
  const pivots = new Map<number, Polynomial<E>[]>();
  atInfinity.forEach(({ coordinates, pole }, i) => {
    let row = [coordinates.mapRows((entry) => entry.reverse(pole + offset)), numerators[i]].map((own) =>
      interleave(own, rank),
    );
    for (let pivot = pivots.get(row[0].degree % rank); pivot; pivot = pivots.get(row[0].degree % rank)) {
      if (pivot[0].degree > row[0].degree) {
        pivots.set(row[0].degree % rank, row);
        [row, pivot] = [pivot, row];
      }
      const ratio = field.multiply(row[0].leading, field.invert(pivot[0].leading));
      const term = [field.polynomial([field.negate(ratio)], row[0].degree - pivot[0].degree)];
      row = pivot.map((part, k) => field.sumOfProducts(term, [part], Infinity, row[k]));
    }
    pivots.set(row[0].degree % rank, row);
  });
  return [...pivots.values()]
    .sort((a, b) => a[0].degree - b[0].degree)
    .map(([coordinates, numerator]) => ({
      numerator: separate(numerator, rank),
      degree: Math.floor(coordinates.degree / rank) - offset - denominator.degree,
    }));
}

/** The coordinates, as polynomials in t, of t^pole times a polynomial in x and y. */
export function coordinatesAtInfinity<E>(
  polynomial: Bivariate<E>,
  infinite: Order<E>,
  weight: number,
): { coordinates: Bivariate<E>; pole: number } {
  const pole = polynomial.support.reduce((most, j) => Math.max(most, polynomial.rows[j].degree + weight * j), 0);
  const numerator = polynomial.mapRows((row, j) => row.reverse(pole - weight * j));
  const coordinates = infinite.coordinates({ numerator, denominator: polynomial.field.onePolynomial });
  invariant(coordinates, "a module holds the polynomials");
  return { coordinates, pole };
}

/** The polynomial with the coefficient of x^i·y^j at the exponent i·stride + j. */
export function interleave<E>({ field, support, rows }: Bivariate<E>, stride: number): Polynomial<E> {
  const spread = support.map((j) => {
    const { order, degree } = rows[j];
    const terms = new Array<E>((degree - order) * stride + 1).fill(field.zero);
    for (let i = order; i <= degree; i++) terms[(i - order) * stride] = rows[j].coefficient(i);
    return field.polynomial(terms, order * stride + j);
  });
  return sum(field, spread);
}

/** The inverse of `interleave`. */
export function separate<E>(vector: Polynomial<E>, stride: number): Bivariate<E> {
  const { field, order, degree } = vector;
  const first = Math.floor(order / stride);
  const rows = Array.from({ length: vector.isZero ? 0 : stride }, (_, j) => {
    const terms: E[] = [];
    for (let at = first * stride + j; at <= degree; at += stride) terms.push(vector.coefficient(at));
    return field.polynomial(terms, first);
  });
  return new Bivariate(field, rows);
}
