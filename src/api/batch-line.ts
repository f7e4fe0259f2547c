import { InputError } from "../errors.js";
import { toFailure } from "./asynchronous.js";
import type { Failure } from "./host.js";
import type { CurveOptions } from "./options.js";
import { solve } from "./problem.js";
import { QUESTIONS } from "./questions.js";

/** One line of a table. */
export interface Entry {
  readonly line: number;
  readonly checksum: string;
  readonly text: string;
}

export interface BatchData {
  /** What a line gets unless it says otherwise. */
  readonly command: string;
  readonly options: CurveOptions;
  readonly entries: readonly Entry[];
}

export interface Answer {
  /** A line of JSON, without its end. */
  readonly json: string;
  readonly isError: boolean;
}

interface Row {
  readonly id?: unknown;
  readonly f?: string;
  readonly curve?: string;
  readonly command?: string;
  readonly field?: string;
  readonly variables?: [string, string];
  readonly basis?: unknown;
  readonly options?: object;
}

/** The routine for a batch's messages. */
export function answerEntries({ command, options, entries }: BatchData): Answer[] {
  return entries.map((entry) => {
    try {
      const row = readRow(entry.text);
      const name = row.command ?? command;
      if (!Object.hasOwn(QUESTIONS, name))
        throw new InputError("option", `There is no command ${JSON.stringify(name)}.`);
      const { field = options.field, variables = options.variables, basis } = row;
      // The limits belong to whoever runs the table.
      const own = {
        ...options,
        field,
        variables,
        basis,
        ...row.options,
        timeout: options.timeout,
        limits: options.limits,
      };
      const curve = row.f ?? row.curve;
      if (curve === undefined) throw new InputError("empty", 'The line has no curve. Give it under the key "f".');
      const result = solve(QUESTIONS[name](curve, own), own);
      return { json: JSON.stringify({ ...headOf(entry, row.id), command: name, ...result }), isError: false };
    } catch (error) {
      return failedAnswer(entry, toFailure(error));
    }
  });
}

export function failedAnswer(entry: Entry, error: Failure): Answer {
  let id: unknown;
  try {
    id = readRow(entry.text).id;
  } catch {
    // The line's number still identifies it.
  }
  return { json: JSON.stringify({ ...headOf(entry, id), error }), isError: true };
}

/** Resuming reads these keys in this order. */
function headOf({ line, checksum }: Entry, id: unknown): object {
  return { formatVersion: 1, line, checksum, id: id ?? line };
}

/** A curve may start with a brace too, but never with a brace and a quotation mark. */
function readRow(text: string): Row {
  if (!/^\s*\{\s*["}]/.test(text)) return { f: text };
  try {
    return JSON.parse(text) as Row;
  } catch {
    throw new InputError("syntax", "The line starts as JSON, but is not complete JSON. Keep each object on one line.");
  }
}
