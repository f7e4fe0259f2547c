import type { Computation } from "../algebra/work.js";
import { InputError, invariant } from "../errors.js";
import { adjointsOf } from "../geometry/adjoint.js";
import { genusOf } from "../geometry/genus.js";
import { checkLimit, resolveLimits } from "../text/limits.js";
import { formatForm } from "../text/print.js";
import { freshName } from "../text/tower.js";
import { type CurveOptions, type Proof, proofOf, type ResultHeader } from "./options.js";
import { pose, solve } from "./problem.js";

/** About what one form of an answer takes. */
const BYTES_PER_FORM = 200;

export interface Conductor extends ResultHeader {
  /** They generate an ideal of K[x, y] that holds f. */
  readonly generators: string[];
  readonly proof: Proof;
}

export interface AdjointOptions extends CurveOptions {
  /** Asks for a basis of the adjoint forms of this degree, in place of generators of the ideal. */
  readonly degree?: number;
}

export interface Adjoint extends ResultHeader {
  /** The name of the third coordinate. */
  readonly homogenizingVariable: string;
  readonly degree?: number;
  /** Minimal homogeneous generators; with the option `degree`, a basis of the forms of that degree. */
  readonly generators: string[];
  readonly proof: Proof;
}

export interface Differentials extends ResultHeader {
  /** The h of a basis h·dx/(∂f/∂y), which is −h·dy/(∂f/∂x). There are as many as the genus says. */
  readonly numerators: string[];
  readonly proof: Proof;
}

/**
 * The conductor of the coordinate ring in its normalization.
 *
 * @example conductor("y^2 - x^5").generators // ["y", "x^2"]
 */
export function conductor(curve: string, options: CurveOptions = {}): Conductor {
  return solve(conductorQuestion(curve, options), options);
}

/**
 * The saturated Gorenstein adjoint ideal of the projective curve.
 *
 * @example adjoint("y^2 - x^3").generators // ["x", "y"]
 */
export function adjoint(curve: string, options: AdjointOptions = {}): Adjoint {
  return solve(adjointQuestion(curve, options), options);
}

/**
 * A basis of the regular differentials.
 *
 * @example differentials("y^2 - x^5 - 1").numerators // ["1", "x"]
 */
export function differentials(curve: string, options: CurveOptions = {}): Differentials {
  return solve(differentialsQuestion(curve, options), options);
}

export function conductorQuestion(curve: string, options: CurveOptions): Computation<Conductor> {
  return pose(curve, options, function* (problem): Computation<Conductor> {
    const result = yield* adjointsOf(problem.equation, "conductor", problem.random);
    const generators = result.forms.map(({ polynomial }) => problem.format(polynomial));
    return { ...problem.header, generators, proof: proofOf(result) };
  });
}

export function adjointQuestion(curve: string, options: AdjointOptions): Computation<Adjoint> {
  return pose(curve, options, function* ({ equation, random, header, variables, field }): Computation<Adjoint> {
    const { degree } = options;
    if (degree !== undefined && !(Number.isInteger(degree) && degree >= 0)) {
      throw new InputError("option", "The degree must be an integer of at least 0.");
    }
    checkLimit(resolveLimits(options.limits), "expandedSize", (BYTES_PER_FORM * (degree ?? 0) ** 2) / 2);
    const result = yield* adjointsOf(equation, degree ?? "adjoint", random);
    const third = freshName("zwh", [...variables, field.generator]);
    return {
      ...header,
      homogenizingVariable: third,
      ...(degree !== undefined && { degree }),
      generators: result.forms.map((form) => formatForm(form.polynomial, form.degree, [...variables, third], field)),
      proof: proofOf(result),
    };
  });
}

export function differentialsQuestion(curve: string, options: CurveOptions): Computation<Differentials> {
  return pose(curve, options, function* (problem): Computation<Differentials> {
    const { equation, random } = problem;
    const expected = yield* genusOf(equation, random);
    const degree = equation.totalDegree - 3;
    const { forms, isProved } =
      degree < 0 ? { forms: [], isProved: true } : yield* adjointsOf(equation, degree, random);
    invariant(forms.length === expected.genus, "there are as many regular differentials as the genus says");
    const numerators = forms.map(({ polynomial }) => problem.format(polynomial));
    return { ...problem.header, numerators, proof: proofOf({ isProved }) };
  });
}
