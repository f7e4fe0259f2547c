import type { Bivariate } from "../../algebra/bivariate.js";
import { withinBudget } from "../../algebra/effort.js";
import { primitivePart } from "../../algebra/gcd.js";
import { Echelon } from "../../algebra/linear.js";
import type { ModularTask } from "../../algebra/modular/image.js";
import { liftAndCheck } from "../../algebra/modular/lifting.js";
import { leastLiftingWork } from "../../algebra/modular/reduction.js";
import type { Polynomial } from "../../algebra/polynomial.js";
import { Random } from "../../algebra/random.js";
import { complete } from "../../algebra/work.js";
import { EXACT_BUDGET, EXACT_FIBRES } from "../../basis/driver.js";
import { MonicModel } from "../../curve/monic-model.js";
import { NotSeparable, requireSeparable } from "../../curve/separable.js";
import { singularFibres } from "../../curve/singular-fibres.js";
import { finiteClosure, infiniteClosure } from "../closures.js";
import { interleave, reducedBasis, separate } from "../reduced-basis.js";
import { conicThrough } from "./conic.js";

// The regular vector fields of a curve of genus 0 form the space L(−K), which maps the curve onto a conic. A field v is
// kept as v(x)·∂f/∂y. That is a polynomial whose coefficients are about as long as those of f, so few primes lift it.

/** A basis of the regular vector fields, for an absolutely irreducible f of genus 0 in characteristic 0. */
export function vectorFieldsOf<E>(f: Bivariate<E>): readonly Bivariate<E>[] {
  const hasFewFibres = complete(singularFibres(f, new Random(0))).polynomial.degree <= EXACT_FIBRES;
  return (
    (hasFewFibres && withinBudget(EXACT_BUDGET + leastLiftingWork(f), () => vectorFields(f))) ||
    liftAndCheck(VECTOR_FIELDS, [f], ({ polynomials }) => conicThrough(f, polynomials) !== undefined).polynomials
  );
}

/**
 * With F the poles of x, a field v is regular exactly when v(x), v(b) and x·v(b) − b·v(x) lie in L(2F) for all b in L(F).
 * That is linear algebra on a reduced integral basis, and needs no places. Undefined unless the curve is rational.
 */
function vectorFields<E>(f: Bivariate<E>): Bivariate<E>[] | undefined {
  const { order } = complete(finiteClosure(f, new Random(0)));
  const { order: infinite, weight } = infiniteClosure(f);
  const reduced = reducedBasis(order, infinite, weight);
  if (reduced.some(({ degree }, i) => degree !== Math.min(i, 1))) return undefined;

  // Functions are numerators over q, in the monic model g.
  const { equation: g, denominator: q, rank } = order;
  const [gx, gy] = [g.derivativeInX(), g.derivativeInY()];
  const times = (a: Bivariate<E>, b: Bivariate<E>): Bivariate<E> => a.multiply(b).remainder(g);
  const sections = (factor: Bivariate<E>): Polynomial<E>[] =>
    reduced.flatMap(({ numerator, degree }) => {
      const vector = interleave(times(numerator, factor), rank);
      return Array.from({ length: 3 - degree }, (_, k) => vector.shift(k * rank));
    });
  const allowed = new Echelon(sections(gy.scale(q.multiply(q))));
  let candidates = sections(g.power(0));
  for (const { numerator: b } of reduced.slice(1)) {
    // q²·g_y times the derivative of b/q along the curve, and times its Wronskian with x.
    const scaled = times(b, gy);
    const derivative = times(b.derivativeInX(), gy)
      .subtract(times(b.derivativeInY(), gx))
      .scale(q)
      .subtract(scaled.scale(q.derivative()));
    for (const factor of [derivative, derivative.shift(1).subtract(scaled.scale(q))]) {
      if (candidates.length === 3) break;
      const defects = candidates.map((own) => allowed.remainder(interleave(times(separate(own, rank), factor), rank)));
      candidates = withoutDefect(candidates, defects);
    }
    if (candidates.length === 3) break;
  }

  // g_y = a^(n − 2)·∂f/∂y, for the leading coefficient a of f.
  const model = new MonicModel(f);
  const divisor = q.multiply(model.power(rank - 2));
  const fields = candidates.map((own) =>
    times(separate(own, rank), gy).mapRows((row, j) => row.multiply(model.power(j)).divideExactly(divisor)),
  );
  return new Echelon(fields.map((own) => interleave(own, rank))).reducedBasis.map((own) => separate(own, rank));
}

/** The kernel of the linear map that gives each vector its defect. Unlike `kernel`, it keeps sparse vectors short. */
function withoutDefect<E>(vectors: readonly Polynomial<E>[], defects: readonly Polynomial<E>[]): Polynomial<E>[] {
  const { field } = vectors[0];
  const pivots = new Map<number, Polynomial<E>[]>();
  return vectors.flatMap((vector, i) => {
    let pair = [defects[i], vector];
    for (let pivot = pivots.get(pair[0].degree); pivot; pivot = pivots.get(pair[0].degree)) {
      const ratio = field.multiply(pair[0].leading, field.invert(pivot[0].leading));
      pair = pivot.map((part, k) => pair[k].subtract(part.scale(ratio)));
    }
    if (pair[0].isZero) return [pair[1]];
    pivots.set(pair[0].degree, pair);
    return [];
  });
}

/** A prime at which the curve keeps its degrees and stays rational is one of good reduction. */
const VECTOR_FIELDS: ModularTask = {
  name: "vector fields",
  run([f]) {
    if (f.degree < 2 || !primitivePart(f).equals(f)) return undefined;
    try {
      requireSeparable(f);
    } catch (error) {
      if (error instanceof NotSeparable) return undefined;
      throw error;
    }
    const polynomials = vectorFields(f);
    return polynomials && { polynomials, invariants: [f.degree, f.degreeInX] };
  },
};
