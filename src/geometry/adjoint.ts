import { Bivariate } from "../algebra/bivariate.js";
import { withinBudget } from "../algebra/effort.js";
import { Extension } from "../algebra/extension.js";
import { isIrreducible } from "../algebra/factor/factor.js";
import type { ModularTask, Outcome } from "../algebra/modular/image.js";
import { liftFromPrimes } from "../algebra/modular/lifting.js";
import { heightOf } from "../algebra/modular/reduction.js";
import { monomial } from "../algebra/polynomial.js";
import { Random } from "../algebra/random.js";
import { complete, type Computation } from "../algebra/work.js";
import { EXACT_BUDGET } from "../basis/driver.js";
import { hermiteForm, jumpsOf } from "../basis/triangular.js";
import { overBaseField } from "../curve/base-field.js";
import { conductorOverDenominator } from "../curve/conductor.js";
import { Order } from "../curve/order.js";
import { NotSeparable } from "../curve/separable.js";
import { invariant } from "../errors.js";
import { finiteClosure, infiniteClosure } from "./closures.js";
import { type Form, GradedIdeal, monomialsBelow } from "./graded-ideal.js";
import { projectionOf, totalDegree } from "./projection.js";
import { reducedBasis } from "./reduced-basis.js";
import { separableParts } from "./square-free.js";

// Once the curve is monic in y, the adjoint ideal modulo the equation is a free module over K[x, z]. Its basis is that
// of the conductor, reduced against the conductor at infinity. So no Gröbner basis is needed.

/** Minimal generators of the conductor or of the adjoint ideal, or a basis of the adjoint forms of one degree. */
export type AdjointRequest = "conductor" | "adjoint" | number;

export interface Forms<E> {
  readonly forms: readonly Form<E>[];
  readonly isProved: boolean;
}

/** For any square-free equation. */
export function* adjointsOf<E>(equation: Bivariate<E>, request: AdjointRequest, random: Random): Computation<Forms<E>> {
  separableParts(equation);
  if (equation.field.characteristic > 0n) return adjoints(equation, request, random);
  const exact = withinBudget(EXACT_BUDGET / 2, () => adjoints(equation, request, random));
  if (exact) return exact;
  const [task, degree] = typeof request === "number" ? [ADJOINT_TASKS.forms, request] : [ADJOINT_TASKS[request], 0];
  const inputs = [equation, Bivariate.term(monomial(equation.field, degree))];
  const { polynomials, invariants } = yield* liftFromPrimes(task, inputs, random, (guess) =>
    doubtAbout(guess, equation),
  );
  return { forms: polynomials.map((polynomial, i) => ({ polynomial, degree: invariants[i] })), isProved: false };
}

function adjoints<E>(equation: Bivariate<E>, request: AdjointRequest, random: Random): Forms<E> {
  const projection = projectionOf(equation, request === "conductor");
  if (projection === undefined) return overExtension(equation, request, random);
  const { forms, isProved } = moduleBasis(projection.equation, request === "conductor", random);
  const { degree } = projection.equation;
  const ideal = new GradedIdeal<E>();
  for (let m = 0; m <= (typeof request === "number" ? request : degree); m++) {
    const dimension = forms.reduce(
      (total, form) => total + Math.max(0, m - form.degree + 1),
      monomialsBelow(m - degree + 1),
    );
    const own = forms.filter((form) => form.degree === m).map((form) => () => projection.restore(form.polynomial, m));
    ideal.rise(dimension, m === degree ? [...own, () => equation] : own);
    if (typeof request !== "number" && dimension === monomialsBelow(m + 1)) break;
  }
  return { forms: typeof request === "number" ? ideal.basis : ideal.generators, isProved };
}

/** For an equation that is monic in y of its full degree. */
function moduleBasis<E>(equation: Bivariate<E>, isAffine: boolean, random: Random): Forms<E> {
  const { order, isProved } = complete(finiteClosure(equation, random));
  const { order: infinite, weight } = isAffine
    ? { order: Order.above(equation), weight: 1 }
    : infiniteClosure(equation);
  const basis = reducedBasis(conductorModule(order), conductorModule(infinite), weight);
  const shift = order.denominator.degree + infinite.denominator.degree + (1 - weight) * (equation.degree - 1);
  return { forms: basis.map(({ numerator, degree }) => ({ polynomial: numerator, degree: degree + shift })), isProved };
}

function conductorModule<E>(order: Order<E>): Order<E> {
  return Order.above(order.equation, hermiteForm(jumpsOf(conductorOverDenominator(order)), order.rank));
}

/** A tiny field may have no centre to project from. Canonical results over an extension lie in the field itself. */
function overExtension<E>(equation: Bivariate<E>, request: AdjointRequest, random: Random): Forms<E> {
  const { field } = equation;
  let modulus = field.onePolynomial;
  while (!isIrreducible(modulus)) modulus = field.polynomial([field.random(random), field.random(random), field.one]);
  const larger = new Extension(modulus);
  const embedded = equation.mapTo(larger, (row) => row.map(larger, (c) => larger.embed(c)));
  const forms = adjoints(embedded, request, random).forms.map(({ polynomial, degree }) => {
    const below = overBaseField(polynomial);
    invariant(below, "a canonical form is defined over the field of the curve");
    return { polynomial: below.f as Bivariate<E>, degree };
  });
  return { forms, isProved: true };
}

/** The second input is x to the power of the degree, where one is asked for. */
function taskFor(name: string, request: (degree: number) => AdjointRequest): ModularTask {
  return {
    name,
    run([equation, { degreeInX }]) {
      try {
        separableParts(equation);
      } catch (error) {
        if (error instanceof NotSeparable) return undefined;
        throw error;
      }
      const { forms } = adjoints(equation, request(degreeInX), new Random(0));
      return { polynomials: forms.map(({ polynomial }) => polynomial), invariants: forms.map(({ degree }) => degree) };
    },
  };
}

export const ADJOINT_TASKS = {
  conductor: taskFor("conductor", () => "conductor"),
  adjoint: taskFor("adjoint ideal", () => "adjoint"),
  forms: taskFor("adjoint forms", (degree) => degree),
};

/** The bits of the integers that a prime must divide to confirm wrong forms; docs/correctness.md derives them. */
function doubtAbout<E>({ polynomials }: Outcome<E>, equation: Bivariate<E>): number {
  const degree = totalDegree(equation) + 1;
  const moved = (g: Bivariate<E>): number => heightOf(g) + 5 * totalDegree(g) * Math.log2(degree);
  const fibreHeight = 2 * degree * (moved(equation) + Math.log2(degree)) + degree ** 2;
  const guessHeight = polynomials.reduce((most, g) => Math.max(most, moved(g)), 0);
  return (degree + 3) * degree ** 2 * fibreHeight + 2 * degree * guessHeight;
}
