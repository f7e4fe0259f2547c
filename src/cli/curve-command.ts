import { existsSync } from "node:fs";
import { type CurveOptions, InputError } from "../index.js";
import { type Computation, runOnThreads } from "../engine.js";
import type { Circumstances } from "./failure.js";
import { readText } from "./input.js";
import { type CurveFlags, limitsOf } from "./options.js";
import { writeMessage, writeResult } from "./output.js";
import { ProgressBar } from "./progress.js";

/** What a command adds to the steps that all commands on a curve share. */
export interface CurveQuestion<Result> {
  answer(curve: string, options: CurveOptions): Computation<Result>;
  /** The lines of the text output. */
  describe(result: Result): string[];
}

/** Reads the curve, answers the question, and writes the result once it is complete. */
export async function runOnCurve<Result extends { readonly ignoredFactor?: string }>(
  argument: string | undefined,
  flags: CurveFlags,
  circumstances: Circumstances,
  question: CurveQuestion<Result>,
): Promise<Result> {
  if (argument !== undefined && flags.input !== undefined) {
    throw new InputError("option", "A curve is given both as an argument and with -i. Keep one of them.");
  }
  if (argument !== undefined && /^[^\s^*+=]*\.[a-z]+$/i.test(argument) && existsSync(argument)) {
    throw new InputError("option", `"${argument}" is a file, not a curve. Put -i before it.`);
  }
  const limits = limitsOf(flags);
  // The seed is chosen here so that the report of a bug can give it.
  const seed = (circumstances.seed = flags.seed ?? Math.floor(Math.random() * 2 ** 53));
  const isInline = argument !== undefined && argument !== "-";
  const curve = (circumstances.text = isInline ? argument : await readText(flags.input ?? "-", flags.maxInputSize));
  const { field, vars: variables, timeout, threads } = flags;
  const bar = new ProgressBar();
  const computation = question.answer(curve, { field, variables, seed, limits });
  const result = await runOnThreads(computation, { timeout, threads, onProgress: bar.show }).finally(() => bar.clear());
  const { ignoredFactor } = result;
  if (ignoredFactor !== undefined) {
    const shown = ignoredFactor.length > 200 ? `${ignoredFactor.slice(0, 200)}...` : ignoredFactor;
    writeMessage(`intbasis: The factor ${shown} was ignored: it does not change the function field.\n`);
  }
  writeResult(`${flags.format === "json" ? JSON.stringify(result) : question.describe(result).join("\n")}\n`);
  return result;
}
