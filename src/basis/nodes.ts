import { Bivariate } from "../algebra/bivariate.js";
import { extendedGcd } from "../algebra/euclid.js";
import type { ModularTask, Outcome } from "../algebra/modular/image.js";
import { type Computation, liftFromPrimes } from "../algebra/modular/lifting.js";
import { heightOf } from "../algebra/modular/reduction.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import { type LocalBasis, localContributions } from "../local/contribution.js";
import { glue } from "./glue.js";
import { toElements, toOutcome, toPolynomials, unlessUnlucky } from "./modular.js";
import { fromMonicModel, reduce } from "./triangular.js";

// Conjugate nodes and cusps over the roots of q add one element N/q. Its coefficients are deg q times as long as
// those of q, because interpolation divides by q′; those of N·q′ modulo q are not. So the costly local work runs
// modulo few primes, and the many primes that N needs see only a division.

/** Two stages pay from about this many bits in the coefficients of N. */
const COSTLY_BITS = 1000;

export function hasCostlyNodes<E>(fibres: Polynomial<E>): boolean {
  const height = heightOf(Bivariate.term(fibres));
  return fibres.degree >= 6 && height >= 4 * fibres.degree && fibres.degree * height >= COSTLY_BITS;
}

/** An unconfirmed guess at the basis. */
export function* guessThroughNodes<E>(f: Bivariate<E>, fibres: Polynomial<E>, random: Random): Computation<Outcome<E>> {
  const { polynomials } = yield* liftFromPrimes(APART, [f, Bivariate.term(fibres)], random, () => 0);
  const [nodes, , ...others] = polynomials;
  if (nodes.degreeInX === 0) return toOutcome(fromMonicModel(toElements(others), f));
  const leading = Bivariate.term(f.leading, f.degree);
  return yield* liftFromPrimes(TOGETHER, [leading, ...polynomials], random, () => 0);
}

function timesModulo<E>(g: Bivariate<E>, factor: Polynomial<E>, modulus: Polynomial<E>): Bivariate<E> {
  return g.mapRows((row) => row.multiply(factor).remainder(modulus));
}

/** q, then N·q′ modulo q, then the basis of the monic model over the other fibres. */
export const APART: ModularTask = {
  name: "nodes apart",
  run: <E>([f, { leading: fibres }]: readonly Bivariate<E>[]) =>
    unlessUnlucky(fibres, () => {
      const isNode = ({ jumps }: LocalBasis<E>): boolean =>
        jumps.length === 1 && jumps[0].exponent === 1 && jumps[0].numerator.degree === f.degree - 1;
      const contributions = localContributions(f, fibres);
      const one = { numerator: Bivariate.term(f.field.onePolynomial), denominator: f.field.onePolynomial };
      const { numerator, denominator } = glue(contributions.filter(isNode), f.degree)[0] ?? one;
      const others = glue(
        contributions.filter((own) => !isNode(own)),
        f.degree,
      );
      const weighted = { denominator, numerator: timesModulo(numerator, denominator.derivative(), denominator) };
      return { polynomials: toPolynomials([weighted, ...others]), invariants: [] };
    }),
};

/** The basis, from the leading term of f and the outcome of APART. */
export const TOGETHER: ModularTask = {
  name: "nodes together",
  run([f, { leading: nodes }, weighted, ...polynomials]) {
    const { onePolynomial } = f.field;
    const others = toElements(polynomials);
    const last = others.pop() ?? { numerator: Bivariate.term(onePolynomial, f.degree - 1), denominator: onePolynomial };
    const { gcd, cofactor } = extendedGcd(nodes.derivative().multiply(last.denominator).remainder(nodes), nodes);
    if (gcd.degree > 0) return undefined;
    const missing = weighted.subtract(timesModulo(last.numerator, nodes.derivative(), nodes));
    const numerator = last.numerator.add(timesModulo(missing, cofactor, nodes).scale(last.denominator));
    const denominator = last.denominator.multiply(nodes);
    return toOutcome(
      fromMonicModel([...others, { numerator: reduce({ numerator, denominator }, others), denominator }], f),
    );
  },
};
