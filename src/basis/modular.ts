import { Bivariate } from "../algebra/bivariate.js";
import { euclideanGcd } from "../algebra/euclid.js";
import type { Outcome } from "../algebra/modular/image.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Element } from "../curve/element.js";
import { NotSeparable } from "../curve/separable.js";
import { RootsNeverPart } from "../local/splitting.js";
import type { CanonicalBasis } from "./triangular.js";

// How a basis passes through the primes: as a list of denominators and numerators in turn.

export function toPolynomials<E>(elements: readonly Element<E>[]): Bivariate<E>[] {
  return elements.flatMap(({ numerator, denominator }) => [Bivariate.term(denominator), numerator]);
}

export function toElements<E>(polynomials: readonly Bivariate<E>[]): Element<E>[] {
  return Array.from({ length: polynomials.length / 2 }, (_, i) => ({
    denominator: polynomials[2 * i].leading,
    numerator: polynomials[2 * i + 1],
  }));
}

export function toOutcome<E>({ elements, index }: CanonicalBasis<E>): Outcome<E> {
  return { polynomials: toPolynomials(elements), invariants: [index] };
}

/** Undefined if fibres have run together modulo the prime, or roots of f. */
export function unlessUnlucky<E>(fibres: Polynomial<E>, compute: () => Outcome<E>): Outcome<E> | undefined {
  if (euclideanGcd(fibres, fibres.derivative()).degree > 0) return undefined;
  try {
    return compute();
  } catch (error) {
    if (error instanceof RootsNeverPart || error instanceof NotSeparable) return undefined;
    throw error;
  }
}
