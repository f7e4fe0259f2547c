/** Word-size primes are those below this. */
export const WORD_LIMIT = 2 ** 31;

/**
 * The residue of a sum of at most SUM_TERMS products of residues, given exactly modulo 2^32 (`low`) and roughly as a
 * double (`rough`). The double finds the quotient to within one, and the low bits then give the exact remainder.
 */
export function reduceSum(low: number, rough: number, prime: number, inverse: number): number {
  const rest = (low - Math.imul(rough * inverse + 0.5, prime)) | 0;
  return rest + ((rest >> 31) & prime);
}

/** Rounding errors in `rough` stay below a quarter of the prime for this many terms. */
export const SUM_TERMS = 1000;

/** a·b modulo `prime`, where `inverse` is 1/prime as a double. */
export function multiplyModulo(a: number, b: number, prime: number, inverse: number): number {
  const rest = (Math.imul(a, b) - Math.imul(a * inverse * b + 0.5, prime)) | 0;
  return rest + ((rest >> 31) & prime);
}

export function powerOfWord(base: number, exponent: number, prime: number): number {
  const inverse = 1 / prime;
  let result = 1;
  for (; exponent > 0; exponent = Math.floor(exponent / 2)) {
    if (exponent % 2 === 1) result = multiplyModulo(result, base, prime, inverse);
    base = multiplyModulo(base, base, prime, inverse);
  }
  return result;
}
