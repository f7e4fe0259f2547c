// Times the paper's tables, beside Singular where it is installed: npm run bench -- [--only REGEX] [--limit SECONDS]
// With --methods it compares the five methods instead.
import { parseArgs } from "node:util";
import { PAPER_CURVES } from "./curves.js";
import { geometricMean, hasSingular, milliseconds, printRow, timeLibrary, timeSingular } from "./measure.js";

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    limit: { type: "string", default: "60" },
    alone: { type: "boolean" },
    methods: { type: "boolean" },
  },
});
const limit = Number(values.limit);
const withSingular = !values.alone && hasSingular();

function singular({ f, singularOption }) {
  const setup = `LIB "integralbasis.lib"; ring r = 0, (x,y), dp; poly f = ${f};
    matrix c = coeffs(f, y); f = f / leadcoef(c[nrows(c), 1]);`;
  return timeSingular(setup, `list l = integralBasis(f, 2${singularOption ? `, "${singularOption}"` : ""});`, limit);
}

function compareMethods(curves) {
  const methods = ["hensel", "normal", "normal-local", "van-hoeij", "round2"];
  printRow("curve, ms", ...methods);
  for (const { id, f } of curves) {
    printRow(id, ...methods.map((method) => milliseconds(timeLibrary("integralBasis", f, { method }, limit))));
  }
}

function race(curves) {
  const times = [];
  const ratios = [];
  printRow("curve", "intbasis ms", "peak MB", ...(withSingular ? ["Singular ms", "ratio"] : []));
  for (const curve of curves) {
    const ours = timeLibrary("integralBasis", curve.f, {}, limit);
    const cells = [milliseconds(ours), ours.megabytes?.toFixed(0) ?? ""];
    times.push(1000 * ours.seconds);
    if (withSingular) {
      const theirs = singular(curve);
      const ratio = theirs.seconds / ours.seconds;
      if (!Number.isNaN(ratio)) ratios.push(ratio);
      cells.push(milliseconds(theirs), `${theirs.isLate ? ">" : ""}${ratio.toFixed(1)}`);
    }
    printRow(curve.id, ...cells);
  }
  printRow(
    "geometric mean",
    geometricMean(times).toFixed(1),
    ...(withSingular ? ["", "", geometricMean(ratios).toFixed(1)] : []),
  );
}

(values.methods ? compareMethods : race)(PAPER_CURVES.filter(({ id }) => new RegExp(values.only).test(id)));
