import type { Bivariate } from "../algebra/bivariate.js";
import { withinBudget } from "../algebra/effort.js";
import { Echelon } from "../algebra/linear.js";
import type { ModularTask } from "../algebra/modular/image.js";
import { liftAndCheck } from "../algebra/modular/lifting.js";
import { EXACT_BUDGET } from "../basis/driver.js";
import { toElements, toPolynomials } from "../basis/modular.js";
import { Order } from "../curve/order.js";
import { coordinatesAtInfinity, interleave, reducedBasis, separate } from "./reduced-basis.js";

/**
 * The members of a module over K[x] that lie in x^room times a module at infinity, as for `reducedBasis`.
 * They come as numerators over the denominator of the first, in reduced echelon form.
 */
export function intersection<E>(finite: Order<E>, infinite: Order<E>, weight: number, room: number): Bivariate<E>[] {
  const { equation, denominator, elements } = finite;
  const budget = equation.field.characteristic > 0n ? Infinity : EXACT_BUDGET;
  const exact = withinBudget(budget, () => echelonForm(finite, infinite, weight, room));
  if (exact) return exact;

  const task: ModularTask = {
    name: "intersection",
    run([reduced, ...polynomials]) {
      const all = toElements(polynomials);
      const [here, there] = [all.slice(0, elements.length), all.slice(elements.length)].map((own) =>
        Order.above(reduced, own),
      );
      return { polynomials: echelonForm(here, there, weight, room), invariants: [] };
    },
  };
  const isMember = (numerator: Bivariate<E>): boolean => {
    const { coordinates, pole } = coordinatesAtInfinity(numerator, infinite, weight);
    const isSmall = coordinates.rows.every(({ order }) => pole - order <= room + denominator.degree);
    return isSmall && finite.coordinates({ numerator, denominator }, denominator.field.onePolynomial) !== undefined;
  };
  // No prime lowers the dimension, so a guess that lies in both modules is right.
  const inputs = [equation, ...toPolynomials([...elements, ...infinite.elements])];
  return [...liftAndCheck(task, inputs, ({ polynomials }) => polynomials.every(isMember)).polynomials];
}

function echelonForm<E>(finite: Order<E>, infinite: Order<E>, weight: number, room: number): Bivariate<E>[] {
  const { rank } = finite;
  const space = new Echelon<E>();
  for (const { numerator, degree } of reducedBasis(finite, infinite, weight).filter((own) => own.degree <= room)) {
    const vector = interleave(numerator, rank);
    for (let k = 0; k + degree <= room; k++) space.insert(vector.shift(k * rank));
  }
  return space.reducedBasis.map((vector) => separate(vector, rank));
}
