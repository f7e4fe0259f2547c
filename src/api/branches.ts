import { Bivariate } from "../algebra/bivariate.js";
import { type Computation, direct } from "../algebra/work.js";
import type { LocalPolynomial } from "../curve/fibre.js";
import { requireSeparable } from "../curve/separable.js";
import { branchesOf, productOf } from "../local/branches.js";
import { formatBivariate } from "../text/print.js";
import { formatRatio } from "../text/series.js";
import { checkOrder, type LocalHeader, type LocalOptions, Neighbourhood, primeAt } from "./neighbourhood.js";
import { pose, type Problem, solve } from "./problem.js";

const DEFAULT_ORDER = 10;

/** The expansions that share their rational terms, and the class of the first other one. */
export interface BranchBlock {
  readonly factor: string;
  readonly branches: string[];
}

/** The expansions that start with one exponent. It is `"infinity"` for the root y = 0. */
export interface BranchSegment {
  readonly exponent: string;
  readonly factor: string;
  readonly blocks: BranchBlock[];
}

export interface Branches extends LocalHeader {
  readonly order: number;
  /** The irreducible factors in x and y; at infinity, in the parameter and y. Their product is f. */
  readonly factors: string[];
  /** The product of the factors that miss y = 0. It and the segments are in the parameter, x − A or 1/x. */
  readonly unit: string;
  readonly segments: BranchSegment[];
}

/**
 * Factors f over the power series in x − A, by the paper's Splitting.
 *
 * @example branches("y^2 - x^2 - x^3", { order: 3 }).factors // ["y - 1/2*x^2 - x", "y + 1/2*x^2 + x"]
 */
export function branches(curve: string, options: LocalOptions = {}): Branches {
  return solve(branchesQuestion(curve, options), options);
}

export function branchesQuestion(curve: string, options: LocalOptions): Computation<Branches> {
  return pose(curve, options, (problem) => direct(() => split(problem, options)));
}

function split(problem: Problem, options: LocalOptions): Branches {
  checkOrder(options);
  const { order = DEFAULT_ORDER } = options;
  const around = new Neighbourhood(problem, primeAt(problem, options.at ?? 0));
  const { chart, parameter, field, isInfinite } = around;
  const { f, equation, variables } = problem;
  requireSeparable(f);
  const whole = f.mapTo(field.field, (row) =>
    chart.fibre.expand((isInfinite ? row.reverse(f.degreeInX) : row).scale(equation.leading.leading), order),
  );
  const segments = branchesOf(chart, whole, order);

  const one = Bivariate.term(field.field.onePolynomial);
  const local = (...factors: LocalPolynomial[]): string =>
    formatBivariate(productOf(factors, one, order), [parameter, variables[1]], field);
  const powers = [field.field.onePolynomial];
  const global = (factor: LocalPolynomial): string => {
    if (chart.fibre.isOrigin) return isInfinite ? local(factor) : formatBivariate(factor, variables, field);
    while (powers.length <= factor.degreeInX) powers.push(powers[powers.length - 1].multiply(around.difference));
    return formatBivariate(
      factor.mapRows((row) => row.combine(powers)),
      variables,
      field,
    );
  };
  const missing = segments.filter(({ exponent }) => exponent !== undefined && exponent[0] <= 0);
  return {
    ...around.header,
    order,
    factors: segments.flatMap(({ blocks }) => blocks.flat()).map(global),
    unit: local(...missing.flatMap(({ blocks }) => blocks.flat())),
    segments: segments.map(({ exponent, blocks }) => ({
      exponent: exponent === undefined ? "infinity" : formatRatio(exponent),
      factor: local(...blocks.flat()),
      blocks: blocks.map((block) => ({ factor: local(...block), branches: block.map((own) => local(own)) })),
    })),
  };
}
