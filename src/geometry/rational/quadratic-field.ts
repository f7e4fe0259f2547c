import { Extension } from "../../algebra/extension.js";
import { factor } from "../../algebra/factor/factor.js";
import type { Field } from "../../algebra/field.js";
import { factorInteger } from "../../algebra/integer-factoring.js";
import { integerRoot } from "../../algebra/integer-roots.js";
import { kernel } from "../../algebra/linear.js";
import type { Polynomial } from "../../algebra/polynomial.js";
import { QQ, type Rational, rational } from "../../algebra/rationals.js";
import { resultant } from "../../algebra/resultant.js";
import { contentOfAll, flatten, fromRationalNumber } from "./coefficients.js";
import { smallInteger } from "./conic.js";

/** A simple extension of Q that holds a smaller field and one square root. */
export interface QuadraticField<E> {
  readonly field: Field<unknown>;
  readonly root: unknown;
  embed(value: E): unknown;
}

function rationalSquareRoot({ numerator, denominator }: Rational): Rational | undefined {
  const root = numerator < 0n ? undefined : integerRoot(numerator * denominator);
  return root !== undefined && root * root === numerator * denominator ? rational(root, denominator) : undefined;
}

/** A square root in Q or in a number field, if there is one. */
export function squareRoot<E>(field: Field<E>, value: E): E | undefined {
  if (!(field instanceof Extension)) return rationalSquareRoot(value as Rational) as E | undefined;
  // The norm rules most values out, with no factoring.
  if (!rationalSquareRoot(resultant(field.modulus, value as Polynomial<Rational>) as Rational)) return undefined;
  const own: Field<E> = field;
  const [{ factor: least }] = factor(own.polynomial([own.negate(value), own.zero, own.one]));
  return least.degree === 1 ? least.coefficient(0) : undefined;
}

/** Writes a nonzero value as scale²·radicand, where the radicand is integral and free of the squares that are easy to find. */
export function withoutSquares<E>(field: Field<E>, value: E): { scale: E; radicand: E } {
  const { numerator, denominator } = contentOfAll([field.polynomial([value])]);
  let [rest, root] = [numerator * denominator, 1n];
  const { primes, composites } = factorInteger(rest, 0);
  for (const p of [...primes, ...composites]) for (; rest % (p * p) === 0n; rest /= p * p) root *= p;
  const scale = fromRationalNumber(field, rational(root, denominator));
  return { scale, radicand: field.multiply(value, field.invert(field.multiply(scale, scale))) };
}

/** Adjoins the root of a value that is no square. Over Q(a) the new generator is that root plus a multiple of a. */
export function adjoinSquareRoot<E>(base: Field<E>, radicand: E): QuadraticField<E> {
  const tower = new Extension(base.polynomial([base.negate(radicand), base.zero, base.one]));
  if (!(base instanceof Extension)) return { field: tower, root: tower.generator, embed: (c) => tower.embed(c) };
  const old = tower.embed(base.generator as E);
  for (let position = 0; ; position++) {
    const primitive = tower.add(tower.generator, tower.multiply(old, tower.fromInteger(smallInteger(position))));
    const powers = [tower.one];
    while (powers.length <= 2 * base.degree) powers.push(tower.multiply(powers[powers.length - 1], primitive));
    const relations = kernel(powers.map(flatten));
    if (relations.length > 1) continue;
    const field = new Extension(relations[0]);
    const image = (value: Polynomial<E>): Polynomial<Rational> =>
      kernel([...powers.slice(0, -1), value].map(flatten))[0]
        .truncate(field.degree)
        .negate();
    const generator = image(old);
    const images = [QQ.onePolynomial as Polynomial<Rational>];
    while (images.length < base.degree) images.push(field.multiply(images[images.length - 1], generator));
    return { field, root: image(tower.generator), embed: (c) => (c as Polynomial<Rational>).combine(images) };
  }
}
