import type { Bivariate } from "../bivariate.js";
import { PRIME_BITS, PRIME_COUNT, primeField, randomPrime, wordPrimes } from "../primes.js";
import { type Computation, take } from "../work.js";
import type { Random } from "../random.js";
import type { Rational } from "../rationals.js";
import { WordField } from "../word/field.js";
import { encodeImage, type Image, type ModularTask, type Outcome, shapeOf } from "./image.js";
import { ImageJob, imageModulo } from "./job.js";
import { Reconstruction } from "./reconstruction.js";
import { fromRational, reduceAll, runModulo, toRational } from "./reduction.js";

/** A lift that is not proved is wrong with probability below 2^−SECURITY_BITS. */
const SECURITY_BITS = 42;
/** Where more than this share of the word-size primes might confirm a wrong guess, a large prime confirms. */
const WEAKEST_WORD_PRIME = 1 / 4;

/** Bounds the bits of a nonzero integer that every prime divides which would confirm a wrong guess. 0 means proved. */
export type Doubt<E> = (guess: Outcome<E>) => number;

/** The outcome of a task over Q or a number field. A `hint` from elsewhere is tried first, and confirmed like any guess. */
export function* liftFromPrimes<E>(
  task: ModularTask,
  polynomials: readonly Bivariate<E>[],
  random: Random,
  doubt: Doubt<E>,
  hint?: Outcome<E>,
): Computation<Outcome<E>> {
  const job = new ImageJob(task, polynomials, random);
  const reconstruction = new Reconstruction();
  let guess = hint && { polynomials: toRational(hint.polynomials).polynomials, invariants: hint.invariants };
  for (let attempt = 1; ; attempt++, guess = undefined) {
    while (guess === undefined) {
      const image = yield* take(job);
      if (image === undefined) continue;
      reconstruction.add(image);
      guess = reconstruction.guess();
    }
    const outcome = fromRational(polynomials[0].field, guess);
    // The attempts' chances of error, which fall as 1/attempt², add up to less than twice the first.
    const security = SECURITY_BITS + 1 + 2 * Math.log2(attempt);
    if (yield* confirm(job, guess, doubt(outcome), security, reconstruction)) return outcome;
  }
}

function* confirm(
  job: ImageJob,
  guess: Outcome<Rational>,
  doubt: number,
  security: number,
  reconstruction: Reconstruction,
): Computation<boolean> {
  if (doubt === 0) return true;
  const share = doubt / (PRIME_BITS - 1) / PRIME_COUNT;
  if (share > WEAKEST_WORD_PRIME) return confirmByLargePrime(job, guess, Math.ceil(security + Math.log2(doubt)) + 2);
  for (let gained = 0; gained < security; gained -= Math.log2(share)) {
    const image = yield* take(job);
    if (image === undefined) return false;
    reconstruction.add(image);
    if (!agrees(guess, image)) return false;
  }
  return true;
}

function agrees({ polynomials, invariants }: Outcome<Rational>, image: Image): boolean {
  const reduced = reduceAll(polynomials, new WordField(Number(image.prime)));
  if (reduced === undefined) return false;
  const expected = encodeImage(image.prime, { polynomials: reduced, invariants });
  return shapeOf(expected) === shapeOf(image) && expected.residues.every((value, i) => value === image.residues[i]);
}

function confirmByLargePrime({ task, inputs, random }: ImageJob, guess: Outcome<Rational>, bits: number): boolean {
  const field = primeField(randomPrime(bits, random));
  const outcome = runModulo(task, inputs, field);
  const expected = reduceAll(guess.polynomials, field);
  return (
    outcome?.invariants.join() === guess.invariants.join() &&
    expected?.length === outcome.polynomials.length &&
    expected.every((f, i) => f.equals(outcome.polynomials[i]))
  );
}

/** The outcome of a task, for callers that can tell exactly whether a guess is right. */
export function liftAndCheck<E>(
  task: ModularTask,
  polynomials: readonly Bivariate<E>[],
  isRight: (guess: Outcome<E>) => boolean,
): Outcome<E> {
  const inputs = toRational(polynomials);
  const reconstruction = new Reconstruction();
  for (const primes = wordPrimes(); ;) {
    const image = imageModulo(task, inputs, primes.next().value);
    if (image === undefined) continue;
    reconstruction.add(image);
    const guess = reconstruction.guess();
    const outcome = guess && fromRational(polynomials[0].field, guess);
    if (outcome && isRight(outcome)) return outcome;
  }
}
