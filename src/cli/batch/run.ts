import { closeSync, openSync, statSync } from "node:fs";
import { type Answer, InputError, parseField, platform } from "../../engine.js";
import { fileError } from "../input.js";
import { type CurveFlags, limitsOf } from "../options.js";
import { writeMessage, writeResult } from "../output.js";
import { ProgressBar } from "../progress.js";
import { dispatch } from "./dispatch.js";
import { unanswered } from "./resume.js";
import { readEntries, type Table } from "./table.js";

export interface BatchFlags extends CurveFlags {
  readonly output?: string;
  readonly resume?: boolean;
  readonly shard: Table["shard"];
}

const PROGRESS_MS = 200;

/** `asked` holds the options of the command that each curve gets. */
export async function runBatch(command: string, asked: object, flags: BatchFlags): Promise<void> {
  const { input: path = "-", output, field = "QQ", vars: variables, seed, timeout, shard } = flags;
  const { host } = platform;
  if (host === undefined) throw new Error("the command has threads");
  const limits = limitsOf(flags);
  const settings = JSON.stringify([command, parseField(field, limits).name, variables, Object.entries(asked).sort()]);
  const table = { path, shard, longest: flags.maxInputSize, settings };
  const descriptor = openOutput(flags);
  const entries = (): ReturnType<typeof readEntries> =>
    flags.resume && output ? unanswered(readEntries(table), output) : readEntries(table);

  const tally = { completed: 0, errors: 0 };
  const write = (answers: readonly Answer[]): boolean => {
    tally.completed += answers.length;
    tally.errors += answers.filter(({ isError }) => isError).length;
    return writeResult(answers.map(({ json }) => `${json}\n`).join(""), descriptor);
  };
  // A first pass over a file gives the bar its length.
  const isCounted = process.stderr.isTTY && path !== "-" && statSync(path, { throwIfNoEntry: false })?.isFile();
  let total: number | undefined;
  if (isCounted) for await (const run of entries()) total = (total ?? 0) + run.length;

  const started = Date.now();
  const seconds = (): number => (Date.now() - started) / 1000;
  const bar = new ProgressBar("curves");
  const timer = setInterval(() => bar.show({ stage: command, ...tally, total, seconds: seconds() }), PROGRESS_MS);
  const threads = flags.threads ?? host.cores();
  const pool = host.startPool(threads);
  try {
    const options = { ...asked, field, variables, seed, timeout, limits };
    await dispatch(entries(), { pool, threads, command, options, write });
  } finally {
    clearInterval(timer);
    bar.clear();
    pool.close();
    if (output !== undefined) closeSync(descriptor);
  }
  writeMessage(
    `intbasis: ${tally.completed} lines written in ${seconds().toFixed(1)} s; ${tally.errors} hold an error.\n`,
  );
}

function openOutput({ output, resume, input }: BatchFlags): number {
  if (output === undefined) {
    if (resume) throw new InputError("option", "--resume continues a file. Name it with -o.");
    return 1;
  }
  try {
    if (input !== undefined && input !== "-") statSync(input);
  } catch (error) {
    throw fileError(error, `The file "${input}"`);
  }
  try {
    const known = statSync(output, { throwIfNoEntry: false });
    if (resume || !known?.isFile() || known.size === 0) return openSync(output, "a");
  } catch (error) {
    throw new InputError(
      "file",
      `"${output}" cannot be written (${(error as NodeJS.ErrnoException).code}). Name another file.`,
    );
  }
  throw new InputError("file", `"${output}" already has content. Continue it with --resume, or remove it.`);
}
