import type { Bivariate } from "../../algebra/bivariate.js";
import type { Element } from "../../curve/element.js";
import { Lattice } from "../../curve/lattice.js";
import { Order } from "../../curve/order.js";
import type { Residue, ResidueAlgebra } from "../../curve/residue-algebra.js";
import { hermiteForm, jumpsOf } from "../triangular.js";

// The two ways in which the ring-theoretic methods make an order grow.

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

/** The sum of orders that exceed K[x][y] at different points, which is an order again. */
export function sumOfOrders<E>(equation: Bivariate<E>, orders: readonly Order<E>[]): Order<E> {
  if (orders.length === 1) return orders[0];
  const generators = orders.flatMap(({ elements }) => elements);
  const { elements } = new Lattice(equation.degree, generators, equation.field.onePolynomial);
  return Order.above(equation, hermiteForm(jumpsOf(elements as Element<E>[]), equation.degree));
}
