// Curves a second, and peak memory, for tables of small curves: node bench/batch.js
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { printRow } from "./measure.js";

const COMMAND = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));
const REPORT = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

/** Singular at the origin, and of degree 3 to 6 in y. */
const curve = (i) => `y^${3 + (i % 4)} + ${1 + (i % 11)}*x^${1 + (i % 3)}*y^2 - x^${2 + (i % 5)}*(x + ${1 + i})`;

const folder = mkdtempSync(join(tmpdir(), "intbasis-"));
printRow("command", "curves", "a second", "peak MB");
for (const command of ["basis", "genus"]) {
  for (const length of [10_000, 100_000]) {
    const table = join(folder, "table.txt");
    writeFileSync(table, Array.from({ length }, (_, i) => `${curve(i)}\n`).join(""));
    const start = performance.now();
    const words = ["--import", REPORT, COMMAND, "batch", command, "-i", table];
    const { stderr } = spawnSync(process.execPath, words, { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" });
    const seconds = (performance.now() - start) / 1000;
    if (!stderr.includes(`${length} lines written`) || !stderr.includes("; 0 hold")) throw new Error(stderr);
    printRow(command, length, (length / seconds).toFixed(0), (stderr.trim().split("\n").at(-1) / 1024).toFixed(0));
  }
}
rmSync(folder, { recursive: true });
