import { Bivariate } from "../algebra/bivariate.js";
import { spend } from "../algebra/effort.js";
import { extendedGcd } from "../algebra/euclid.js";
import type { Polynomial } from "../algebra/polynomial.js";
import { type Element, lowestTerms, overCommonDenominator } from "./element.js";

/** A K[x]-module of functions that grows, by a triangular basis: element i, where there is one, has degree i in y. */
export class Lattice<E> {
  readonly elements: (Element<E> | undefined)[];

  /** With a monic `floor`, the module also holds floor·K[x][y]. That bounds the degrees on the way. */
  constructor(
    rank: number,
    generators: readonly Element<E>[] = [],
    private readonly floor?: Polynomial<E>,
  ) {
    this.elements = Array.from(
      { length: rank },
      (_, i) => floor && { numerator: Bivariate.term(floor, i), denominator: floor.field.onePolynomial },
    );
    for (const generator of generators) this.insert(generator);
  }

  /** The triangular basis; undefined unless the rank is full. */
  get basis(): Element<E>[] | undefined {
    return this.elements.includes(undefined) ? undefined : (this.elements as Element<E>[]);
  }

  /** True if the module grew. */
  insert(element: Element<E>): boolean {
    let hasGrown = false;
    for (element = this.reduced(element); !element.numerator.isZero;) {
      const { degree } = element.numerator;
      const pivot = this.elements[degree];
      if (pivot === undefined) {
        this.elements[degree] = normalized(element);
        return true;
      }
      const [kept, other, denominator] = overCommonDenominator(pivot, element);
      const [quotient, rest] = other.leading.divide(kept.leading);
      let lower = other.subtract(kept.scale(quotient));
      spend(100 * degree);
      if (!rest.isZero) {
        const { gcd, cofactor } = extendedGcd(rest, kept.leading);
        const share = gcd.subtract(cofactor.multiply(rest)).divideExactly(kept.leading);
        const numerator = lower.scale(cofactor).add(kept.scale(share));
        this.elements[degree] = normalized(this.reduced({ numerator, denominator }));
        lower = lower.scale(kept.leading.divideExactly(gcd)).subtract(kept.scale(rest.divideExactly(gcd)));
        hasGrown = true;
      }
      element = this.reduced({ numerator: lower, denominator });
    }
    return hasGrown;
  }

  private reduced(element: Element<E>): Element<E> {
    if (this.floor === undefined) return lowestTerms(element);
    const { numerator, denominator } = element;
    const modulus = this.floor.multiply(denominator);
    return lowestTerms({ numerator: numerator.mapRows((row) => row.remainder(modulus)), denominator });
  }
}

/** In lowest terms, and with a monic leading coefficient. */
function normalized<E>(element: Element<E>): Element<E> {
  const { numerator, denominator } = lowestTerms(element);
  const inverse = numerator.field.invert(numerator.leading.leading);
  return { numerator: numerator.mapRows((row) => row.scale(inverse)), denominator };
}
