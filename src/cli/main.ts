import { run } from "./program.js";

/** The package's version, which the build fills in. */
declare const VERSION: string;

process.exitCode = await run(process.argv.slice(2), VERSION);
