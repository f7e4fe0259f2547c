import { eliminate, multiply, power, prime, radix } from "./modulus";

function coefficient(polynomial: usize, exponent: i32): u32 {
  return load<u32>(polynomial + (usize(exponent) << 2));
}

/**
 * Leaves at `a` a multiple of the gcd of two polynomials of degrees n ≥ m, and returns its degree.
 * Each has 8 zeros on either side.
 */
export function lastRemainder(a: usize, n: i32, b: usize, m: i32): i32 {
  const home = a;
  while (m > 0) {
    const leading = coefficient(b, m);
    if (n == m + 1) {
      const top = coefficient(a, n);
      const low =
        (multiply(top, coefficient(b, m - 1), prime) + prime - multiply(leading, coefficient(a, m), prime)) % prime;
      const square = i32x4.splat(multiply(leading, leading, prime));
      eliminate(a, b, 4, (n + 4) >> 2, square, i32x4.splat(low), i32x4.splat(prime - multiply(leading, top, prime)));
    } else {
      const scale = multiply(prime - power(leading, prime - 2, prime), radix, prime);
      for (; n >= m; n--) {
        if (coefficient(a, n) == 0) continue;
        const weight = i32x4.splat(multiply(coefficient(a, n), scale, prime));
        eliminate(a + (usize(n - m) << 2), b, 0, (m + 4) >> 2, i32x4.splat(radix), weight, i32x4.splat(0));
      }
    }
    n = m;
    do m--;
    while (m >= 0 && coefficient(a, m) == 0);
    const other = a;
    a = b;
    b = other;
  }
  if (m == 0) {
    store<u32>(home, 1);
    return 0;
  }
  memory.copy(home, a, usize(n + 1) << 2);
  return n;
}
