import type { Polynomial } from "../polynomial.js";
import type { WordField } from "./field.js";
import { multiplyModulo } from "./modulus.js";

/** first, first·ratio, first·ratio², … */
export function progression(field: WordField, first: number, ratio: number, length: number): Int32Array {
  const { prime, inverse } = field;
  const terms = new Int32Array(length);
  for (let i = 0; i < length; i++, first = multiplyModulo(first, ratio, prime, inverse)) terms[i] = first;
  return terms;
}

/** The products of the first 0, 1, 2, … factors, as many as there are factors. */
function partialProducts({ prime, inverse }: WordField, factors: Int32Array): Int32Array {
  const products = new Int32Array(factors.length);
  products[0] = 1;
  for (let i = 1; i < factors.length; i++)
    products[i] = multiplyModulo(products[i - 1], factors[i - 1], prime, inverse);
  return products;
}

/** The inverses of nonzero values, for the price of one. */
export function invertAll(field: WordField, values: Int32Array): Int32Array {
  const { prime, inverse } = field;
  const result = partialProducts(field, values);
  let running = field.invert(field.multiply(result[values.length - 1], values[values.length - 1]));
  for (let i = values.length - 1; i >= 0; i--) {
    result[i] = multiplyModulo(result[i], running, prime, inverse);
    running = multiplyModulo(running, values[i], prime, inverse);
  }
  return result;
}

/** The least ratio whose powers up to the given exponent are distinct. The prime must pass exponent + 1. */
export function ratioOfLargeOrder(field: WordField, exponent: number): number {
  let ratio = 2;
  while (progression(field, ratio, ratio, exponent).includes(1)) ratio++;
  return ratio;
}

/**
 * The polynomial with values[i] at ratio^i. On a geometric progression both the divided differences and the change
 * from Newton's basis to powers of x are products with one series, by the q-binomial theorem.
 */
export function interpolateGeometric(field: WordField, ratio: number, values: Int32Array): Polynomial<number> {
  const { length } = values;
  const series = (terms: Int32Array): Polynomial<number> => field.fromWords(terms, 0, length, 0);
  const steps = progression(field, ratio, ratio, length);
  for (let i = 0; i < length; i++) steps[i]--;
  const factorials = partialProducts(field, steps);
  const inverses = series(invertAll(field, factorials));
  // (−1)^i · ratio^(i(i − 1)/2) / factorials[i]
  const kernel = series(partialProducts(field, progression(field, field.prime - 1, ratio, length))).multiplyTermwise(
    inverses,
  );
  const differences = series(values)
    .multiplyTermwise(inverses)
    .multiply(kernel, length)
    .multiplyTermwise(series(partialProducts(field, progression(field, 1, field.invert(ratio), length))));
  const weighted = differences.multiplyTermwise(series(factorials)).reverse(length - 1);
  return weighted
    .multiply(kernel, length)
    .reverse(length - 1)
    .multiplyTermwise(inverses);
}
