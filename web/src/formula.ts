import katex from "katex";
import "katex/dist/katex.min.css";
import { element, note } from "./dom.js";

/** Longer expressions are folded, and shown as plain text. */
const LONGEST_TYPESET = 300;
const PREVIEW = 50;
const LONGEST_SHOWN = 20_000;

export function typeset(latex: string): HTMLElement {
  const target = element("span", { className: "formula" });
  katex.render(latex, target, { throwOnError: false, strict: "ignore", trust: false });
  return target;
}

/** `text` is the expression itself, and `latex` is asked for only if that is short. */
export function formula(text: string, latex: () => string): HTMLElement {
  if (text.length <= LONGEST_TYPESET) return typeset(latex());
  const summary = element(
    "summary",
    {},
    `${text.slice(0, PREVIEW)} … (${text.length.toLocaleString("en")} characters)`,
  );
  const details = element("details", {}, summary);
  const unfold = (): void => {
    details.append(element("pre", { tabIndex: 0 }, text.slice(0, LONGEST_SHOWN)));
    if (text.length > LONGEST_SHOWN) details.append(note("This is its beginning. The copy buttons give all of it."));
  };
  details.addEventListener("toggle", unfold, { once: true });
  return details;
}
