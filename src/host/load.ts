import { join } from "node:path";
import type * as Engine from "../engine.js";
import { runBundle } from "./bytecode.js";
import type * as Threads from "./threads.js";

/** The names of the bundles in dist/, which the build fills in. */
declare const BUNDLES: { readonly engine: string; readonly basisEngine: string };

/** Loads the engine, and gives it Node's threads. Those load only when a job needs them. */
export function loadEngine(folder: string, require: (name: string) => unknown, isForBasis = false): typeof Engine {
  const engine = runBundle<typeof Engine>(join(folder, isForBasis ? BUNDLES.basisEngine : BUNDLES.engine), require);
  const threads = (): typeof Threads => require("./threads.cjs") as typeof Threads;
  const worker = join(folder, "worker.cjs");
  engine.platform.host = {
    cores: () => threads().cores(),
    startPool: (size) => threads().startPool(worker, size),
    offload: (request, signal, onProgress) => threads().offload(worker, request, signal, onProgress),
  };
  return engine;
}
