import { spend } from "../effort.js";
import { Polynomial, productRange } from "../polynomial.js";
import { Accumulator } from "./accumulator.js";
import type { WordField } from "./field.js";
import { multiplyModulo } from "./modulus.js";
import { allocate, type Words } from "./slab.js";
import { LONGEST_TRANSFORM, transformProduct } from "./transform.js";

/** Transforms beat the schoolbook product when the shorter factor has this many terms. */
const TRANSFORM_TERMS = 400;
/** Newton's division wins when both the quotient and the divisor have this many terms. */
const NEWTON_TERMS = 2000;

const sums = new Accumulator();

/** A polynomial over a word-size prime field. Slices and shifts share its words. */
export class WordPolynomial extends Polynomial<number> implements Words {
  readonly degree: number;

  constructor(
    readonly field: WordField,
    readonly data: Int32Array,
    readonly start: number,
    readonly length: number,
    readonly order: number,
  ) {
    super();
    this.degree = length === 0 ? -1 : order + length - 1;
  }

  coefficient(exponent: number): number {
    return exponent < this.order || exponent > this.degree ? 0 : this.data[this.start + exponent - this.order];
  }

  add(other: Polynomial<number>): Polynomial<number> {
    return this.length === 0 ? other : this.addSigned(other as WordPolynomial, false);
  }

  subtract(other: Polynomial<number>): Polynomial<number> {
    return this.addSigned(other as WordPolynomial, true);
  }

  private addSigned(other: WordPolynomial, negated: boolean): WordPolynomial {
    if (other.length === 0) return this;
    const { prime } = this.field;
    const low = Math.min(this.order, other.order);
    const { data, start, length } = allocate(Math.max(this.degree, other.degree) + 1 - low);
    for (let i = 0; i < this.length; i++) data[start + this.order - low + i] = this.data[this.start + i];
    for (let i = 0, at = start + other.order - low; i < other.length; i++, at++) {
      const term = other.data[other.start + i];
      const total = data[at] - (negated ? term : prime - term);
      data[at] = total + ((total >> 31) & prime);
    }
    spend(50 + length);
    return this.field.fromWords(data, start, length, low);
  }

  scale(factor: number): WordPolynomial {
    if (factor === 1) return this;
    const { prime, inverse } = this.field;
    const { data, start, length } = allocate(this.length);
    for (let i = 0; i < length; i++)
      data[start + i] = multiplyModulo(this.data[this.start + i], factor, prime, inverse);
    return this.field.fromWords(data, start, length, this.order);
  }

  slice(from: number, to: number, shift = 0): WordPolynomial {
    const low = Math.max(from, this.order);
    const length = Math.min(to, this.degree + 1) - low;
    if (length <= 0) return this.field.zeroPolynomial;
    return this.field.fromWords(this.data, this.start + low - this.order, length, low + shift);
  }

  override reverse(degree: number): WordPolynomial {
    const { data, start, length } = allocate(this.length);
    for (let i = 0; i < length; i++) data[start + i] = this.data[this.start + length - 1 - i];
    return this.field.fromWords(data, start, length, degree - this.degree);
  }

  override multiplyTermwise(other: Polynomial<number>): WordPolynomial {
    const { prime, inverse } = this.field;
    const { data, start, length } = allocate(this.length);
    for (let i = 0; i < length; i++) {
      data[start + i] = multiplyModulo(this.data[this.start + i], other.coefficient(this.order + i), prime, inverse);
    }
    return this.field.fromWords(data, start, length, this.order);
  }

  override combine(images: readonly Polynomial<number>[]): WordPolynomial {
    let length = 0;
    for (let i = this.order; i <= this.degree; i++) length = Math.max(length, images[i].degree + 1);
    sums.open(length, this.field.prime);
    for (let i = 0; i < this.length; i++) {
      const weight = this.data[this.start + i];
      const image = images[this.order + i] as WordPolynomial;
      if (weight !== 0 && image.length > 0)
        sums.addMultiple(image.order, weight, image.data, image.start, image.length);
    }
    spend(100 + length * this.length);
    return readSums(this.field, 0, length, 0);
  }

  protected override longDivision(divisor: Polynomial<number>): [Polynomial<number>, Polynomial<number>] {
    const { field } = this;
    const { degree } = divisor;
    const terms = this.degree - degree + 1;
    if (Math.min(terms, degree) >= NEWTON_TERMS) return this.newtonDivision(divisor);
    spend(100 + terms * degree + 4 * this.degree);
    sums.open(this.degree + 1, field.prime);
    sums.addMultiple(this.order, 1, this.data, this.start, this.length);
    sums.divide(0, this.degree + 1, divisor as WordPolynomial, field.invert(divisor.leading));
    return [readSums(field, degree, terms, 0), readSums(field, 0, degree, 0)];
  }

  override reduceBlocks(stride: number, modulus: Polynomial<number>): Polynomial<number> {
    const { degree } = modulus;
    if (this.length === 0 || modulus.order > 0 || degree >= NEWTON_TERMS) return super.reduceBlocks(stride, modulus);
    const low = this.order - (this.order % stride);
    const { data, start, length } = allocate(this.degree + 1 - low);
    spend(100 + length * degree);
    sums.open(length, this.field.prime);
    sums.addMultiple(this.order - low, 1, this.data, this.start, this.length);
    for (let block = 0; block < length; block += stride) {
      sums.divide(block, Math.min(block + stride, length), modulus as WordPolynomial, 1);
      sums.read(block, Math.min(degree, length - block), data, start + block);
    }
    return this.field.fromWords(data, start, length, low);
  }
}

function readSums(field: WordField, from: number, count: number, order: number): WordPolynomial {
  const { data, start } = allocate(count);
  sums.read(from, count, data, start);
  return field.fromWords(data, start, count, order);
}

function isDense({ data, start, length }: Words, terms: number): boolean {
  for (let i = 0; i < length && terms > 0; i++) if (data[start + i] !== 0) terms--;
  return terms === 0;
}

/** Adds a·b to the open sums from `at` on, where `room` sums are left. */
function addProduct(at: number, room: number, a: WordPolynomial, b: WordPolynomial): void {
  if (a.length > b.length) return addProduct(at, room, b, a);
  if (a.length < TRANSFORM_TERMS || room < TRANSFORM_TERMS || !isDense(a, TRANSFORM_TERMS)) {
    spend(20 + Math.min(a.length, room) * Math.min(b.length, room));
    return sums.addProduct(at, a, b);
  }
  const piece = LONGEST_TRANSFORM / 2;
  const part = (words: Words, from: number): Words => ({
    data: words.data,
    start: words.start + from,
    length: Math.min(piece, words.length - from, room - from),
  });
  for (let i = 0; i < Math.min(a.length, room); i += piece) {
    for (let j = 0; j < Math.min(b.length, room - i); j += piece) {
      const terms = transformProduct(part(a, i), part(b, j), a.field.prime);
      sums.addMultiple(at + i + j, 1, terms, 0, terms.length);
    }
  }
}

export function sumOfWordProducts(
  field: WordField,
  left: readonly WordPolynomial[],
  right: readonly WordPolynomial[],
  precision: number,
  start: WordPolynomial | undefined,
): WordPolynomial {
  const { low, high } = productRange(left, right, precision, start);
  if (high <= low) return field.zeroPolynomial;
  sums.open(high - low, field.prime);
  if (start !== undefined && start.order < high) {
    sums.addMultiple(start.order - low, 1, start.data, start.start, start.length);
  }
  for (let i = 0; i < left.length; i++) {
    const order = left[i].order + right[i].order;
    if (order < high) addProduct(order - low, high - order, left[i], right[i]);
  }
  spend(100 + 4 * (high - low));
  return readSums(field, 0, high - low, low);
}
