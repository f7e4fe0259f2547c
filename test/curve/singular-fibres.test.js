import { expect, test } from "vitest";
import { Bivariate } from "../../src/algebra/bivariate.js";
import { primitivePart } from "../../src/algebra/gcd.js";
import { complete } from "../../src/algebra/modular/lifting.js";
import { Random } from "../../src/algebra/random.js";
import { QQ } from "../../src/algebra/rationals.js";
import { NotSeparable } from "../../src/curve/separable.js";
import { singularFibres } from "../../src/curve/singular-fibres.js";
import { narrowModel } from "../../src/curve/torus.js";
import { forRandom } from "../support/fields.js";
import { normal, read, show } from "../support/text.js";

const fibresOf = (f, seed = 1) => complete(singularFibres(primitivePart(f), new Random(seed)));

test.each([
  ["y^2-x^3-1", "1", true],
  ["y^2+x^401+y^500", "x", true],
  ["(y^15+2x^38)*(y^19+7x^52)+y^36", "x", true],
  ["(y-1)^2-x^3", "x", true],
  ["y^3-(x^2-2)^2", "x^2-2", true],
  // Its narrow model has degree 1, and a vertical component.
  ["(y-2x)*(y^2+x^2-5y)", "x^2-2x", true],
  ["(x^2+1)*y^2-x", "x^2+1", true],
  ["y^40+x*y^13+x^4*y^5+x^5+2x^4+x^3", "x^2+x", false],
  ["(y^9-x^3)^2-(x^5-3)^3", "x^5-3", false],
  // A narrow model finds that there is a point, and f itself says where.
  ["(x^7*y^9-1)^2-(x^3*y^4-1)^3", "x^2-x", false],
])("the singular fibres of %s are at %s", (f, fibres, isProved) => {
  const found = fibresOf(read(f));
  expect([show(found.polynomial), found.isProved]).toEqual([normal(fibres), isProved]);
});

test("a singular point planted at (1, 1) on a sparse curve is found", () =>
  forRandom(60, (random) => {
    const term = (c, i, j) => Bivariate.term(QQ.polynomial([QQ.fromInteger(c)], i), j);
    const binomial = () => term(1, random.below(9), 1 + random.below(9)).subtract(term(1, random.below(9), 0));
    const f = binomial()
      .multiply(binomial())
      .add(
        binomial()
          .multiply(binomial())
          .multiply(term(3, 0, 0)),
      );
    try {
      expect(QQ.isZero(fibresOf(f, random.word()).polynomial.evaluate(QQ.one))).toBe(true);
    } catch (error) {
      if (!(error instanceof NotSeparable)) throw error;
    }
  }));

test("a change of monomials shrinks a thin polygon", () => {
  expect(narrowModel(read("y^30+x^20*y^15+x^40+x^21*y^15")).degree).toBe(1);
  expect(narrowModel(read("(1+x+y)^4+x"))).toBeUndefined();
});
