import { Bivariate } from "../algebra/bivariate.js";
import { withinBudget } from "../algebra/effort.js";
import { Extension } from "../algebra/extension.js";
import { isIrreducible } from "../algebra/factor/factor.js";
import type { ModularTask, Outcome } from "../algebra/modular/image.js";
import { liftFromPrimes } from "../algebra/modular/lifting.js";
import { heightOf } from "../algebra/modular/reduction.js";
import { monomial, type Polynomial } from "../algebra/polynomial.js";
import type { Random } from "../algebra/random.js";
import type { Computation } from "../algebra/work.js";
import { EXACT_BUDGET, EXACT_FIBRES, HENSEL, unluckyBits } from "../basis/driver.js";
import { unlessUnlucky } from "../basis/modular.js";
import { hermiteForm, inMonicModel, jumpsOf } from "../basis/triangular.js";
import { overBaseField } from "../curve/base-field.js";
import { chartAtInfinity } from "../curve/chart.js";
import { conductorOverDenominator } from "../curve/conductor.js";
import { Order } from "../curve/order.js";
import { requireSquareFree } from "../curve/separable.js";
import { singularFibres } from "../curve/singular-fibres.js";
import { invariant } from "../errors.js";
import { infiniteClosure } from "./closures.js";
import { type Form, GradedIdeal, monomialsBelow } from "./graded-ideal.js";
import { type Projection, projectionOf } from "./projection.js";
import { reducedBasis } from "./reduced-basis.js";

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
  requireSquareFree(equation);
  const projection = projectionOf(equation, request === "conductor");
  if (projection === undefined) return yield* overExtension(equation, request, random);
  const { polynomial: fibres, isProved } = yield* singularFibres(projection.equation, random);
  const compute = (): Form<E>[] => adjoints(equation, projection, fibres, request);
  if (equation.field.characteristic > 0n) return { forms: compute(), isProved };
  const exact = fibres.degree <= EXACT_FIBRES && withinBudget(EXACT_BUDGET, compute);
  if (exact) return { forms: exact, isProved };

  const [task, degree] = typeof request === "number" ? [ADJOINT_TASKS.forms, request] : [ADJOINT_TASKS[request], 0];
  const inputs = [
    equation,
    projection.equation,
    ...[fibres, monomial(equation.field, degree)].map((own) => Bivariate.term(own)),
  ];
  const doubt = (guess: Outcome<E>): number => doubtAbout(guess, projection.equation, fibres);
  const { polynomials, invariants } = yield* liftFromPrimes(task, inputs, random, doubt);
  return { forms: polynomials.map((polynomial, i) => ({ polynomial, degree: invariants[i] })), isProved: false };
}

function adjoints<E>(
  equation: Bivariate<E>,
  projection: Projection<E>,
  fibres: Polynomial<E>,
  request: AdjointRequest,
): Form<E>[] {
  const forms = moduleBasis(projection.equation, fibres, request === "conductor");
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
  return typeof request === "number" ? ideal.basis : ideal.generators;
}

/** For an equation that is monic in y of its full degree. */
function moduleBasis<E>(equation: Bivariate<E>, fibres: Polynomial<E>, isAffine: boolean): Form<E>[] {
  const order = inMonicModel(equation, HENSEL.basis(equation, fibres));
  const { order: infinite, weight } = isAffine
    ? { order: Order.above(equation), weight: 1 }
    : infiniteClosure(equation);
  const basis = reducedBasis(conductorModule(order), conductorModule(infinite), weight);
  const shift = order.denominator.degree + infinite.denominator.degree + (1 - weight) * (equation.degree - 1);
  return basis.map(({ numerator, degree }) => ({ polynomial: numerator, degree: degree + shift }));
}

function conductorModule<E>(order: Order<E>): Order<E> {
  return Order.above(order.equation, hermiteForm(jumpsOf(conductorOverDenominator(order)), order.rank));
}

/** A tiny field may have no centre to project from. Canonical results over an extension lie in the field itself. */
function* overExtension<E>(equation: Bivariate<E>, request: AdjointRequest, random: Random): Computation<Forms<E>> {
  const { field } = equation;
  let modulus = field.onePolynomial;
  while (!isIrreducible(modulus)) modulus = field.polynomial([field.random(random), field.random(random), field.one]);
  const larger = new Extension(modulus);
  const embedded = equation.mapTo(larger, (row) => row.map(larger, (c) => larger.embed(c)));
  const forms = (yield* adjointsOf(embedded, request, random)).forms.map(({ polynomial, degree }) => {
    const below = overBaseField(polynomial);
    invariant(below, "a canonical form is defined over the field of the curve");
    return { polynomial: below.f as Bivariate<E>, degree };
  });
  return { forms, isProved: true };
}

/** The inputs are the equation, its projection, the fibres of that, and x to the degree that is asked for. */
function taskFor(name: string, request: (degree: number) => AdjointRequest): ModularTask {
  return {
    name,
    run([equation, moved, { leading: fibres }, { degreeInX }]) {
      const projection = projectionOf(equation, request(degreeInX) === "conductor");
      if (!projection?.equation.equals(moved)) return undefined;
      return unlessUnlucky(fibres, () => {
        const forms = adjoints(equation, projection, fibres, request(degreeInX));
        return {
          polynomials: forms.map(({ polynomial }) => polynomial),
          invariants: forms.map(({ degree }) => degree),
        };
      });
    },
  };
}

export const ADJOINT_TASKS = {
  conductor: taskFor("conductor", () => "conductor"),
  adjoint: taskFor("adjoint ideal", () => "adjoint"),
  forms: taskFor("adjoint forms", (degree) => degree),
};

/** The bits of the integers that a prime must divide to confirm wrong forms; docs/correctness.md derives them. */
function doubtAbout<E>({ polynomials }: Outcome<E>, f: Bivariate<E>, fibres: Polynomial<E>): number {
  const { degree } = f;
  const { equation, fibre } = chartAtInfinity(f);
  const top = polynomials.reduce((most, h) => Math.max(most, h.totalDegree), 0);
  const height = polynomials.reduce((most, h) => Math.max(most, heightOf(h)), 0) + top * Math.log2(2 * degree + 2);
  const division = (top + degree + fibres.degree) * (heightOf(Bivariate.term(fibres)) + 2);
  const wrongForm = 2 * degree * (height + 2 * (heightOf(f) + Math.log2(degree)) + division);
  const spareGenerator = monomialsBelow(top + 1) * height;
  return unluckyBits(f, fibres) + unluckyBits(equation, fibre.prime) + wrongForm + spareGenerator;
}
