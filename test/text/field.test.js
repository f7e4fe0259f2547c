import { expect, test } from "vitest";
import { QQ } from "../../src/algebra/rationals.js";
import { parseField } from "../../src/text/field.js";
import { failureOf, FIELD_NAMES } from "./support.js";

test.each(FIELD_NAMES)("%s is its own name", (name) => expect(parseField(name).name).toBe(name));

test.each([
  ["QQ", undefined, ["Q", " qq ", "ℚ", "\\mathbb{Q}", "Rationals()", "0"]],
  ["GF(7)", 7n, ["gf( 7 )", "GF7", "F_7", "𝔽₇", "\\mathbb{F}_{7}", "Z/7Z", "ZZ/7", "FiniteField(7)", "7"]],
  ["GF(2147483647)", 2147483647n, ["GF(2^31 - 1)"]],
  ["QQ(i): i^2+1", undefined, ["Q(i): i² = −1", "QQ[i]/(i^2 + 1)", "QQ: i2+1", "QQ(i): 3i^2 + 3"]],
  ["QQ(a): a^2-1/2", undefined, ["QQ(a): 2a^2 - 1"]],
  ["GF(2)(a): a^2+a+1", 4n, ["GF(4): a^2+a+1", "GF(2^2)(a): a^2 - a - 1"]],
  ["GF(5)(a): a+2", 5n, ["GF(5)(a): 2a - 1"]],
])("other spellings of %s", (name, size, spellings) => {
  for (const spelling of spellings) {
    const parsed = parseField(spelling);
    expect([parsed.name, parsed.field.size], spelling).toEqual([name, size]);
  }
});

test("a linear minimal polynomial gives the prime field", () => expect(parseField("QQ(a): a - 3").field).toBe(QQ));

test.each([
  ["", /not known/],
  ["RR", /not known/],
  ["GF(p)", /not known/],
  ["GF(1)", /not a prime/],
  ["GF(-7)", /not a prime/],
  ["GF(561)", /not a prime/],
  ["GF(36)", /not a prime/],
  ["GF((2^61 - 1)*(2^89 - 1))", /not a prime/],
  ["Z/4Z", /not a prime/],
  ["GF(4)", /"GF\(2\)\(a\): a\^2\+a\+1"/],
  ["GF(8)(b): b^2+b+1", /degree 3/],
  ["QQ(a)", /needs its minimal polynomial/],
  ["QQ(a): a^4+4", /reducible.*a\^2 [+-] 2\*a \+ 2/],
  ["GF(2)(a): a^2+1", /reducible.*a \+ 1/],
  ["GF(3)(a): 3a+1", /degree at least 1/],
  ["QQ: 5", /degree at least 1/],
  ["QQ(a): a + 1/a", /must be a polynomial/],
  ["QQ(a): b^2+1", /"b"/],
  ["QQ(a): a^2+", /cannot be read/],
])("%j is refused", (text, message) => {
  const error = failureOf(() => parseField(text));
  expect([error.code, error.position]).toEqual(["field", undefined]);
  expect(error.message).toMatch(message);
});

test.each(["2^8", "3^5", "101^2", "(2^61-1)^2"])("the suggestion for GF(%s) is that field", (size) => {
  const [, suggestion] = /Write "(.*)"/.exec(failureOf(() => parseField(`GF(${size})`)).message);
  expect(parseField(`GF(${size}): ${suggestion.split(":")[1]}`).name).toBe(suggestion);
});
