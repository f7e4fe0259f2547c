import { Bivariate } from "../algebra/bivariate.js";
import { withinBudget } from "../algebra/effort.js";
import { irreducibleFactors } from "../algebra/factor/factor.js";
import type { ModularTask } from "../algebra/modular/image.js";
import { liftFromPrimes } from "../algebra/modular/lifting.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import type { Computation } from "../algebra/work.js";
import { Fibre } from "../curve/fibre.js";
import { indexByResultants, laddersOf } from "../local/max-min.js";
import { LocalEquation, splitting } from "../local/splitting.js";
import { EXACT_BUDGET, EXACT_FIBRES, unluckyBits } from "./driver.js";
import { unlessUnlucky } from "./modular.js";

/** The index of the monic model over the roots of the square-free `fibres`. It needs the branches, but no basis. */
export function* indexOver<E>(
  f: Bivariate<E>,
  fibres: Polynomial<E>,
  random: Random,
): Computation<{ index: number; isProved: boolean }> {
  if (f.field.characteristic > 0n) return { index: indexOf(f, fibres), isProved: true };
  const exact = fibres.degree <= EXACT_FIBRES ? withinBudget(EXACT_BUDGET, () => indexOf(f, fibres)) : undefined;
  if (exact !== undefined) return { index: exact, isProved: true };
  const { invariants } = yield* liftFromPrimes(INDEX, [f, Bivariate.term(fibres)], random, () =>
    unluckyBits(f, fibres),
  );
  return { index: invariants[0], isProved: false };
}

function indexOf<E>(f: Bivariate<E>, fibres: Polynomial<E>): number {
  return irreducibleFactors(fibres).reduce(
    (total, prime) =>
      total + prime.degree * indexByResultants(laddersOf(splitting(new LocalEquation(f, new Fibre(prime))))),
    0,
  );
}

export const INDEX: ModularTask = {
  name: "index",
  run: ([f, { leading }]) => unlessUnlucky(leading, () => ({ polynomials: [], invariants: [indexOf(f, leading)] })),
};
