import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type * as V8 from "node:v8";
import { Script } from "node:vm";
import type * as Threads from "node:worker_threads";

// Compiling functions as they are first called takes longer than a small curve does, so V8's bytecode is kept beside
// each bundle. V8 checks only the length of the source; a bundle's name holds a hash of it, which makes that safe.

const bytecodeOf = (bundle: string): string => `${bundle}.${process.arch}-${process.versions.v8}.bytecode`;

/** Runs a bundle, which is one function expression in the manner of a CommonJS module. */
export function runBundle<Exports>(bundle: string, require: (name: string) => unknown): Exports {
  let cachedData: Buffer | undefined;
  try {
    cachedData = readFileSync(bytecodeOf(bundle));
  } catch {
    // The first run under a version of Node prepares the later ones. At its end, V8's flags are safe to change.
    if ((require("node:worker_threads") as typeof Threads).isMainThread) {
      process.once("exit", () => saveBytecode(bundle, (require("node:v8") as typeof V8).setFlagsFromString));
    }
  }
  const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (module: object, require: object) => void)(module, require);
  return module.exports;
}

/** Compiles all of a bundle for this version of Node. It does nothing where the folder may not be written. */
function saveBytecode(bundle: string, setFlags: (flags: string) => void): void {
  const partial = `${bundle}.${process.pid}.partial`;
  try {
    writeFileSync(partial, "");
  } catch {
    return;
  }
  try {
    setFlags("--no-lazy");
    // Another name keeps V8 from handing back the copy that it compiled lazily.
    const script = new Script(readFileSync(bundle, "latin1"), { filename: partial });
    setFlags("--lazy");
    writeFileSync(partial, script.createCachedData());
    renameSync(partial, bytecodeOf(bundle));
  } catch {
    rmSync(partial, { force: true });
  }
}
