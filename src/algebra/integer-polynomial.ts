import { spend } from "./effort.js";
import type { Field } from "./field.js";
import { addProduct, vectorHeight } from "./integer-vector.js";
import { lcmOfIntegers } from "./integers.js";
import { Polynomial, productRange } from "./polynomial.js";

/** A field whose polynomials are integer vectors over one denominator: Q, or a large prime field. */
export interface IntegerField<E> extends Field<E> {
  /** The normalized polynomial x^order · Σ numerators[i]·x^i / denominator. It may overwrite `numerators`. */
  fromIntegers(numerators: bigint[], denominator: bigint, order: number): Polynomial<E>;
}

export abstract class IntegerPolynomial<E> extends Polynomial<E> {
  readonly order: number;
  readonly degree: number;
  private knownHeight = -1;

  constructor(
    readonly field: IntegerField<E>,
    /** From x^order on; neither end is zero. */
    readonly numerators: readonly bigint[],
    readonly denominator: bigint,
    order: number,
  ) {
    super();
    this.order = order | 0;
    this.degree = numerators.length === 0 ? -1 : this.order + numerators.length - 1;
  }

  /** The bits of the largest numerator. */
  get height(): number {
    if (this.knownHeight < 0) this.knownHeight = vectorHeight(this.numerators);
    return this.knownHeight;
  }

  /** This polynomial's denominator under other numerators that are in normal form with it. */
  protected abstract rearranged(numerators: readonly bigint[], order: number): Polynomial<E>;

  add(other: Polynomial<E>): Polynomial<E> {
    return this.isZero ? other : this.addMultiple(other as IntegerPolynomial<E>, 1n);
  }

  subtract(other: Polynomial<E>): Polynomial<E> {
    return this.addMultiple(other as IntegerPolynomial<E>, -1n);
  }

  private addMultiple(other: IntegerPolynomial<E>, sign: bigint): Polynomial<E> {
    if (other.isZero) return this;
    const low = Math.min(this.order, other.order);
    const total = new Array<bigint>(Math.max(this.degree, other.degree) + 1 - low).fill(0n);
    const denominator = lcmOfIntegers(this.denominator, other.denominator);
    addScaled(total, this.order - low, this.numerators, denominator / this.denominator);
    addScaled(total, other.order - low, other.numerators, (sign * denominator) / other.denominator);
    return this.field.fromIntegers(total, denominator, low);
  }

  scale(factor: E): Polynomial<E> {
    return this.multiply(this.field.polynomial([factor]));
  }

  slice(from: number, to: number, shift = 0): Polynomial<E> {
    const { order, degree, numerators } = this;
    if (from > degree || to <= order || to <= from) return this.field.zeroPolynomial;
    if (from <= order && to > degree) return this.rearranged(numerators, order + shift);
    const low = Math.max(from, order);
    return this.field.fromIntegers(numerators.slice(low - order, to - order), this.denominator, low + shift);
  }

  override reverse(degree: number): Polynomial<E> {
    return this.isZero ? this : this.rearranged(this.numerators.slice().reverse(), degree - this.degree);
  }

  override derivative(): Polynomial<E> {
    if (this.degree < 1) return this.field.zeroPolynomial;
    const numerators = this.numerators.map((value, i) => (value === 0n ? value : value * BigInt(this.order + i)));
    return this.field.fromIntegers(numerators, this.denominator, this.order - 1);
  }
}

function addScaled(total: bigint[], at: number, values: readonly bigint[], factor: bigint): void {
  const end = Math.min(values.length, total.length - at);
  for (let i = 0; i < end; i++) if (values[i] !== 0n) total[at + i] += factor === 1n ? values[i] : factor * values[i];
  spend(200 + 30 * Math.max(0, end));
}

/** Drops the zeros at both ends of `values`, and returns how many stood at the front. */
export function trimZeros(values: bigint[]): number {
  let end = values.length;
  while (end > 0 && values[end - 1] === 0n) end--;
  if (end < values.length) values.length = end;
  let front = 0;
  while (front < end && values[front] === 0n) front++;
  if (front > 0) values.splice(0, front);
  return front;
}

export function sumOfIntegerProducts<E>(
  field: IntegerField<E>,
  left: readonly IntegerPolynomial<E>[],
  right: readonly IntegerPolynomial<E>[],
  precision: number,
  start: IntegerPolynomial<E> | undefined,
): Polynomial<E> {
  const { low, high } = productRange(left, right, precision, start);
  if (high <= low) return field.zeroPolynomial;
  let denominator = start?.denominator ?? 1n;
  for (let i = 0; i < left.length; i++) {
    if (left[i].order + right[i].order >= high) continue;
    const own = left[i].denominator * right[i].denominator;
    if (denominator % own !== 0n) denominator = lcmOfIntegers(denominator, own);
  }
  const total = new Array<bigint>(high - low).fill(0n);
  if (start !== undefined) addScaled(total, start.order - low, start.numerators, denominator / start.denominator);
  for (let i = 0; i < left.length; i++) {
    const a = left[i];
    const b = right[i];
    if (a.order + b.order >= high) continue;
    const factor = denominator === 1n ? 1n : denominator / (a.denominator * b.denominator);
    const bits = a.height + b.height + 32 - Math.clz32(Math.min(a.numerators.length, b.numerators.length));
    addProduct(total, a.order + b.order - low, a.numerators, b.numerators, factor, bits);
  }
  spend(300 + 200 * left.length + 10 * total.length);
  return field.fromIntegers(total, denominator, low);
}
