import { describe, expect, test } from "vitest";
import { Bivariate } from "../../src/algebra/bivariate.js";
import { euclideanGcd } from "../../src/algebra/euclid.js";
import { gcd } from "../../src/algebra/gcd.js";
import { gcdOfIntegers, invertModulo } from "../../src/algebra/integers.js";
import { liftFromPrimes } from "../../src/algebra/modular/lifting.js";
import { complete } from "../../src/algebra/work.js";
import { Random } from "../../src/algebra/random.js";
import { QQ, rational } from "../../src/algebra/rationals.js";
import { FIELDS, forRandom, randomBivariate, randomMonic } from "../support/fields.js";

const SQUARE = { name: "square", run: ([f]) => ({ polynomials: [f.multiply(f)], invariants: [] }) };
const lift = (task, f, random, doubt = 1e4) => complete(liftFromPrimes(task, [f], random, () => doubt)).polynomials[0];

function largeFractions(random) {
  const fraction = () => rational(random.bits(random.below(600)) - 5n, 1n + random.bits(random.below(200)));
  return new Bivariate(
    QQ,
    [0, 1, 2].map(() => QQ.polynomial([fraction(), fraction(), fraction()], random.below(3))),
  );
}

test("fractions of mixed sizes are recovered", () =>
  forRandom(8, (random) => {
    const f = largeFractions(random);
    expect(lift(SQUARE, f, random).equals(f.multiply(f))).toBe(true);
  }));

test("a number field is recovered from its residue fields", () =>
  forRandom(10, (random) => {
    const f = randomBivariate(FIELDS["QQ(i)"], 3, 2, random).power(3);
    expect(lift(SQUARE, f, random).equals(f.multiply(f))).toBe(true);
  }));

test("a large prime confirms where word-size primes say too little", () => {
  const f = largeFractions(new Random(1));
  const sizes = [];
  const watched = { name: "square", run: (inputs) => (sizes.push(inputs[0].field.size), SQUARE.run(inputs)) };
  expect(lift(watched, f, new Random(2), 1e12).equals(f.multiply(f))).toBe(true);
  expect(sizes.at(-1) > 2n ** 80n).toBe(true);
});

test.each([
  ["have another shape", (f) => f.shift(1)],
  ["have the same shape and wrong values", (f) => f.add(f)],
  ["give nothing", () => undefined],
])("the first primes may be unlucky and %s", (_, spoil) =>
  forRandom(5, (random) => {
    let unlucky = 3;
    const run = ([f]) => {
      const result = unlucky-- > 0 ? spoil(f) : f;
      return result && { polynomials: [result], invariants: [] };
    };
    const f = randomBivariate(QQ, 3, 3, random);
    expect(lift({ name: "spoiled", run }, f, random).equals(f)).toBe(true);
  }),
);

describe.each(["QQ", "QQ(i)"])("over %s", (name) => {
  test("the modular gcd equals Euclid's", () =>
    forRandom(8, (random) => {
      const [a, b, common] = [7, 8, random.below(6)].map((degree) => randomMonic(FIELDS[name], degree, random));
      const [u, v] = [a.multiply(common), b.multiply(common)];
      expect(gcd(u, v).equals(euclideanGcd(u, v))).toBe(true);
    }));
});

test("remainder sequences of long integers find gcds, inverses and fractions", () =>
  forRandom(4, (random) => {
    const [a, common] = [random.bits(20000 + random.below(20000)), 1n + random.bits(random.below(9000))];
    const b = a * random.bits(random.below(3) * 3000) + 1n;
    const c = b * 3n + a;
    expect(gcdOfIntegers(b * common, c * common)).toBe(common);
    const modulus = 3n ** 20000n;
    expect(((3n * a + 1n) * invertModulo(3n * a + 1n, modulus)) % modulus).toBe(1n);
    const f = Bivariate.term(QQ.polynomial([rational(random.bits(6000), 1n + random.bits(3000))]));
    expect(lift(SQUARE, f, random).equals(f.multiply(f))).toBe(true);
  }));
