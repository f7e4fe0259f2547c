import { Bivariate } from "../algebra/bivariate.js";
import { euclideanGcd } from "../algebra/euclid.js";
import { characteristicRoot, squareFreeDecomposition } from "../algebra/factor/square-free.js";
import { contentInX, primitivePart } from "../algebra/gcd.js";
import type { ModularTask } from "../algebra/modular/image.js";
import { liftAndCheck } from "../algebra/modular/lifting.js";
import { liftsFromPrimes } from "../algebra/modular/reduction.js";
import { Random } from "../algebra/random.js";
import { pseudoRemainder, subresultants } from "../algebra/resultant.js";

/** f shares `factor`, of positive degree in y, with its derivative in y. The front end words the refusal. */
export class NotSeparable extends Error {
  constructor(
    readonly factor: Bivariate<unknown>,
    /** False if f is square-free, and only the characteristic kills the derivative. */
    readonly isRepeated: boolean,
  ) {
    super("the equation is not separable in y");
  }
}

/** Coprime values on one vertical line prove that two curves share no component. This many lines are tried. */
const LINES = 8;

const COMMON_FACTOR: ModularTask = {
  name: "common factor",
  run([f, g]) {
    return { polynomials: [commonFactor(f, g)], invariants: [] };
  },
};

/** The primitive gcd of f and g as polynomials in y. */
export function commonFactor<E>(f: Bivariate<E>, g: Bivariate<E>): Bivariate<E> {
  if (g.isZero) return primitivePart(f);
  if (liftsFromPrimes(f.field)) {
    // No prime lowers the degree of the gcd, so a guess that divides both is right.
    const divides = (h: Bivariate<E>): boolean => pseudoRemainder(f, h).isZero && pseudoRemainder(g, h).isZero;
    return liftAndCheck(COMMON_FACTOR, [f, g], (guess) => divides(guess.polynomials[0])).polynomials[0];
  }
  const random = new Random(0);
  let isCoprime = false;
  for (let tries = 0; tries < LINES && !isCoprime; tries++) {
    const point = f.field.random(random);
    const line = f.evaluateInX(point);
    isCoprime = line.degree === f.degree && euclideanGcd(line, g.evaluateInX(point)).degree === 0;
  }
  return isCoprime ? Bivariate.term(f.field.onePolynomial) : primitivePart(subresultants(f, g).last);
}

/** Throws NotSeparable unless f has distinct roots in y. */
export function requireSeparable<E>(f: Bivariate<E>): void {
  const shared = commonFactor(f, f.derivativeInY());
  if (shared.degree === 0) return;
  const repeated = f.field.characteristic === 0n ? shared : commonFactor(shared, f.derivativeInX());
  throw repeated.degree === 0 ? new NotSeparable(shared, false) : new NotSeparable(withoutRepeats(repeated), true);
}

/** Throws NotSeparable if a factor is repeated, be it one in x alone. */
export function requireSquareFree<E>(equation: Bivariate<E>): void {
  const repeated = squareFreeDecomposition(contentInX(equation)).find(({ multiplicity }) => multiplicity > 1);
  if (repeated) throw new NotSeparable(Bivariate.term(repeated.factor), true);
  inseparablePart(primitivePart(equation));
}

/** The product of the factors of f whose derivative in y is 0, if it has any. Throws if a factor is repeated. */
export function inseparablePart<E>(f: Bivariate<E>): Bivariate<E> | undefined {
  try {
    return void requireSeparable(f);
  } catch (error) {
    if (error instanceof NotSeparable && !error.isRepeated) return error.factor as Bivariate<E>;
    throw error;
  }
}

/** A square-free factor of f. */
function withoutRepeats<E>(f: Bivariate<E>): Bivariate<E> {
  const derivative = [f.derivativeInY(), f.derivativeInX()].find(({ isZero }) => !isZero);
  if (derivative) return exactQuotient(f, commonFactor(f, derivative));
  const prime = Number(f.field.characteristic);
  return withoutRepeats(
    new Bivariate(
      f.field,
      f.rows.filter((_, j) => j % prime === 0).map((row) => (row.isZero ? row : characteristicRoot(row))),
    ),
  );
}

/** The quotient of f by a factor. */
export function exactQuotient<E>(f: Bivariate<E>, factor: Bivariate<E>): Bivariate<E> {
  let quotient = new Bivariate(f.field, []);
  while (!f.isZero) {
    const term = Bivariate.term(f.leading.divideExactly(factor.leading), f.degree - factor.degree);
    quotient = quotient.add(term);
    f = f.subtract(term.multiply(factor));
  }
  return quotient;
}
