// The one-point code C(m) on the Hermitian curve y^4 + y = x^5 over GF(16): node examples/hermitian-code.js [m]
import { pathToFileURL } from "node:url";
import { places, riemannRoch } from "intbasis";

const curve = "y^4 + y = x^5";
export const field = "GF(2)(a): a^4+a+1";

/** Row i holds the values of basis function i of L(m·P) at the 64 affine places, where P is the place at infinity. */
export function generatorMatrix(m) {
  const { basis } = riemannRoch(curve, `${m}*P(inf)`, { field });
  const functions = basis.map(({ numerator, denominator }) => `(${numerator})/(${denominator})`);
  const points = places(curve, { field, functions }).places.filter(({ x }) => x !== "inf");
  return functions.map((_, i) => points.map(({ values }) => values[i]));
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const m = Number(process.argv[2] ?? 12);
  const matrix = generatorMatrix(m);
  console.log(`# C(${m}) over ${field}: ${matrix.length} rows of length 64`);
  for (const row of matrix) console.log(row.join(", "));
}
