import type { Bivariate } from "../algebra/bivariate.js";
import { euclideanGcd } from "../algebra/euclid.js";
import { degreeClasses } from "../algebra/factor/distinct-degree.js";
import { contentInX, primitivePart } from "../algebra/gcd.js";
import { gcdOfNumbers } from "../algebra/integers.js";
import type { ModularTask } from "../algebra/modular/image.js";
import { liftFromPrimes } from "../algebra/modular/lifting.js";
import { heightOf } from "../algebra/modular/reduction.js";
import { Random } from "../algebra/random.js";
import { complete, type Computation } from "../algebra/work.js";
import { NotSeparable, requireSeparable } from "../curve/separable.js";
import { finiteClosure, infiniteClosure } from "./closures.js";
import { reducedBasis } from "./reduced-basis.js";

/** The most lines that are cut with the curve in search of a proof that it is irreducible. */
const LINES = 30;

/** The number of absolutely irreducible components of a primitive f that is separable in y. */
export function* componentsOf<E>(f: Bivariate<E>, random: Random): Computation<{ count: number; isProved: boolean }> {
  if (f.field.characteristic > 0n) return { count: countComponents(f), isProved: true };
  // No prime joins components. One that splits them divides a minor of a linear system; docs/correctness.md has it.
  const unknowns = 2 * (f.degree + 1) * (f.degreeInX + 1);
  const minor = unknowns * (heightOf(f) + 2 * Math.log2(unknowns));
  const [count] = (yield* liftFromPrimes(COMPONENTS, [f], random, ({ invariants }) =>
    invariants[0] === 1 ? 0 : minor,
  )).invariants;
  return { count, isProved: count === 1 };
}

export const COMPONENTS: ModularTask = {
  name: "components",
  run([f]) {
    try {
      requireSeparable(primitivePart(f));
      return { polynomials: [], invariants: [countComponents(primitivePart(f))] };
    } catch (error) {
      if (error instanceof NotSeparable) return undefined;
      throw error;
    }
  },
};

/** Over a finite field. Where lines do not settle it, it is the dimension of the functions with no pole. */
function countComponents<E>(f: Bivariate<E>): number {
  if (f.degreeInX === 0) return f.degree;
  if (f.degree === 1 || isIrreducibleOnLines(f)) return 1;
  const { order, weight } = infiniteClosure(f);
  const basis = reducedBasis(complete(finiteClosure(f, new Random(0))).order, order, weight);
  return basis.filter(({ degree }) => degree === 0).length;
}

/**
 * True proves that f is absolutely irreducible. On each line a factor of f takes some of the irreducible factors, so
 * its degree is a sum of theirs; and if f splits only over an extension, that degree divides all of theirs.
 */
function isIrreducibleOnLines<E>(f: Bivariate<E>): boolean {
  const transposed = f.transpose();
  if (contentInX(transposed).degree > 0) return false;
  const random = new Random(0);
  const directions = [f, transposed].map((g) => ({ g, tries: 1, possible: -1n }));
  let [isIrreducible, common] = [false, 0];
  for (let line = 0; line < LINES; line++) {
    const [direction] = directions.sort((a, b) => a.tries ** 3 * a.g.degree - b.tries ** 3 * b.g.degree);
    const { degree } = direction.g;
    direction.tries++;
    const section = direction.g.evaluateInX(f.field.random(random));
    if (section.degree < degree || euclideanGcd(section, section.derivative()).degree > 0) continue;
    let sums = 1n;
    for (const own of degreeClasses(section.monic())) {
      common = gcdOfNumbers(common, own.degree);
      for (let k = 0; k < own.product.degree; k += own.degree) sums |= sums << BigInt(own.degree);
    }
    direction.possible &= sums;
    isIrreducible ||= direction.possible === (1n << BigInt(degree)) + 1n;
    if (isIrreducible && common === 1) return true;
  }
  return false;
}
