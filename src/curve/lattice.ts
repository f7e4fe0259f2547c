import { spend } from "../algebra/effort.js";
import { type Element, lowestTerms, overCommonDenominator } from "./element.js";

/** A K[x]-module of functions that grows, by a triangular basis: element i, where there is one, has degree i in y. */
export class Lattice<E> {
  readonly elements: (Element<E> | undefined)[];

  constructor(rank: number, generators: readonly Element<E>[] = []) {
    this.elements = new Array<Element<E> | undefined>(rank).fill(undefined);
    for (const generator of generators) this.insert(generator);
  }

  /** The triangular basis; undefined unless the rank is full. */
  get basis(): Element<E>[] | undefined {
    return this.elements.includes(undefined) ? undefined : (this.elements as Element<E>[]);
  }

  insert(element: Element<E>): void {
    while (!element.numerator.isZero) {
      const { degree } = element.numerator;
      const pivot = this.elements[degree];
      if (pivot === undefined) return void (this.elements[degree] = normalized(element));
      const common = overCommonDenominator(pivot, element);
      let [kept, rest] = common;
      // Euclid's algorithm on the leading coefficients.
      for (;;) {
        rest = rest.subtract(kept.scale(rest.leading.divide(kept.leading)[0]));
        spend(100 * degree);
        if (rest.degree < degree) break;
        [kept, rest] = [rest.mapRows((row) => row.scale(row.field.invert(rest.leading.leading))), kept];
      }
      if (kept !== common[0]) this.elements[degree] = normalized({ numerator: kept, denominator: common[2] });
      element = lowestTerms({ numerator: rest, denominator: common[2] });
    }
  }
}

/** In lowest terms, and with a monic leading coefficient. */
function normalized<E>(element: Element<E>): Element<E> {
  const { numerator, denominator } = lowestTerms(element);
  const inverse = numerator.field.invert(numerator.leading.leading);
  return { numerator: numerator.mapRows((row) => row.scale(inverse)), denominator };
}
