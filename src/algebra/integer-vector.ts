import { spend } from "./effort.js";
import { bitLength } from "./integers.js";

/** Kronecker substitution wins when both factors have at least this many terms. */
const KRONECKER_TERMS = 24;

/** The bits of the largest entry. */
export function vectorHeight(values: readonly bigint[]): number {
  let largest = 0n;
  let least = 0n;
  for (const value of values) {
    if (value > largest) largest = value;
    else if (value < least) least = value;
  }
  return bitLength(largest > -least ? largest : least);
}

function countTerms(values: readonly bigint[]): number {
  let count = 0;
  for (const value of values) if (value !== 0n) count++;
  return count;
}

/** Adds factor·a·b to `total` from index `at` on, as far as `total` reaches. `bits` bounds the entries of a·b. */
export function addProduct(
  total: bigint[],
  at: number,
  a: readonly bigint[],
  b: readonly bigint[],
  factor: bigint,
  bits: number,
): void {
  const room = total.length - at;
  if (a.length > b.length) return addProduct(total, at, b, a, factor, bits);
  if (Math.min(a.length, room) >= KRONECKER_TERMS && Math.min(countTerms(a), countTerms(b)) >= KRONECKER_TERMS) {
    const terms = kroneckerProduct(a.slice(0, room), b.slice(0, room), bits, room);
    terms.forEach((term, i) => (total[at + i] += factor === 1n ? term : factor * term));
    return;
  }
  const cost = 40 + bits / 16 + (bits / 128) ** 2;
  for (let i = 0; i < a.length && i < room; i++) {
    if (a[i] === 0n) continue;
    const weight = factor === 1n ? a[i] : factor * a[i];
    const end = Math.min(b.length, room - i);
    let products = 0;
    for (let j = 0; j < end; j++) {
      if (b[j] === 0n) continue;
      total[at + i + j] += weight * b[j];
      products++;
    }
    spend(products * cost + 4 * end);
  }
}

/** The first `count` terms of a·b, from one product of integers. */
export function kroneckerProduct(a: readonly bigint[], b: readonly bigint[], bits: number, count: number): bigint[] {
  const width = bits + 1;
  const terms = new Array<bigint>(Math.min(count, a.length + b.length - 1));
  spend((a.length + b.length) * (400 + 6 * width));
  const pack = (values: readonly bigint[], from: number, to: number): bigint => {
    if (to - from === 1) return values[from];
    const middle = (from + to) >> 1;
    return pack(values, from, middle) + (pack(values, middle, to) << BigInt(width * (middle - from)));
  };
  const unpack = (value: bigint, from: number, to: number): void => {
    if (to - from === 1) return void (terms[from] = value);
    const middle = (from + to) >> 1;
    const lowBits = width * (middle - from);
    const low = BigInt.asIntN(lowBits, value);
    unpack(low, from, middle);
    unpack((value >> BigInt(lowBits)) + (low < 0n ? 1n : 0n), middle, to);
  };
  unpack(BigInt.asIntN(width * terms.length, pack(a, 0, a.length) * pack(b, 0, b.length)), 0, terms.length);
  return terms;
}
