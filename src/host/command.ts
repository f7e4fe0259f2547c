// The command's entry point. It is built as CommonJS, which Node starts sooner than an ES module.
import { join } from "node:path";
import type * as Program from "../cli/program.js";
import { runBundle } from "./bytecode.js";
import { loadEngine } from "./load.js";

declare const BUNDLES: { readonly program: string };
/** The package's version, which the build fills in. */
declare const VERSION: string;

const load: (name: string) => unknown = require;
const engine = loadEngine(__dirname, load);
const { run } = runBundle<typeof Program>(join(__dirname, BUNDLES.program), (name) =>
  name === "engine" ? engine : load(name),
);

void run(process.argv.slice(2), VERSION).then((code) => (process.exitCode = code));
