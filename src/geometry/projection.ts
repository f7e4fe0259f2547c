import type { Bivariate } from "../algebra/bivariate.js";
import { Random } from "../algebra/random.js";
import { commonFactor } from "../curve/separable.js";
import { translate } from "../local/substitution.js";

// A form of degree m in x, y and z is kept as its value at z = 1.

/** Beyond this many centres, the field is taken to be too small for one. */
const CENTRES = 40;

/** A linear change of coordinates, after which the curve is monic in y of its full degree, and separable. */
export interface Projection<E> {
  readonly equation: Bivariate<E>;
  /** A form of the given degree in the new coordinates, written in the old ones. */
  restore(form: Bivariate<E>, degree: number): Bivariate<E>;
}

/** With `keepsInfinity` the line z = 0 stays where it is. Undefined if no rational centre was found. */
export function projectionOf<E>(f: Bivariate<E>, keepsInfinity: boolean): Projection<E> | undefined {
  const { field } = f;
  const degree = f.totalDegree;
  const fits = (g: Bivariate<E>): boolean => g.degree === degree && commonFactor(g, g.derivativeInY()).degree === 0;
  const monic = (g: Bivariate<E>): Bivariate<E> => g.mapRows((row) => row.scale(field.invert(g.leading.leading)));
  // The centres on the axes keep a sparse curve sparse.
  if (fits(f)) return { equation: monic(f), restore: (form) => form };
  if (fits(f.transpose())) return { equation: monic(f.transpose()), restore: (form) => form.transpose() };
  const random = new Random(0);
  // In a large characteristic the centres come in the same order as over Q, so that almost every prime picks the same.
  const isRoomy = field.characteristic === 0n || field.characteristic > 2 * degree;
  for (let tries = 1; tries <= (isRoomy ? degree + 1 : CENTRES); tries++) {
    const a = isRoomy ? field.fromInteger(tries) : field.random(random);
    const b = keepsInfinity || isRoomy || tries < 4 ? field.zero : field.random(random);
    const moved = shear(f, degree, a, b);
    if (!fits(moved)) continue;
    return { equation: monic(moved), restore: (form, own) => shear(form, own, field.negate(a), field.negate(b)) };
  }
  return undefined;
}

/** form(x + a·y, y, z + b·y), which is a translation in the chart y = 1. */
function shear<E>(form: Bivariate<E>, degree: number, a: E, b: E): Bivariate<E> {
  const reflect = (byPowersOfX: Bivariate<E>): Bivariate<E> =>
    byPowersOfX.mapRows((column, i) => column.reverse(degree - i));
  let chart = translate(reflect(form.transpose()), a) as Bivariate<E>;
  if (!form.field.isZero(b)) chart = (translate(chart.transpose(), b) as Bivariate<E>).transpose();
  return reflect(chart).transpose();
}
