import type { Computation } from "../algebra/work.js";
import type { Divisor as FieldDivisor } from "../geometry/function-field.js";
import { riemannRochSpace } from "../geometry/riemann-roch.js";
import { formatDivisor } from "../text/divisor.js";
import { formatPolynomial } from "../text/print.js";
import type { Fraction } from "./basis.js";
import { type CurveOptions, type Proof, proofOf, type ResultHeader } from "./options.js";
import { byName, PlaceNames } from "./place-names.js";
import { describePlace, type Place } from "./places.js";
import { pose, solve } from "./problem.js";

interface DivisorHeader extends ResultHeader {
  /** The divisor as a sum of places. */
  readonly divisor: string;
  readonly degree: number;
  readonly proof: Proof;
  readonly ignoredFactor?: string;
}

export interface Divisor extends DivisorHeader {
  readonly places: (Place & { readonly multiplicity: number })[];
}

export interface RiemannRochSpace extends DivisorHeader {
  readonly dimension: number;
  readonly basis: Fraction[];
}

type Asked = CurveOptions & { readonly divisor?: string };

/**
 * Writes a divisor as a sum of places. `K` is a canonical divisor, and `div(h)` that of a function.
 *
 * @example divisor("y^2 - x^3 + x", "div(x)").divisor // "2*P(0, 0) - 2*P(inf)"
 */
export function divisor(curve: string, expression: string, options: CurveOptions = {}): Divisor {
  return solve(divisorQuestion(curve, { ...options, divisor: expression }), options);
}

/**
 * A basis of L(D), the functions h with div(h) + D ≥ 0.
 *
 * @example riemannRoch("y^2 - x^3 + x", "3*P(inf)").dimension // 3
 */
export function riemannRoch(curve: string, expression: string, options: CurveOptions = {}): RiemannRochSpace {
  return solve(riemannRochQuestion(curve, { ...options, divisor: expression }), options);
}

export function divisorQuestion(curve: string, options: Asked): Computation<Divisor> {
  return pose(curve, options, function* (problem): Computation<Divisor> {
    const names = new PlaceNames(problem);
    const described = describe(names, yield* names.readDivisor(options.divisor));
    return { ...problem.header, ...described, proof: proofOf(names.functionField), ...problem.ignoredFactor };
  });
}

export function riemannRochQuestion(curve: string, options: Asked): Computation<RiemannRochSpace> {
  return pose(curve, options, function* (problem): Computation<RiemannRochSpace> {
    const names = new PlaceNames(problem);
    const given = yield* names.readDivisor(options.divisor);
    const space = yield* riemannRochSpace(names.functionField, given);
    const { divisor: text, degree } = describe(names, given);
    return {
      ...problem.header,
      divisor: text,
      degree,
      dimension: space.basis.length,
      basis: space.basis.map(({ numerator, denominator }) => ({
        numerator: problem.format(numerator),
        denominator: formatPolynomial(denominator, problem.variables[0], problem.field),
      })),
      proof: proofOf(space),
      ...problem.ignoredFactor,
    };
  });
}

function describe(names: PlaceNames, given: FieldDivisor<unknown>): Pick<Divisor, "divisor" | "degree" | "places"> {
  const places = [...given]
    .map(([place, multiplicity]) => ({ named: names.nameOf(place), multiplicity }))
    .sort((a, b) => byName(a.named, b.named))
    .map(({ named, multiplicity }) => ({ ...describePlace(named), multiplicity }));
  return { divisor: formatDivisor(places), degree: given.degree, places };
}
