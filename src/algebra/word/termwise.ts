import { multiplyModulo } from "./modulus.js";
import { allocate, type Words } from "./slab.js";

export function multiplyTermwise(a: Words, b: Words, prime: number): Words {
  const inverse = 1 / prime;
  const out = allocate(a.length);
  for (let i = 0; i < out.length; i++) {
    out.data[out.start + i] = multiplyModulo(a.data[a.start + i], b.data[b.start + i], prime, inverse);
  }
  return out;
}

export function runningProducts({ data, start, length }: Words, prime: number): Words {
  const inverse = 1 / prime;
  const out = allocate(length);
  for (let i = 0, product = 1; i < length; i++) {
    out.data[out.start + i] = product = multiplyModulo(product, data[start + i], prime, inverse);
  }
  return out;
}
