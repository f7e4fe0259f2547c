import { InputError, integralBasis } from "../../src/index.js";
import { CURVE_KINDS, randomCurve } from "./curves.js";
import { forRandom } from "./fields.js";

/** Runs a property on separable curves, with their bases. Those whose basis is longer than `bytes` are passed over. */
export function forCurves(runs, field, property, bytes = 20_000) {
  forRandom(runs, (random) => {
    for (;;) {
      const kind = CURVE_KINDS[random.below(CURVE_KINDS.length)];
      const f = randomCurve(random, kind, field, { maySplit: field.startsWith("GF") });
      let result;
      try {
        result = integralBasis(f, { field, seed: 1 });
      } catch (error) {
        if (error instanceof InputError) continue;
        throw error;
      }
      if (JSON.stringify(result).length <= bytes) return property(f, result, random);
    }
  });
}
