import { multiply, prime, primeInverse, radixSquared, times } from "./modulus";

/** Multiplies each entry of a by that of b. */
export function multiplyTermwise(a: usize, b: usize, length: i32): void {
  const modulus = i32x4.splat(prime);
  const inverse = i32x4.splat(primeInverse);
  const scale = i32x4.splat(radixSquared);
  for (const end = a + (usize(length) << 2); a < end; a += 16, b += 16) {
    v128.store(a, times(times(v128.load(a), v128.load(b), modulus, inverse), scale, modulus, inverse));
  }
}

/** Replaces each entry by the product of those up to it. */
export function runningProducts(at: usize, length: i32): void {
  let product: u32 = 1;
  for (const end = at + (usize(length) << 2); at < end; at += 4) {
    product = multiply(product, load<u32>(at), prime);
    store<u32>(at, product);
  }
}
