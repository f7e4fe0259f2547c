import { Bivariate } from "../../algebra/bivariate.js";
import { withinBudget } from "../../algebra/effort.js";
import { extendedGcd } from "../../algebra/euclid.js";
import { Extension } from "../../algebra/extension.js";
import { gcdOfAll } from "../../algebra/gcd.js";
import type { ModularTask, Outcome } from "../../algebra/modular/image.js";
import { liftFromPrimes } from "../../algebra/modular/lifting.js";
import { heightOf } from "../../algebra/modular/reduction.js";
import type { Polynomial } from "../../algebra/polynomial.js";
import type { Random } from "../../algebra/random.js";
import type { Computation } from "../../algebra/work.js";
import type { Fibre } from "../../curve/fibre.js";

/** In characteristic 0, exact arithmetic gets this much work for each fibre with conjugates. */
const EXACT_BUDGET = 2e7;

function restrictions(f: Bivariate<unknown>, fibre: Fibre<unknown>): Polynomial<unknown>[] {
  return [f, f.derivativeInY(), f.derivativeInX()].map((g) => restrict(g, fibre));
}

function restrict({ rows }: Bivariate<unknown>, { field, residue }: Fibre<unknown>): Polynomial<unknown> {
  return field.polynomial(rows.map(residue.evaluate));
}

/** A polynomial in y over the field of a fibre, with x in the place of the root. */
export function overBase(line: Polynomial<unknown>, { prime, residue }: Fibre<unknown>): Bivariate<unknown> {
  return new Bivariate(prime.field, line.coefficients().map(residue.coordinates));
}

/** The monic gcd of f and its derivatives on a fibre. Its roots are the y of the singular points there. */
export function singularOrdinates(f: Bivariate<unknown>, fibre: Fibre<unknown>): Polynomial<unknown> {
  const [line, ...derivatives] = restrictions(f, fibre);
  return gcdOfAll(line, derivatives);
}

/** The same, from primes where exact arithmetic is dear. `shares` lifts share one chance of error. */
export function* findOrdinates(
  f: Bivariate<unknown>,
  fibre: Fibre<unknown>,
  random: Random,
  shares: number,
): Computation<{ ordinates: Polynomial<unknown>; isProved: boolean }> {
  const budget = f.field.characteristic > 0n || fibre.prime.degree === 1 ? Infinity : EXACT_BUDGET;
  const exact = withinBudget(budget, () => singularOrdinates(f, fibre));
  if (exact !== undefined) return { ordinates: exact, isProved: true };
  // The coefficients of the monic gcd are deg q times as long as those of its product with q′. So the gcd runs
  // modulo few primes, and the many primes that the monic one needs see only a division.
  const q = Bivariate.term(fibre.prime);
  const inputs = [q, ...restrictions(f, fibre).map((line) => overBase(line, fibre))];
  const [weighted] = (yield* liftFromPrimes(WEIGHTED_GCD, inputs, random, () => 0)).polynomials;
  // No prime that keeps the leading coefficients lowers the degree of the gcd.
  if (weighted.degree === 0) return { ordinates: fibre.field.onePolynomial, isProved: true };
  const hint = yield* liftFromPrimes(MONIC_GCD, [q, weighted], random, () => 0);
  const degree = f.totalDegree;
  const step = heightOf(f) + Math.log2(degree) + (q.degreeInX + degree) * (heightOf(q) + 2);
  const doubt = ({ polynomials: [guess] }: Outcome<unknown>): number =>
    shares * (degree + 1) * (heightOf(guess) + step);
  const [monic] = (yield* liftFromPrimes(MONIC_GCD, inputs, random, doubt, hint)).polynomials;
  return { ordinates: restrict(monic, fibre), isProved: false };
}

/** Euclid's algorithm over K[x]/(q), with the given leading coefficient for the result. q need not stay irreducible. */
function gcdTask(name: string, leading: <E>(q: Polynomial<E>) => Polynomial<E>): ModularTask {
  const run = <E>([{ leading: q }, ...polynomials]: readonly Bivariate<E>[]): Outcome<E> | undefined => {
    const ring = new Extension(q);
    let divisor: Polynomial<Polynomial<E>> = ring.zeroPolynomial;
    for (const { rows } of polynomials) {
      for (let rest: Polynomial<Polynomial<E>> = ring.polynomial(rows); !rest.isZero;) {
        const { gcd, cofactor } = extendedGcd(rest.leading, q);
        if (gcd.degree > 0) return undefined;
        const monic = rest.scale(cofactor);
        [divisor, rest] = [monic, divisor.remainder(monic)];
      }
    }
    return { polynomials: [new Bivariate(q.field, divisor.scale(leading(q)).coefficients())], invariants: [] };
  };
  return { name, run };
}

export const WEIGHTED_GCD = gcdTask("weighted ordinates", (q) => q.derivative());
export const MONIC_GCD = gcdTask("ordinates", (q) => q.field.onePolynomial);
