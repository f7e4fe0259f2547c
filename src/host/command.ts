// The command's entry point. It is built as CommonJS, which Node starts sooner than an ES module.
import { join } from "node:path";
import type * as Program from "../cli/program.js";
import { runBundle } from "./bytecode.js";
import { loadEngine } from "./load.js";

declare const BUNDLES: { readonly program: string };
/** The package's version, which the build fills in. */
declare const VERSION: string;

const load: (name: string) => unknown = require;
const words = process.argv.slice(2);
/** No word could name another command, or ask for the list of them. */
const isForBasis = words.every(
  (word, i) => !/^([a-z][a-z-]{3,}|-h|--help)$/.test(word) || word === "basis" || words[i - 1] === "--format",
);
const engine = loadEngine(__dirname, load, isForBasis);
const { run } = runBundle<typeof Program>(join(__dirname, BUNDLES.program), (name) =>
  name === "engine" ? engine : load(name),
);

void run(words, VERSION).then((code) => (process.exitCode = code));
