import { Bivariate } from "../algebra/bivariate.js";
import { withinBudget } from "../algebra/effort.js";
import { irreducibleFactors } from "../algebra/factor/factor.js";
import type { ModularTask, Outcome } from "../algebra/modular/image.js";
import { liftFromPrimes } from "../algebra/modular/lifting.js";
import type { Computation } from "../algebra/work.js";
import { heightOf, leastLiftingWork } from "../algebra/modular/reduction.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import { overBaseField } from "../curve/base-field.js";
import type { Element } from "../curve/element.js";
import { singularFibres } from "../curve/singular-fibres.js";
import { localContributions } from "../local/contribution.js";
import { contributionsAt } from "./fibre-job.js";
import { glue } from "./glue.js";
import { toElements, toOutcome, unlessUnlucky } from "./modular.js";
import { guessThroughNodes, hasCostlyNodes } from "./nodes.js";
import { type CanonicalBasis, fromMonicModel } from "./triangular.js";

/** Exact arithmetic in characteristic 0 gets this much work, about what the fewest primes cost from a cold start. */
export const EXACT_BUDGET = 2e7;
/** It is tried for at most this many singular fibres, counted with their conjugates. */
export const EXACT_FIBRES = 4;

export interface BasisResult<E> extends CanonicalBasis<E> {
  readonly isProved: boolean;
}

/** An algorithm over any field. As a task, it runs modulo primes. */
export interface Method extends ModularTask {
  basis<E>(f: Bivariate<E>, fibres: Polynomial<E>): CanonicalBasis<E>;
}

/** From a routine that gives the Hermite form for the monic model, over the roots of the square-free `fibres`. */
export function methodFrom(name: string, closure: <E>(f: Bivariate<E>, fibres: Polynomial<E>) => Element<E>[]): Method {
  const basis: Method["basis"] = (f, fibres) => fromMonicModel(closure(f, fibres), f);
  return { name, basis, run: ([f, { leading }]) => unlessUnlucky(leading, () => toOutcome(basis(f, leading))) };
}

/** The paper's algorithm: local contributions by Hensel lifting, and their sum. */
export const HENSEL = methodFrom("basis", (f, fibres) => glue(localContributions(f, fibres), f.degree));

/** The canonical integral basis. f is primitive, with a monic leading coefficient. */
export function* integralBasisOf<E>(f: Bivariate<E>, random: Random, method = HENSEL): Computation<BasisResult<E>> {
  const below = overBaseField(f);
  if (below !== undefined) {
    // Separable extensions of the constants keep an integral basis.
    const basis = yield* integralBasisOf(below.f, random, method);
    const elements = basis.elements.map(({ numerator, denominator }) => ({
      numerator: numerator.mapTo(f.field, below.embed),
      denominator: below.embed(denominator),
    }));
    return { ...basis, elements };
  }
  const fibres = yield* singularFibres(f, random);
  const basis = yield* basisOver(f, fibres.polynomial, random, method);
  return { ...basis, isProved: basis.isProved && fibres.isProved };
}

/** The order that is maximal over the roots of the square-free `fibres`, and is that of the monic model elsewhere. */
export function* basisOver<E>(
  f: Bivariate<E>,
  fibres: Polynomial<E>,
  random: Random,
  method = HENSEL,
): Computation<BasisResult<E>> {
  if (f.field.characteristic > 0n || fibres.degree === 0) {
    if (method !== HENSEL) return { ...method.basis(f, fibres), isProved: true };
    const contributions = yield* contributionsAt(f, f.degree > 1 ? irreducibleFactors(fibres) : []);
    return { ...fromMonicModel(glue(contributions, f.degree), f), isProved: true };
  }
  // Each prime would pay again for the rows of the basis, and for long coefficients.
  const budget = EXACT_BUDGET + 20 * f.degree ** 2 + leastLiftingWork(f);
  const exact = fibres.degree <= EXACT_FIBRES && withinBudget(budget, () => method.basis(f, fibres));
  if (exact) return { ...exact, isProved: true };
  const hint = method === HENSEL && hasCostlyNodes(fibres) ? yield* guessThroughNodes(f, fibres, random) : undefined;
  const doubt = (guess: Outcome<E>): number => doubtAbout(guess, f, fibres);
  const outcome = yield* liftFromPrimes(method, [f, Bivariate.term(fibres)], random, doubt, hint);
  return { elements: toElements(outcome.polynomials), index: outcome.invariants[0], isProved: false };
}

/** The bits of an integer that every prime divides which changes the branches over the fibres. */
export function unluckyBits<E>(f: Bivariate<E>, fibres: Polynomial<E>): number {
  const { degree, degreeInX } = f;
  const discriminantDegree = (2 * degree + 1) * degreeInX;
  return (
    fibres.degree * ((2 * degree + 1) * (heightOf(f) + Math.log2(degree)) + discriminantDegree) +
    (discriminantDegree + 3 * fibres.degree) * (heightOf(Bivariate.term(fibres)) + 2)
  );
}

/** The bits of the integers that a prime must divide to confirm a wrong basis; docs/correctness.md derives them. */
function doubtAbout<E>({ polynomials }: Outcome<E>, f: Bivariate<E>, fibres: Polynomial<E>): number {
  const { degree, degreeInX } = f;
  const height = heightOf(f) + Math.log2(degree);
  const fibreHeight = heightOf(Bivariate.term(fibres)) + 2;
  const guessHeight = polynomials.reduce((most, g) => Math.max(most, heightOf(g)), 0);
  const guessDegree = polynomials.reduce((most, g) => Math.max(most, g.degreeInX), 0);
  return unluckyBits(f, fibres) + 2 * degree * (guessHeight + height + (guessDegree + degreeInX) * fibreHeight);
}
