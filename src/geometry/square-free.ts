import { Bivariate } from "../algebra/bivariate.js";
import { squareFreeDecomposition } from "../algebra/factor/square-free.js";
import { contentInX, primitivePart } from "../algebra/gcd.js";
import { exactQuotient, NotSeparable, requireSeparable } from "../curve/separable.js";

/**
 * Cuts a curve into its vertical lines, and parts that are primitive and separable in y. The components that are
 * inseparable in y come with x and y exchanged. Throws NotSeparable if a factor is repeated.
 */
export function separableParts<E>(equation: Bivariate<E>): { lines: number; parts: Bivariate<E>[] } {
  const content = contentInX(equation);
  const repeated = squareFreeDecomposition(content).find(({ multiplicity }) => multiplicity > 1);
  if (repeated) throw new NotSeparable(Bivariate.term(repeated.factor), true);
  const f = primitivePart(equation);
  try {
    requireSeparable(f);
    return { lines: content.degree, parts: [f] };
  } catch (error) {
    if (!(error instanceof NotSeparable) || error.isRepeated) throw error;
    const factor = error.factor as Bivariate<E>;
    const parts = [exactQuotient(f, factor), factor.transpose()].filter(({ degree }) => degree > 0);
    return { lines: content.degree, parts: parts.map(primitivePart) };
  }
}
