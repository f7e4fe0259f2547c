import { euclideanGcd } from "./euclid.js";
import type { Polynomial } from "./polynomial.js";

/** The monic greatest common divisor. */
export function gcd<E>(a: Polynomial<E>, b: Polynomial<E>): Polynomial<E> {
  return euclideanGcd(a, b);
}
