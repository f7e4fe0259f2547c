import type { Bivariate } from "../algebra/bivariate.js";
import { Extension } from "../algebra/extension.js";
import type { Polynomial } from "../algebra/polynomial.js";

export interface OverBaseField<E> {
  readonly f: Bivariate<unknown>;
  embed(polynomial: Polynomial<unknown>): Polynomial<E>;
}

/** f over the field below its own, if that holds all its coefficients. */
export function overBaseField<E>(f: Bivariate<E>): OverBaseField<E> | undefined {
  const { field } = f;
  if (!(field instanceof Extension)) return undefined;
  const own = f as Bivariate<unknown> as Bivariate<Polynomial<unknown>>;
  if (own.rows.some((row) => row.coefficients(row.order).some(({ degree }) => degree > 0))) return undefined;
  return {
    f: own.mapTo(field.base, (row) => row.map(field.base, (c) => c.coefficient(0))),
    embed: (polynomial) => polynomial.map(f.field, (c) => field.embed(c) as E),
  };
}
