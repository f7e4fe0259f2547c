// Number-theoretic transforms modulo three primes at once, one in each lane. The fourth lane repeats the third.
import { inverseModuloRadix, lower, multiply, power, prime, subtract, times } from "./modulus";

const P: u32 = 998244353;
const Q: u32 = 897581057;
const R: u32 = 880803841;

function lanes(p: u32, q: u32, r: u32): v128 {
  return i32x4(p, q, r, r);
}

/** value·2^32 modulo the modulus. */
function scaled(value: u32, modulus: u32): u32 {
  return u32((u64(value) << 32) % modulus);
}

function inverseOf(value: u32, modulus: u32): u32 {
  return power(value % modulus, modulus - 2, modulus);
}

/** Entry k is the root of unity for block k of any stage: its exponent is k with the bits reversed. */
function fillRoots(roots: usize, count: i32, modulus: v128, inverse: v128): void {
  v128.store(roots, lanes(scaled(1, P), scaled(1, Q), scaled(1, R)));
  for (let known = 1; known < count; known <<= 1) {
    const order = u32(known) << 2;
    const root = lanes(
      scaled(power(3, (P - 1) / order, P), P),
      scaled(power(3, (Q - 1) / order, Q), Q),
      scaled(power(26, (R - 1) / order, R), R),
    );
    const bytes = usize(known) << 4;
    for (let at = roots; at < roots + bytes; at += 16)
      v128.store(at + bytes, times(v128.load(at), root, modulus, inverse));
  }
}

function forwardStage(values: usize, end: usize, half: usize, roots: usize, modulus: v128, inverse: v128): void {
  for (; values < end; values += half, roots += 16) {
    const root = v128.load(roots);
    for (const middle = values + half; values < middle; values += 16) {
      const u = v128.load(values);
      const v = times(v128.load(values + half), root, modulus, inverse);
      v128.store(values, lower(i32x4.add(u, v), modulus));
      v128.store(values + half, subtract(u, v, modulus));
    }
  }
}

/** The transpose of a forward stage. All of them undo the transform, but for its length and the sign of indices. */
function backwardStage(values: usize, end: usize, half: usize, roots: usize, modulus: v128, inverse: v128): void {
  for (; values < end; values += half, roots += 16) {
    const root = v128.load(roots);
    for (const middle = values + half; values < middle; values += 16) {
      const u = v128.load(values);
      const v = v128.load(values + half);
      v128.store(values, lower(i32x4.add(u, v), modulus));
      v128.store(values + half, times(subtract(u, v, modulus), root, modulus, inverse));
    }
  }
}

function forward(
  words: usize,
  length: i32,
  values: usize,
  bytes: usize,
  roots: usize,
  modulus: v128,
  inverse: v128,
): void {
  memory.fill(values, 0, bytes);
  for (let i: usize = 0; i < usize(length); i++) {
    v128.store(values + (i << 4), lower(lower(v128.load32_splat(words + (i << 2)), modulus), modulus));
  }
  for (let half = bytes >> 1; half >= 16; half >>= 1)
    forwardStage(values, values + bytes, half, roots, modulus, inverse);
}

/** Writes a·b modulo the prime over a. `size` is a power of two that holds it; `work` has 2.5·size vectors. */
export function transformProduct(a: usize, lengthOfA: i32, b: usize, lengthOfB: i32, size: i32, work: usize): void {
  const modulus = lanes(P, Q, R);
  const inverse = lanes(inverseModuloRadix(P), inverseModuloRadix(Q), inverseModuloRadix(R));
  const bytes = usize(size) << 4;
  const other = work + bytes;
  const roots = other + bytes;
  fillRoots(roots, size >> 1, modulus, inverse);
  forward(a, lengthOfA, work, bytes, roots, modulus, inverse);
  forward(b, lengthOfB, other, bytes, roots, modulus, inverse);
  const scale = lanes(
    scaled(scaled(P - (P - 1) / size, P), P),
    scaled(scaled(Q - (Q - 1) / size, Q), Q),
    scaled(scaled(R - (R - 1) / size, R), R),
  );
  for (let at = work; at < other; at += 16) {
    v128.store(at, times(times(v128.load(at), v128.load(at + bytes), modulus, inverse), scale, modulus, inverse));
  }
  for (let half: usize = 16; half < bytes; half <<= 1) backwardStage(work, other, half, roots, modulus, inverse);
  recombine(work, size, a, lengthOfA + lengthOfB - 1);
}

/** Garner's digits: the integer coefficient is u + P·v + P·Q·w. */
function recombine(values: usize, size: i32, out: usize, length: i32): void {
  const overP = u64(inverseOf(P, Q));
  const overPQ = u64(inverseOf(multiply(P, Q, R), R));
  const overQ = u64(R - inverseOf(Q, R));
  const weight = u64(multiply(P, Q, prime));
  for (let i = 0; i < length; i++, out += 4) {
    const at = values + (usize(-i & (size - 1)) << 4);
    const u = load<u32>(at);
    const v = (u64(load<u32>(at, 4) + 2 * Q - u) * overP) % Q;
    const w = (u64(load<u32>(at, 8) + 2 * R - u) * overPQ + v * overQ) % R;
    store<u32>(out, u32((u + v * P + w * weight) % prime));
  }
}
