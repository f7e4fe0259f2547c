// Loads the exports into the real Singular and PARI/GP.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands/all.js";
import { workplace } from "../support/command.js";

const { run } = workplace();

function load(program, words, script) {
  const { stdout, stderr, error } = spawnSync(program, words, { input: script, encoding: "utf8", maxBuffer: 1 << 28 });
  expect(error).toBeUndefined();
  return (stdout + stderr).trim();
}
const singular = (script) => load("Singular", ["-q"], `${script}\nquit;\n`);
const gp = (script) => load("gp", ["-q", "-f", "-s", "200M"], `${script}\n`);
const exported = (format, ...words) => run([...words, "--format", format], "[1, y]").stdout;

describe("Singular", () => {
  test.each(["y^5 - y^4*x + 4*y^2*x^2 - x^4", "(y^2 - 2)^2 + x^5", "y^3 - x^2*(x^2 + 1)^4"])(
    "gets for %s the list that its integralBasis returns",
    (f) => {
      const script = `LIB "integralbasis.lib"; ring r = 0, (x,y), dp; poly f = ${f};
        ${exported("singular", f)}
        list l = integralBasis(f, 2);
        ideal ours = B[1]*l[2], f; ideal theirs = l[1]*B[2], f;
        nameof(basering), typeof(B[1]) == typeof(l[1]), typeof(B[2]) == typeof(l[2]), size(B) == size(l), ncols(B[1]) == ncols(l[1]),
        size(reduce(ours, std(theirs))), size(reduce(theirs, std(ours)));`;
      expect(singular(script).split("\n").at(-1)).toBe("r 1 1 1 1 0 0");
    },
  );

  test("finds the adjoint ideal equal to its own", () => {
    const f = "y^5 - x*y^4 + 4*x^2*y^2 - x^4 + 1/3*x^3*y^2";
    const script = `LIB "paraplanecurves.lib"; ${exported("singular", "adjoint", f)}
      ideal own = adjointIdeal(homog(${f}, z)); size(reduce(A, std(own))), size(reduce(own, std(A)));`;
    expect(singular(script)).toBe("0 0");
  });
});

describe("PARI/GP", () => {
  test.each([
    ["(y^2 - 2)^2 + 1/3*x^5", "QQ", "1"],
    ["(y^2 + a)^2 + a*x^5", "QQ(a): a^2+1", "K"],
    ["y^3 - x^2*(x + 3)^4", "GF(7)", "K"],
    ["y^3 + a*x^2*(x + a)^4", "GF(2)(a): a^2+a+1", "K"],
  ])("finds each element for %s over %s integral, and some not polynomial", (f, field, one) => {
    const check = `f = ${one}*(${f}); polynomial(c) = type(simplify(c)) != "t_RFRAC";
      integral(b) = my(p = polresultant(f, T - b, y)); vecmin([polynomial(polcoef(p, i, T)) | i <- [0..#B]]);
      print(vecmin(apply(integral, B)), " ", polynomial(B[#B]))`;
    expect(gp(`T = varhigher("T");\n${exported("gp", f, "--field", field)}${check}`)).toBe("1 0");
  });

  test("substitutes a parametrization into its curve", () => {
    const f = "(x^2 + y^2 - 2*x)^2 - x^2 - y^2";
    expect(gp(`${exported("gp", "parametrize", f)}print(substvec(${f}, [x, y], P))`)).toBe("0");
  });

  test("reads a sum of many thousand terms", () => {
    expect(
      gp(
        `${exported("gp", "branches", "y^2 - x - 1", "--field", "GF(1000003)", "--order", "20000")}print(poldegree(branches[1], x))`,
      ),
    ).toBe("19999");
  });
});

const FLAGS = {
  verify: ["--basis", "-"],
  divisor: ["--divisor", "K + div(y)"],
  "riemann-roch": ["--divisor", "3*P(inf) - K"],
  places: ["--at", "x^2 + 2", "--functions", "y/x, 1/(x^2 + 2)"],
  normalization: ["--chain"],
  puiseux: ["--at", "infinity", "--order", "2"],
};

describe.each(["QQ", "GF(7)", "QQ(a): a^2+1", "GF(3)(a): a^2+1", `GF(${2n ** 61n - 1n})`])("over %s", (field) => {
  const names = COMMANDS.filter(({ name, formats }) => !formats && (name !== "parametrize" || field.startsWith("QQ")));
  test.each(names.map(({ name }) => name))("both load the result of %s in silence", (name) => {
    const curve =
      name === "verify" || name === "parametrize" ? "y^2 - 2*x^3 - x^2" : "y^2 - 2*x^3*(x^2 + 2)^2*(x^2 - x + 5)";
    const words = [name, curve, "--field", field, ...(FLAGS[name] ?? [])];
    expect(exported("gp", ...words)).toContain(" = ");
    expect(singular(`${exported("singular", ...words)}"done";`)).toBe("done");
    expect(gp(`${exported("gp", ...words)}print("done")`)).toBe("done");
  });
});
