import { multiplyModulo, reduceSum, SUM_TERMS } from "./modulus.js";
import type { Words } from "./slab.js";

/** A vector of sums of products modulo a word-size prime, whose reduction is delayed. One sum is open at a time. */
export class Accumulator {
  private low = new Int32Array(256);
  private rough = new Float64Array(256);
  private length = 0;
  private terms = 0;
  private prime = 2;
  private inverse = 0.5;

  /** Opens `length` sums, all zero. */
  open(length: number, prime: number): void {
    if (length > this.low.length) {
      this.low = new Int32Array(2 * length);
      this.rough = new Float64Array(2 * length);
    }
    const { low, rough } = this;
    for (let i = 0; i < length; i++) low[i] = rough[i] = 0;
    this.length = length;
    this.terms = 0;
    this.prime = prime;
    this.inverse = 1 / prime;
  }

  /** Adds weight·data[start + i] to sum at + i, for i below `count` and as far as the sums reach. */
  addMultiple(at: number, weight: number, data: Int32Array, start: number, count: number): void {
    if (++this.terms > SUM_TERMS) this.fold();
    const { low, rough } = this;
    const end = Math.min(this.length, at + count);
    for (let i = at, j = start; i < end; i++, j++) {
      const value = data[j];
      low[i] += Math.imul(weight, value);
      rough[i] += weight * value;
    }
  }

  /** Adds the product of two polynomials from sum `at` on. */
  addProduct(at: number, short: Words, long: Words): void {
    const { data, start } = short;
    const end = Math.min(short.length, this.length - at);
    for (let i = 0; i < end; i++) {
      if (data[start + i] !== 0) this.addMultiple(at + i, data[start + i], long.data, long.start, long.length);
    }
  }

  /** Divides the sums from `from` to `to` − 1 as a polynomial: its remainder, then its quotient, take their place. */
  divide(from: number, to: number, divisor: Words, inverseOfLeading: number): void {
    const { low, rough, prime, inverse } = this;
    const degree = divisor.length - 1;
    for (let top = to - 1; top >= from + degree; top--) {
      let term = reduceSum(low[top], rough[top], prime, inverse);
      if (inverseOfLeading !== 1) term = multiplyModulo(term, inverseOfLeading, prime, inverse);
      if (term !== 0) this.addMultiple(top - degree, prime - term, divisor.data, divisor.start, degree);
      low[top] = rough[top] = term;
    }
  }

  /** Writes `count` reduced sums, from sum `from` on. */
  read(from: number, count: number, data: Int32Array, start: number): void {
    const { low, rough, prime, inverse } = this;
    for (let i = 0; i < count; i++) data[start + i] = reduceSum(low[from + i], rough[from + i], prime, inverse);
  }

  private fold(): void {
    const { low, rough, prime, inverse } = this;
    for (let i = 0; i < this.length; i++) low[i] = rough[i] = reduceSum(low[i], rough[i], prime, inverse);
    this.terms = 1;
  }
}
