import type { Computation } from "../algebra/work.js";
import { genusOf } from "../geometry/genus.js";
import { type CurveOptions, type Proof, proofOf, type ResultHeader } from "./options.js";
import { pose, solve } from "./problem.js";

export interface Genus extends ResultHeader {
  /** The sum of the geometric genera of the components. */
  readonly genus: number;
  /** The number of absolutely irreducible components, vertical lines included. */
  readonly components: number;
  readonly proof: Proof;
}

/**
 * The geometric genus of a square-free curve.
 *
 * @example genus("x^3*y + y^3 + x").genus // 3
 */
export function genus(curve: string, options: CurveOptions = {}): Genus {
  return solve(genusQuestion(curve, options), options);
}

export function genusQuestion(curve: string, options: CurveOptions): Computation<Genus> {
  return pose(curve, options, function* ({ equation, random, header }): Computation<Genus> {
    const result = yield* genusOf(equation, random);
    return { ...header, genus: result.genus, components: result.components, proof: proofOf(result) };
  });
}
