import { Bivariate } from "../../algebra/bivariate.js";
import { withinBudget } from "../../algebra/effort.js";
import { euclideanGcd } from "../../algebra/euclid.js";
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { ModularTask, Outcome } from "../../algebra/modular/image.js";
import { liftFromPrimes } from "../../algebra/modular/lifting.js";
import { heightOf } from "../../algebra/modular/reduction.js";
import type { Random } from "../../algebra/random.js";
import type { Computation } from "../../algebra/work.js";
import { Fibre } from "../../curve/fibre.js";
import { RootsNeverPart } from "../../local/splitting.js";
import { Germ } from "./germ.js";
import { type Invariants, invariantsOf } from "./invariants.js";
import { overBase } from "./ordinates.js";

/** In characteristic 0, exact arithmetic gets this much work for each class of points. */
const EXACT_BUDGET = 1e8;

/**
 * The invariants of a singular germ: in its own field if that is cheap or finite, and otherwise modulo primes.
 * `shares` lifts share one chance of error.
 */
export function* classify(germ: Germ, random: Random, shares: number): Computation<Invariants & { isProved: boolean }> {
  const { equation, fibre, ordinates, field } = germ;
  const exact = withinBudget(field.characteristic > 0n ? Infinity : EXACT_BUDGET, () => invariantsOf(germ));
  if (exact !== undefined) return { ...exact, isProved: true };
  const inputs = [equation, Bivariate.term(fibre.prime), overBase(ordinates, fibre)];
  const doubt = (guess: Outcome<unknown>): number => shares * doubtAbout(decode(guess.invariants), inputs);
  const outcome = yield* liftFromPrimes(POINT_INVARIANTS, inputs, random, doubt);
  return { ...decode(outcome.invariants), isProved: doubt(outcome) === 0 };
}

/** The invariants at one of the points to which a conjugacy class reduces. */
export const POINT_INVARIANTS: ModularTask = {
  name: "singular point",
  run<E>([equation, { leading: abscissas }, { rows }]: readonly Bivariate<E>[]): Outcome<E> | undefined {
    if (euclideanGcd(abscissas, abscissas.derivative()).degree > 0) return undefined;
    const fibre = new Fibre<unknown>(irreducibleFactors(abscissas)[0]);
    const ordinates = fibre.field.polynomial(rows.map(fibre.residue.evaluate));
    if (euclideanGcd(ordinates, ordinates.derivative()).degree > 0) return undefined;
    try {
      const germ = new Germ(equation, fibre, irreducibleFactors(ordinates)[0]);
      return { polynomials: [], invariants: encode(invariantsOf(germ)) };
    } catch (error) {
      if (error instanceof RootsNeverPart) return undefined;
      throw error;
    }
  },
};

function encode({ table: { groups, intersections }, milnor, tjurina, weights }: Invariants): number[] {
  const branches = groups.flatMap(({ count, characteristic }) => [count, characteristic.length, ...characteristic]);
  return [milnor ?? 0, tjurina, ...weights, groups.length, ...branches, ...intersections.flat()];
}

function decode(numbers: readonly number[]): Invariants {
  let at = 0;
  const read = (count: number): number[] => numbers.slice(at, (at += count));
  const [milnor, tjurina, ofX, ofY, length] = read(5);
  const groups = Array.from({ length }, () => {
    const [count, size] = read(2);
    return { count, characteristic: read(size) };
  });
  const intersections = groups.map(() => read(length));
  return { table: { groups, intersections }, milnor: milnor || null, tjurina, weights: [ofX, ofY] };
}

/** The bits of the integers that a prime must divide to confirm wrong invariants; docs/singularities.md derives them. */
function doubtAbout(
  { tjurina, weights }: Invariants,
  [f, abscissas, ordinates]: readonly Bivariate<unknown>[],
): number {
  // No prime lowers the Tjurina number, and only a node has this one.
  if (tjurina === 1) return 0;
  const degree = f.totalDegree;
  const conjugates = abscissas.degreeInX * ordinates.degree;
  const isOrigin = abscissas.leading.order === 1 && ordinates.row(0).isZero;
  const ofPoint = isOrigin ? 0 : (abscissas.degreeInX + 1) * heightOf(abscissas) + heightOf(ordinates) + 2;
  const ofGerm = conjugates * (heightOf(f) + Math.log2(degree) + degree * ofPoint);
  return (weights[0] * weights[1] + 2 * degree + 4 * conjugates + 2) * ofGerm;
}
