import { Bivariate } from "../../algebra/bivariate.js";
import { adjoinRoot } from "../../algebra/extension.js";
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { squareFreePart } from "../../algebra/factor/square-free.js";
import { gcdOfAll } from "../../algebra/gcd.js";
import { Echelon } from "../../algebra/linear.js";
import type { Polynomial } from "../../algebra/polynomial.js";
import { Order } from "../../curve/order.js";
import { type Residue, ResidueAlgebra } from "../../curve/residue-algebra.js";
import { sumOfOrders } from "../glue.js";
import { enlarged } from "./enlargement.js";

// A ring is normal exactly when it equals Hom(J, J), for a radical ideal J that vanishes on its singular points.
// With g in J ∩ K[x] that is (gJ : J)/g, and both the radical and the quotient are linear algebra modulo g.

/** The radical ideal ⟨prime(x), ordinates(x, y)⟩ of some points over one prime. */
export interface Points<E> {
  readonly prime: Polynomial<E>;
  readonly ordinates: Bivariate<E>;
}

/** The radical of the Jacobian ideal over a prime: as a whole, or decomposed into classes of conjugate points. */
export function singularPointsOver<E>(
  equation: Bivariate<E>,
  prime: Polynomial<E>,
  isDecomposed: boolean,
): Points<E>[] {
  const { field, evaluate, coordinates } = adjoinRoot(prime);
  const [line, ...derivatives] = [equation, equation.derivativeInY(), equation.derivativeInX()].map(({ rows }) =>
    field.polynomial(rows.map(evaluate)),
  );
  const radical = squareFreePart(gcdOfAll(line, derivatives));
  const parts = isDecomposed || radical.degree === 0 ? irreducibleFactors(radical) : [radical];
  return parts.map((part) => ({ prime, ordinates: new Bivariate(prime.field, part.coefficients().map(coordinates)) }));
}

/** The rings A_1 ⊂ A_2 ⊂ … above A_0 = K[x][y], for the test ideal of the points. The last is normal at them. */
export function* chainOfRings<E>(equation: Bivariate<E>, testIdeal: readonly Points<E>[]): Generator<Order<E>> {
  // Each ring is kept by its parts at the primes of g. A part that has stopped growing is normal.
  const parts = testIdeal.map((points) => ({ points, order: Order.above(equation), isNormal: false }));
  for (;;) {
    for (const part of parts.filter(({ isNormal }) => !isNormal)) {
      const endomorphisms = endomorphismRing(part.order, part.points);
      part.isNormal = endomorphisms === part.order;
      part.order = endomorphisms;
    }
    if (parts.every(({ isNormal }) => isNormal)) return;
    yield sumOfOrders(
      equation,
      parts.map(({ order }) => order),
    );
  }
}

function endomorphismRing<E>(order: Order<E>, points: Points<E>): Order<E> {
  const algebra = new ResidueAlgebra(order, points.prime);
  const quotient = algebra.multipliers(radicalOf(algebra, points));
  return quotient.length === 0 ? order : enlarged(algebra, quotient);
}

/** Modulo its nilpotent elements the algebra is a product of fields, in which every ideal is radical. */
function radicalOf<E>(algebra: ResidueAlgebra<E>, { ordinates }: Points<E>): Residue[] {
  const ideal = new Echelon(algebra.radical());
  const nilpotent = new Set(ideal.basis.map(({ degree }) => degree));
  const generator = { numerator: ordinates, denominator: ordinates.field.onePolynomial };
  algebra.order.basis.forEach((element, i) => {
    if (!nilpotent.has(i)) ideal.insert(algebra.residueOfProduct(generator, element));
  });
  return ideal.basis;
}

/** The last ring of the chain: for one point, the minimal local contribution. */
function normalizedAt<E>(equation: Bivariate<E>, testIdeal: readonly Points<E>[]): Order<E> {
  let last = Order.above(equation);
  for (last of chainOfRings(equation, testIdeal));
  return last;
}

/** The algorithm of Greuel, Laplagne and Seelisch, with one test ideal for all singular points over the primes. */
export function globalNormalization<E>(equation: Bivariate<E>, primes: readonly Polynomial<E>[]): Order<E> {
  const testIdeal = primes.flatMap((prime) => singularPointsOver(equation, prime, false));
  return normalizedAt(equation, testIdeal);
}

/** Its local-to-global form: the sum of the minimal local contributions. */
export function localNormalization<E>(equation: Bivariate<E>, primes: readonly Polynomial<E>[]): Order<E> {
  const points = primes.flatMap((prime) => singularPointsOver(equation, prime, true));
  return sumOfOrders(
    equation,
    points.map((point) => normalizedAt(equation, [point])),
  );
}
