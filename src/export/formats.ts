import { toLatex } from "./latex.js";
import { DOCUMENTS } from "./results.js";
import { toScript } from "./script.js";
import { SYSTEMS } from "./systems.js";

export const EXPORT_FORMATS = ["latex", "singular", "sage", "maple", "magma", "gp"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** The result of a command, ready to paste into another program. */
export function exportResult(command: string, result: object, format: ExportFormat): string {
  const document = DOCUMENTS[command](result as never);
  return (format === "latex" ? toLatex(document) : toScript(document, SYSTEMS[format])).join("\n");
}
