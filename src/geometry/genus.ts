import type { Bivariate } from "../algebra/bivariate.js";
import { contentInX, primitivePart } from "../algebra/gcd.js";
import type { Random } from "../algebra/random.js";
import type { Computation } from "../algebra/work.js";
import { indexOver } from "../basis/index-only.js";
import { overBaseField } from "../curve/base-field.js";
import { chartAtInfinity } from "../curve/chart.js";
import { exactQuotient, inseparablePart, requireSquareFree } from "../curve/separable.js";
import { singularFibres } from "../curve/singular-fibres.js";
import { invariant } from "../errors.js";
import { componentsOf } from "./components.js";

export interface GenusResult {
  /** The sum over the components. */
  readonly genus: number;
  /** The absolutely irreducible ones. */
  readonly components: number;
  readonly isProved: boolean;
}

/** The geometric genus of any square-free curve. */
export function* genusOf<E>(equation: Bivariate<E>, random: Random): Computation<GenusResult> {
  requireSquareFree(equation);
  let total = { genus: 0, components: contentInX(equation).degree, isProved: true };
  for (const f of separableParts(primitivePart(overBaseField(equation)?.f ?? equation))) {
    const euler = yield* eulerCharacteristic(f, random);
    const { count, isProved } = yield* componentsOf(f, random);
    invariant(count >= euler.value, "a genus is not negative");
    total = {
      genus: total.genus + count - euler.value,
      components: total.components + count,
      isProved: total.isProved && euler.isProved && isProved,
    };
  }
  return total;
}

/** The components that are separable in y, and the others with x and y exchanged. */
function separableParts<E>(f: Bivariate<E>): Bivariate<E>[] {
  const factor = f.field.characteristic > 0n ? inseparablePart(f) : undefined;
  const parts = factor ? [exactQuotient(f, factor), factor.transpose()] : [f];
  return parts.filter(({ degree }) => degree > 0).map(primitivePart);
}

/**
 * The number of components less the genus. The powers of y span a sum of line bundles on the x-line, of the degrees
 * 0, −weight, −2·weight, …, and each index adds to its Euler characteristic. No ramification enters, so it may be wild.
 */
function* eulerCharacteristic<E>(f: Bivariate<E>, random: Random): Computation<{ value: number; isProved: boolean }> {
  const { degree } = f;
  const fibres = yield* singularFibres(f, random);
  const finite = yield* indexOver(f, fibres.polynomial, random);
  const { equation, fibre, weight } = chartAtInfinity(f);
  const infinite = yield* indexOver(equation, fibre.prime, random);
  return {
    value: degree - (weight * degree * (degree - 1)) / 2 + finite.index + infinite.index,
    isProved: fibres.isProved && finite.isProved && infinite.isProved,
  };
}
