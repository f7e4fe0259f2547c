// Makes up hard curves as text. `random` needs only `below(bound)`.

import { createHash } from "node:crypto";

/** A seeded source for scripts, which do not load the TypeScript sources. */
export function hashedRandom(seed) {
  let draws = 0;
  return { below: (bound) => createHash("sha1").update(`${seed} ${draws++}`).digest().readUInt32LE() % bound };
}

const pick = (random, items) => items[random.below(items.length)];

const FIBRES = ["x", "x", "(x-1)", "(2*x+3)"];
const CONJUGATE_FIBRES = ["(x^2+1)", "(x^2-2)", "(x^3+x+1)", "(3*x^2+x+1)", "(x^2-x)", "(x^4+2)"];
const CENTRES = ["y", "y", "(y-x)", "(y+x^2-1)", "(y-2)"];
const CROWD = ["y", "(y-1)", "(y+2)", "(y^2+1)", "(y^2-2)", "(y^3-2)"];

/** Branches at one centre. Each grows out of an earlier one, so they agree for long before they part. */
function branches(random, centre, fibre, room, constants) {
  const centreDegree = Number(/y\^(\d)/.exec(centre)?.[1] ?? 1);
  const grown = [{ text: centre, degree: centreDegree, value: 0 }];
  const factors = [];
  for (let tries = 0; tries < 8; tries++) {
    const stem = grown[Math.max(random.below(grown.length), random.below(grown.length))];
    const power = pick(random, [1, 1, 2, 2, 3]);
    if (power * stem.degree > room) continue;
    const value = power * stem.value + 1 + random.below(3);
    const twist = power * stem.degree > centreDegree && random.below(3) === 0 ? `*${centre}` : "";
    const text = `(${stem.text}^${power}+(${pick(random, constants)})*${fibre}^${value}${twist})`;
    grown.push({ text, degree: power * stem.degree, value });
    if (factors.includes(text) || (random.below(3) === 0 && tries < 5)) continue;
    factors.push(text);
    room -= power * stem.degree;
  }
  return factors.length > 0 ? factors.join("*") : `(${centre}+${fibre})`;
}

const KINDS = {
  late: (random, grow) => grow(pick(random, CENTRES), pick(random, FIBRES), 9),
  conjugate: (random, grow) => grow(pick(random, CENTRES), pick(random, CONJUGATE_FIBRES), 6),
  crowded(random, grow) {
    const fibre = pick(random, [...FIBRES, "(x^2+1)"]);
    const first = random.below(CROWD.length);
    return [0, 1, 3].map((step) => grow(CROWD[(first + step) % CROWD.length], fibre, 4)).join("*");
  },
  residual: (random, grow) => grow(pick(random, CROWD.slice(3)), pick(random, [...FIBRES, "(x^2-2)"]), 10),
  nonmonic: (random, grow) => grow(pick(random, ["(x*y)", "((x-1)*y-x)", "((x^2+1)*y+1)"]), pick(random, FIBRES), 5),
  sparse(random) {
    const term = () => `(${pick(random, [1, -1, 2, -2, 3, -4])})*x^${random.below(9)}*y^${random.below(7)}`;
    return `y^${2 + random.below(8)}+${Array.from({ length: 2 + random.below(3) }, term).join("+")}`;
  },
};

export const CURVE_KINDS = Object.keys(KINDS);

/**
 * A curve of one of the CURVE_KINDS. Now and then it is not square-free. With `maySplit` it is often reducible;
 * its components then cross in many conjugate points, and in characteristic 0 its basis can take megabytes.
 */
export function randomCurve(random, kind, field = "QQ", { maySplit = true } = {}) {
  const constants = ["1", "-1", "2", "-2", "3", "5", ...(field.includes(":") ? ["a", "a+1", "-a"] : [])];
  let lastFibre = "x";
  const grow = (centre, fibre, room) => branches(random, centre, (lastFibre = fibre), room, constants);
  const product = KINDS[kind](random, grow);
  return random.below(4) === 0 && maySplit
    ? product
    : `${product}+${lastFibre}^${4 + random.below(14)}${pick(random, ["", "*y"])}`;
}

/** One field of every kind: wild and tame, on words and on BigInt, prime and not. */
export const FIELD_NAMES = [
  "QQ",
  "GF(2)",
  "GF(3)",
  "GF(7)",
  "GF(32003)",
  "GF(2147483647)",
  `GF(${2n ** 127n - 1n})`,
  "GF(2)(a): a^2+a+1",
  "GF(101)(a): a^3+a+1",
  "QQ(a): a^2+1",
  "QQ(a): a^3-2",
];
