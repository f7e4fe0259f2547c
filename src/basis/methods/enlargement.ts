import { Order } from "../../curve/order.js";
import type { Residue, ResidueAlgebra } from "../../curve/residue-algebra.js";
import { hermiteForm, jumpsOf } from "../triangular.js";

/** The order with u/q added for each u of a space in echelon form, where the result is known to be a ring. */
export function enlarged<E>(algebra: ResidueAlgebra<E>, space: readonly Residue[]): Order<E> {
  const { order, prime } = algebra;
  const basis = order.basis.slice();
  for (const vector of space) {
    const { numerator, denominator } = algebra.element(vector);
    basis[vector.degree] = { numerator, denominator: denominator.multiply(prime) };
  }
  return Order.above(order.equation, hermiteForm(jumpsOf(basis), order.rank));
}
