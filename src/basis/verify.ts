import type { Bivariate } from "../algebra/bivariate.js";
import { factor } from "../algebra/factor/factor.js";
import type { Computation } from "../algebra/work.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import type { Element } from "../curve/element.js";
import { Lattice } from "../curve/lattice.js";
import { MonicModel } from "../curve/monic-model.js";
import { Order } from "../curve/order.js";
import { requireSeparable } from "../curve/separable.js";
import { invariant } from "../errors.js";
import { isIntegralClosure } from "./certificate.js";
import { integralBasisOf } from "./driver.js";
import { type CanonicalBasis, inMonicModel } from "./triangular.js";

/** A true closure fails the certificate only at unlucky primes, so this many failures in a row mean a bug. */
const PATIENCE = 30;

/** Why some functions are no integral basis. Positions count from 0. */
export type Flaw<E> =
  | { readonly kind: "count" }
  | { readonly kind: "undefined" | "not integral"; readonly position: number }
  | { readonly kind: "dependent" }
  | { readonly kind: "too small"; readonly prime: Polynomial<E> };

export interface Quotient<E> {
  readonly numerator: Bivariate<E>;
  readonly denominator: Bivariate<E>;
}

/** Decides exactly whether the functions, in any order and shape, are an integral basis. Undefined means that they are. */
export function* flawOf<E>(
  f: Bivariate<E>,
  functions: readonly Quotient<E>[],
  random: Random,
): Computation<Flaw<E> | undefined> {
  requireSeparable(f);
  if (functions.length !== f.degree) return { kind: "count" };
  const model = new MonicModel(f);
  const elements: Element<E>[] = [];
  for (const { numerator, denominator } of functions) {
    const element = model.fromQuotient(numerator, denominator);
    if (element === undefined) return { kind: "undefined", position: elements.length };
    elements.push(element);
  }
  const { basis } = new Lattice(f.degree, elements);
  if (basis === undefined) return { kind: "dependent" };
  const order = asOrder(model.equation, basis);
  if (order && (yield* isIntegralClosure(order, random, 1))) return undefined;
  // To say why not, the engine proposes the closure. It is certified before anything rests on it.
  const closure = yield* certifiedClosure(f, yield* integralBasisOf(f, random), random);
  const position = elements.findIndex((element) => !closure.coordinates(element, f.field.onePolynomial));
  if (position >= 0) return { kind: "not integral", position };
  const gaps = basis.map(({ numerator, denominator }, i) =>
    numerator.leading.multiply(closure.basis[i].denominator).divideExactly(denominator),
  );
  const gap = gaps.filter(({ degree }) => degree > 0).sort((a, b) => a.degree - b.degree)[0];
  return gap && { kind: "too small", prime: factor(gap)[0].factor };
}

/** Undefined if a triangular basis in lowest terms cannot be that of an order above K[x][y]. */
function asOrder<E>(equation: Bivariate<E>, basis: readonly Element<E>[]): Order<E> | undefined {
  const fits = ({ numerator, denominator }: Element<E>, i: number): boolean =>
    numerator.leading.isOne && (i === 0 || denominator.remainder(basis[i - 1].denominator).isZero);
  return basis.every(fits) ? new Order(equation, basis) : undefined;
}

/** Proves a basis from the engine, and with it that no singular fibre was missed. */
export function* certifiedClosure<E>(
  f: Bivariate<E>,
  result: CanonicalBasis<E>,
  random: Random,
): Computation<Order<E>> {
  const { equation, basis } = inMonicModel(f, result);
  const order = asOrder(equation, basis);
  invariant(order && (yield* isIntegralClosure(order, random, PATIENCE)), "the basis passes its certificate");
  return order;
}
