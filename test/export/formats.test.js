import { expect, test } from "vitest";
import { exportResult } from "../../src/export/formats.js";
import { expressionToLatex } from "../../src/export/latex.js";
import { adjoint, integralBasis, puiseux, verifyBasis } from "../../src/index.js";

const lastLine = (command, result, format) => exportResult(command, result, format).split("\n").at(-1);
const CUSP = integralBasis("y^3 - x^2");

test.each([
  ["latex", "\\[ B = \\left\\{ 1,\\ y,\\ \\frac{y^{2}}{x} \\right\\} \\]"],
  ["singular", "list B = list(ideal(x, x*y, y^2), x);"],
  ["sage", "B = [R(1), R(y), R(y^2)/R(x)]"],
  ["maple", "B := [1, y, (y^2)/(x)];"],
  ["magma", "B := [R!(1), R!(y), (R!(y^2))/(R!(x))];"],
  ["gp", "B = [1, y, (y^2)/(x)];"],
])("a basis for %s", (format, line) => expect(lastLine("basis", CUSP, format)).toBe(line));

test.each(["maple", "gp"])("verify reads the form for %s", (format) => {
  expect(verifyBasis("y^3 - x^2", exportResult("basis", CUSP, format)).valid).toBe(true);
});

test("fields are declared", () => {
  const result = adjoint("y^2 - a*x^3", { field: "GF(2)(a): a^2+a+1" });
  expect(exportResult("adjoint", result, "sage")).toBe(
    "a = polygen(GF(2)); K.<a> = GF(2).extension(a^2+a+1)\nR.<x, y, z> = PolynomialRing(K, 3)\nA = R.ideal([R(x), R(y)])",
  );
  expect(exportResult("adjoint", result, "magma")).toContain("K<a> := ext<GF(2) | a^2+a+1>;");
  expect(exportResult("adjoint", result, "maple")).toContain("alias(a = RootOf(_Z^2+_Z+1)):");
});

test("a user's names never become commands, and never collide with ours", () => {
  const result = integralBasis("quit^3 - R^2", { variables: ["R", "quit"] });
  expect(exportResult("basis", result, "sage")).toBe(
    "# y stands for quit.\nK = QQ\nR1.<R, y> = PolynomialRing(K, 2)\nB = [R1(1), R1(y), R1(y^2)/R1(R)]",
  );
});

test("series are quotients for systems, and classical for people", () => {
  const result = puiseux("x*y - 2 - x - x^2", { order: 2 });
  expect(lastLine("puiseux", result, "gp")).toBe("expansions = [[t, (2 + t + t^2)/(t), t^2, [], 1]];");
  expect(lastLine("puiseux", result, "latex")).toBe("\\[ y = 2 x^{-1} + 1 + x + O(x^{2}) \\]");
});

test.each([
  ["-3/4*x^10*y + 1/2", "-\\frac{3}{4} x^{10} y + \\frac{1}{2}"],
  ["(a + 1)*x^(-13/2)", "(a + 1) x^{-13/2}"],
  ["alpha*x_1*β*foo_bar", "\\alpha x_{1} \\beta \\mathit{foo\\_bar}"],
])("%s in LaTeX", (text, latex) => expect(expressionToLatex(text)).toBe(latex));
