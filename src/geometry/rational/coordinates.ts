import { Bivariate } from "../../algebra/bivariate.js";
import { kernel } from "../../algebra/linear.js";
import type { ModularTask, Outcome } from "../../algebra/modular/image.js";
import { liftAndCheck } from "../../algebra/modular/lifting.js";
import type { Polynomial } from "../../algebra/polynomial.js";
import { Random } from "../../algebra/random.js";
import { resultantInY } from "../../algebra/resultant.js";
import { isParametrization, type Quotient, type RationalMap } from "./rational-map.js";

/** x and y in terms of a function t of degree 1 on the curve. */
export function coordinatesIn<E>(f: Bivariate<E>, t: Quotient<Bivariate<E>>): RationalMap<E> {
  const mapOf = ({ polynomials }: Outcome<E>): RationalMap<E> => polynomials.map((own) => [own.row(0), own.row(1)]);
  return mapOf(liftAndCheck(COORDINATES, [f, ...t], (guess) => isParametrization(f, mapOf(guess), t)));
}

const COORDINATES: ModularTask = {
  name: "coordinates",
  run(inputs) {
    const [x, y] = [inputs, inputs.map((own) => own.transpose())].map(abscissa);
    return x && y && { polynomials: [x, y].map((own) => new Bivariate(inputs[0].field, own)), invariants: [] };
  },
};

/**
 * x = P(t)/Q(t), with a monic Q. The values of t over x = c are the roots of P − c·Q, and a resultant gives that
 * polynomial up to a factor. The linear relation among three of them settles the factors.
 */
function abscissa<E>([f, numerator, denominator]: readonly Bivariate<E>[]): Quotient<Polynomial<E>> | undefined {
  const { field } = f;
  const random = new Random(0);
  const [a, b, c] = [0, 1, 2].map(() => field.random(random));
  const fibres = [a, b, c].map((value) => {
    const [fibre, top, bottom] = [f, numerator, denominator].map((own) => own.evaluateInX(value));
    if (fibre.degree < f.degree) return field.zeroPolynomial;
    return resultantInY(Bivariate.inY(fibre), new Bivariate(field, [top, bottom.negate()]).transpose());
  });
  const relations = kernel(fibres);
  if (relations.length !== 1 || relations[0].order > 0) return undefined;
  // (b − c)(P − aQ) + (c − a)(P − bQ) + (a − b)(P − cQ) = 0.
  const overA = fibres[0].scale(field.multiply(relations[0].coefficient(0), field.subtract(c, a)));
  const overB = fibres[1].scale(field.multiply(relations[0].coefficient(1), field.subtract(b, c)));
  const [P, Q] = [overA.scale(b).subtract(overB.scale(a)), overA.subtract(overB)];
  return Q.isZero ? undefined : [P.scale(field.invert(Q.leading)), Q.monic()];
}
