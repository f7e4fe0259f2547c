import type { Command } from "commander";
import { InputError } from "../index.js";
import { closestName } from "./suggestion.js";

/** Anything else that starts with a minus sign is a curve, as -x^2+y^3 and -y are. */
const FLAG = /^(--[a-z][a-z-]+(=|$)|-[a-wz]$)/i;

/** Orders the arguments as command, flags, "--", operands: so commander takes no curve for a flag. */
export function arrangeArguments(program: Command, given: readonly string[], defaultCommand: string): string[] {
  const options = program.commands.flatMap((command) => command.options);
  const flags: string[] = [];
  const operands: string[] = [];
  let hasUnknownFlag = false;
  for (let i = 0; i < given.length; i++) {
    const argument = given[i];
    if (argument === "--") {
      operands.push(...given.slice(i + 1));
      break;
    }
    if (argument[0] !== "-" || !FLAG.test(argument)) {
      operands.push(argument);
      continue;
    }
    flags.push(argument);
    const option = options.find(({ long, short }) => long === argument || short === argument);
    hasUnknownFlag ||= option === undefined && !argument.includes("=");
    if (!option?.required) continue;
    if (++i === given.length) throw new InputError("option", `The option ${argument} has no value. Put one after it.`);
    flags.push(given[i]);
  }
  const names = program.commands.map((command) => command.name());
  const [first = ""] = operands;
  if (first === "help") return operands;
  const name = names.includes(first) ? operands.shift() : undefined;
  if (name === undefined && /^[a-z][a-z-]{3,}$/.test(first) && !/^[xy-]+$/.test(first)) {
    const closest = first.length < 40 && closestName(first, names);
    const remedy = closest ? `Did you mean ${closest}?` : `The commands are: ${names.join(", ")}.`;
    throw new InputError("option", `"${first}" is neither a curve nor a command. ${remedy}`);
  }
  // The value of a misspelt flag looks like an operand, and commander names the real fault.
  if (operands.length > 1 && !hasUnknownFlag && name !== "batch") {
    throw new InputError("option", `The curve must be one argument, not ${operands.length}. Put it in quotes.`);
  }
  return [name ?? defaultCommand, ...flags, "--", ...operands];
}
