import type { Bivariate } from "../algebra/bivariate.js";
import { factor, irreducibleFactors } from "../algebra/factor/factor.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import { resultantInY } from "../algebra/resultant.js";
import type { Computation } from "../algebra/work.js";
import { chartAt } from "../curve/chart.js";
import { requireSeparable } from "../curve/separable.js";
import { type Candidates, singularFibres } from "../curve/singular-fibres.js";
import { invariant } from "../errors.js";
import { Place } from "./place.js";

/** The multiplicities of finitely many places of one FunctionField. */
export class Divisor<E> extends Map<Place<E>, number> {
  /** Adds a multiple of some terms in place. */
  add(terms: Iterable<readonly [Place<E>, number]>, multiple = 1): this {
    for (const [place, count] of terms) {
      const total = (this.get(place) ?? 0) + multiple * count;
      if (total === 0) this.delete(place);
      else this.set(place, total);
    }
    return this;
  }

  get degree(): number {
    return [...this].reduce((total, [{ degree }, count]) => total + degree * count, 0);
  }
}

/** The algebra K(x)[y]/(f). It finds each place once, so that places can be compared by identity. */
export class FunctionField<E> {
  private readonly known: { at: Polynomial<E> | "infinity"; places: Place<E>[] }[] = [];
  private candidates: Candidates<E> | undefined = undefined;

  /** f is primitive, with a monic leading coefficient. */
  constructor(
    readonly f: Bivariate<E>,
    readonly random: Random,
  ) {
    requireSeparable(f);
  }

  /** False once a result has rested on singular fibres that were lifted from primes. */
  get isProved(): boolean {
    return this.candidates?.isProved ?? true;
  }

  *singularFibres(): Computation<Polynomial<E>> {
    return (this.candidates ??= yield* singularFibres(this.f, this.random)).polynomial;
  }

  placesOver(at: Polynomial<E> | "infinity"): Place<E>[] {
    const found = this.known.find((own) =>
      at === "infinity" || own.at === "infinity" ? at === own.at : at.equals(own.at),
    );
    if (found) return found.places;
    const places = Place.allOver(chartAt(this.f, at));
    this.known.push({ at, places });
    return places;
  }

  /** The divisor of a polynomial in x and y that vanishes on no component. */
  divisorOf(polynomial: Bivariate<E>): Divisor<E> {
    const { f } = this;
    const norm = polynomial.degree === 0 ? polynomial.leading : resultantInY(f, polynomial).multiply(f.leading);
    const places = [...factor(norm).map((own) => own.factor), "infinity" as const].flatMap((at) => this.placesOver(at));
    const divisor = new Divisor<E>().add(places.map((place) => [place, place.leadingTerm(polynomial).value]));
    invariant(divisor.degree === 0, "a principal divisor has degree 0");
    return divisor;
  }

  /** The divisor of dx/(∂g/∂z), for the monic model g(x, z). It lies over the singular fibres and infinity alone. */
  *canonicalDivisor(): Computation<Divisor<E>> {
    const primes = irreducibleFactors(yield* this.singularFibres());
    const terms = [...primes, "infinity" as const]
      .flatMap((at) => this.placesOver(at))
      .map((place) => {
        const { weight } = place.chart;
        const order = weight === undefined ? 0 : weight * (this.f.degree - 1) - 2;
        return [place, order * place.ramification - place.conductorExponent] as const;
      });
    return new Divisor<E>().add(terms);
  }
}
