import { gcd } from "../algebra/gcd.js";
import { product } from "../algebra/polynomial.js";
import type { Computation } from "../algebra/work.js";
import { basisOver } from "../basis/driver.js";
import { glue, sumOfOrders } from "../basis/glue.js";
import { inMonicModel } from "../basis/triangular.js";
import { type Element, lowestTerms } from "../curve/element.js";
import { MonicModel } from "../curve/monic-model.js";
import { Order } from "../curve/order.js";
import { type LocalBasis, localIdeal } from "../local/contribution.js";
import type { Divisor, FunctionField } from "./function-field.js";
import { intersection } from "./intersection.js";
import type { Place } from "./place.js";

/** Hess's method: L(D) is where the ideal of the finite part of D meets that of its infinite part. */
export function* riemannRochSpace<E>(
  functionField: FunctionField<E>,
  divisor: Divisor<E>,
): Computation<{ basis: Element<E>[]; isProved: boolean }> {
  const { f, random } = functionField;
  const { field, degree: rank } = f;
  const model = new MonicModel(f);
  const charts = new Set([...divisor.keys()].map(({ chart }) => chart).filter(({ weight }) => weight === undefined));
  const primes = [...charts].map(({ fibre }) => fibre.prime);
  const ideals = primes.map((prime) => idealAt(functionField.placesOver(prime), divisor));

  const singular = yield* functionField.singularFibres();
  const elsewhere = yield* basisOver(f, singular.divideExactly(gcd(singular, product(field, primes))), random);
  const modules = [inMonicModel(f, elsewhere), Order.above(model.equation, glue(ideals, rank))];
  const finite = sumOfOrders(
    model.equation,
    modules.filter(({ denominator }) => denominator.degree > 0),
  );
  const [zeros, poles] = [-1, 1].map((sign) =>
    product(
      field,
      ideals.map(({ fibre, pole }) => fibre.prime.power(Math.max(0, sign * pole))),
    ),
  );

  const places = functionField.placesOver("infinity");
  const atInfinity = idealAt(places, divisor);
  const infinite = Order.above(model.equation, glue([atInfinity], rank));
  const room = atInfinity.pole + poles.degree - zeros.degree;

  const denominator = finite.denominator.multiply(poles);
  const basis = intersection(finite, infinite, places[0].chart.weight ?? 0, room).map((numerator) =>
    lowestTerms({
      numerator: numerator.mapRows((row, j) => row.multiply(model.power(j).multiply(zeros))),
      denominator,
    }),
  );
  return { basis, isProved: elsewhere.isProved && functionField.isProved };
}

/** The functions that D allows over one fibre: a module that holds 1 and y, divided by t^pole. */
function idealAt<E>(places: readonly Place<E>[], divisor: Divisor<E>): LocalBasis<E> & { pole: number } {
  const allowed = places.map((place) => divisor.get(place) ?? 0);
  const pole = Math.min(...places.map(({ ramification }, i) => Math.floor(allowed[i] / ramification)));
  const offsets = places.map(({ ramification }, i) => allowed[i] - pole * ramification);
  const [{ chart, ladders }] = places;
  return { fibre: chart.fibre, jumps: localIdeal(ladders, offsets), pole };
}
