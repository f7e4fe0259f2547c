import { spend } from "./effort.js";
import { bitLength, integerPowerModulo, modulo } from "./integers.js";

/** The floor of a root of an integer that is not negative, by Newton's iteration from above. */
export function integerRoot(n: bigint, exponent = 2): bigint {
  if (n < 2n) return n;
  const [k, bits] = [BigInt(exponent), bitLength(n)];
  for (let root = 1n << BigInt(Math.ceil(bits / exponent)); ;) {
    spend(200 + bits ** 2 / 2000);
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** A square root modulo a prime, by Tonelli and Shanks's method; undefined if there is none. */
export function squareRootModulo(value: bigint, prime: bigint): bigint | undefined {
  const a = modulo(value, prime);
  if (a === 0n || prime === 2n) return a;
  const isSquare = (b: bigint): boolean => integerPowerModulo(b, prime >> 1n, prime) === 1n;
  if (!isSquare(a)) return undefined;
  let twos = bitLength((prime - 1n) & (1n - prime)) - 1;
  const odd = prime >> BigInt(twos);
  let nonSquare = 2n;
  while (isSquare(nonSquare)) nonSquare++;
  let generator = integerPowerModulo(nonSquare, odd, prime);
  let root = integerPowerModulo(a, (odd + 1n) / 2n, prime);
  // root² = a·error, and the order of the error is below that of the generator, which is 2^twos.
  for (let error = integerPowerModulo(a, odd, prime); error !== 1n; twos--) {
    const square = (generator * generator) % prime;
    if (integerPowerModulo(error, 1n << BigInt(twos - 2), prime) !== 1n) {
      root = (root * generator) % prime;
      error = (error * square) % prime;
    }
    generator = square;
  }
  return root;
}
