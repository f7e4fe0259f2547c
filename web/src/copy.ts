import { element, note } from "./dom.js";
import { Cancelled, EngineThread } from "./engine-thread.js";
import type { Format } from "./messages.js";

const LABELS: Record<Format, string> = {
  latex: "LaTeX",
  singular: "Singular",
  sage: "Sage",
  maple: "Maple",
  magma: "Magma",
  gp: "PARI/GP",
  json: "JSON",
};

const thread = new EngineThread();

/** Where the browser keeps the clipboard closed, the text is offered as a file. */
export async function copy(text: string, what: string, report: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    report.replaceChildren(`Copied ${what}.`);
  } catch {
    const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
    report.replaceChildren(
      "The clipboard is closed. ",
      element("a", { href, download: "intbasis.txt" }, `Save ${what}`),
    );
  }
}

/** A button for each format. */
export function copyButtons(question: string, result: object): HTMLElement {
  const report = Object.assign(note(""), { role: "status" });
  const buttons = Object.entries(LABELS).map(([format, label]) => {
    const onclick = async (): Promise<void> => {
      try {
        await copy(
          await thread.ask<string>({ question, result, format: format as Format }),
          `the ${label} form`,
          report,
        );
      } catch (error) {
        if (!(error instanceof Cancelled)) report.replaceChildren((error as Error).message);
      }
    };
    return element("button", { type: "button", ariaLabel: `Copy the ${question} for ${label}`, onclick }, label);
  });
  return element("div", { className: "row exports" }, note("Copy as"), ...buttons, report);
}
