import { Bivariate } from "../algebra/bivariate.js";
import { extendedGcd } from "../algebra/euclid.js";
import type { ModularTask, Outcome } from "../algebra/modular/image.js";
import { liftFromPrimes } from "../algebra/modular/lifting.js";
import type { Computation } from "../algebra/work.js";
import { heightOf } from "../algebra/modular/reduction.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import { type LocalBasis, localContributions } from "../local/contribution.js";
import { glue } from "./glue.js";
import { toElements, toOutcome, toPolynomials, unlessUnlucky } from "./modular.js";
import { fromMonicModel, reduce } from "./triangular.js";

// Conjugate nodes and cusps at (α, β), for the roots α of q, add one element N/q with N = f/(y − β). Its coefficients
// are deg q times as long as those of q, because interpolation divides by q′; those of β·q′ modulo q are not. So the
// costly local work runs modulo few primes, and the many primes that N needs see only a division.

/** Two stages pay from about this many bits in the coefficients of N. */
const COSTLY_BITS = 400;

export function hasCostlyNodes<E>(fibres: Polynomial<E>): boolean {
  return fibres.degree >= 4 && fibres.degree * heightOf(Bivariate.term(fibres)) >= COSTLY_BITS;
}

/** An unconfirmed guess at the basis. */
export function* guessThroughNodes<E>(f: Bivariate<E>, fibres: Polynomial<E>, random: Random): Computation<Outcome<E>> {
  const { polynomials } = yield* liftFromPrimes(APART, [f, Bivariate.term(fibres)], random, () => 0);
  const [nodes, , ...others] = polynomials;
  if (nodes.degreeInX === 0) return toOutcome(fromMonicModel(toElements(others), f));
  return yield* liftFromPrimes(TOGETHER, [f, ...polynomials], random, () => 0);
}

/** q, then β·q′ modulo q, then the basis of the monic model over the other fibres. */
export const APART: ModularTask = {
  name: "nodes apart",
  run: <E>([f, { leading: fibres }]: readonly Bivariate<E>[]) =>
    unlessUnlucky(fibres, () => {
      const { field, degree } = f;
      const isNode = ({ jumps }: LocalBasis<E>): boolean =>
        jumps.length === 1 && jumps[0].exponent === 1 && jumps[0].numerator.degree === degree - 1;
      const contributions = localContributions(f, fibres);
      const [element] = glue(contributions.filter(isNode), degree);
      const others = glue(
        contributions.filter((own) => !isNode(own)),
        degree,
      );
      const nodes = element?.denominator ?? field.onePolynomial;
      const ordinate = element?.numerator.row(degree - 2).subtract(f.row(degree - 1)) ?? field.zeroPolynomial;
      const weighted = Bivariate.term(ordinate.multiply(nodes.derivative()).remainder(nodes));
      return { polynomials: [Bivariate.term(nodes), weighted, ...toPolynomials(others)], invariants: [] };
    }),
};

/** The basis, from f and the outcome of APART. */
export const TOGETHER: ModularTask = {
  name: "nodes together",
  run<E>([f, { leading: nodes }, { leading: weighted }, ...polynomials]: readonly Bivariate<E>[]) {
    const { field, degree } = f;
    const times = (a: Polynomial<E>, b: Polynomial<E>): Polynomial<E> => a.multiply(b).remainder(nodes);
    const others = toElements(polynomials);
    const last = others.pop() ?? {
      numerator: Bivariate.term(field.onePolynomial, degree - 1),
      denominator: field.onePolynomial,
    };
    const { gcd, cofactor } = extendedGcd(times(nodes.derivative(), last.denominator), nodes);
    if (gcd.degree > 0) return undefined;
    const ordinate = times(times(weighted, cofactor), last.denominator);
    const inverse = times(cofactor, nodes.derivative());
    // Horner's scheme divides the monic model by y − β, and each row is joined to that of the last element.
    const rows = last.numerator.rows.slice();
    for (let j = degree - 2, row = field.onePolynomial, scale = row; j >= 0; j--, scale = times(scale, f.leading)) {
      row = field.sumOfProducts([row, scale], [ordinate, f.rows[j + 1]], Infinity).remainder(nodes);
      rows[j] = rows[j].add(times(row.subtract(rows[j]), inverse).multiply(last.denominator));
    }
    const denominator = last.denominator.multiply(nodes);
    const numerator = reduce({ numerator: new Bivariate(field, rows), denominator }, others);
    return toOutcome(fromMonicModel([...others, { numerator, denominator }], f));
  },
};
