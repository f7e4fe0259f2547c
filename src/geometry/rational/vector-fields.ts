import type { Bivariate } from "../../algebra/bivariate.js";
import { withinBudget } from "../../algebra/effort.js";
import { primitivePart } from "../../algebra/gcd.js";
import { Echelon } from "../../algebra/linear.js";
import type { ModularTask } from "../../algebra/modular/image.js";
import { liftAndCheck } from "../../algebra/modular/lifting.js";
import { Random } from "../../algebra/random.js";
import { complete } from "../../algebra/work.js";
import { EXACT_BUDGET } from "../../basis/driver.js";
import { MonicModel } from "../../curve/monic-model.js";
import { NotSeparable } from "../../curve/separable.js";
import { Divisor, FunctionField } from "../function-field.js";
import { interleave, separate } from "../reduced-basis.js";
import { riemannRochSpace } from "../riemann-roch.js";
import { conicThrough } from "./conic.js";

// The regular vector fields of a curve of genus 0 form the space L(−K), which maps the curve onto a conic. A field v is
// kept as v(x)·∂f/∂y. That is a polynomial whose coefficients are about as long as those of f, so few primes lift it.

/** A basis of the regular vector fields, for an absolutely irreducible f of genus 0 in characteristic 0. */
export function vectorFieldsOf<E>(f: Bivariate<E>): readonly Bivariate<E>[] {
  return (
    withinBudget(EXACT_BUDGET / 4, () => vectorFields(f)) ??
    liftAndCheck(VECTOR_FIELDS, [f], ({ polynomials }) => conicThrough(f, polynomials) !== undefined).polynomials
  );
}

function vectorFields<E>(f: Bivariate<E>): Bivariate<E>[] {
  const functionField = new FunctionField(f, new Random(0));
  const anticanonical = new Divisor<E>().add(complete(functionField.canonicalDivisor()), -1);
  const { basis } = complete(riemannRochSpace(functionField, anticanonical));
  // K is the divisor of dx/g′ for the monic model g, and g′ = a^(n − 2)·∂f/∂y.
  const model = new MonicModel(f);
  const derivative = model.equation.derivativeInY();
  const square = derivative.multiply(derivative).remainder(model.equation);
  const vectors = basis.map((element) => {
    const { numerator, denominator } = model.fromCurve(element);
    const divisor = denominator.multiply(model.power(f.degree - 2));
    const product = numerator.multiply(square).remainder(model.equation);
    return interleave(
      product.mapRows((row, j) => row.multiply(model.power(j)).divideExactly(divisor)),
      f.degree,
    );
  });
  return new Echelon(vectors).reducedBasis.map((vector) => separate(vector, f.degree));
}

const VECTOR_FIELDS: ModularTask = {
  name: "vector fields",
  run([f]) {
    if (!primitivePart(f).equals(f)) return undefined;
    try {
      const polynomials = vectorFields(f);
      return polynomials.length === 3 ? { polynomials, invariants: [] } : undefined;
    } catch (error) {
      if (error instanceof NotSeparable) return undefined;
      throw error;
    }
  },
};
