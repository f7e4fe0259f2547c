import type { Bivariate } from "../../algebra/bivariate.js";
import type { Polynomial } from "../../algebra/polynomial.js";
import { Order } from "../../curve/order.js";
import { ResidueAlgebra } from "../../curve/residue-algebra.js";
import { sumOfOrders } from "../glue.js";
import { enlarged } from "./enlargement.js";

/** Zassenhaus's Round 2 for a monic equation: the order that is maximal at the given primes of K[x]. */
export function round2<E>(equation: Bivariate<E>, primes: readonly Polynomial<E>[]): Order<E> {
  return sumOfOrders(
    equation,
    primes.map((prime) => maximalOrderAt(equation, prime)),
  );
}

/** An order is maximal at q exactly when it is the ring of multipliers of the radical of q. */
function maximalOrderAt<E>(equation: Bivariate<E>, prime: Polynomial<E>): Order<E> {
  for (let order = Order.above(equation); ;) {
    const algebra = new ResidueAlgebra(order, prime);
    const multipliers = algebra.multipliers(algebra.radical());
    if (multipliers.length === 0) return order;
    order = enlarged(algebra, multipliers);
  }
}
