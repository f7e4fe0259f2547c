import { spend } from "../algebra/effort.js";
import { InputError } from "../errors.js";
import { Latex } from "./latex.js";
import { checkLimit, type Limits } from "./limits.js";
import { Source } from "./source.js";
import { plainCharacter } from "./unicode.js";

/** The text without comments, line continuations, LaTeX and Unicode symbols. */
export function plainText(text: string, limits: Limits): Source {
  checkLimit(limits, "inputSize", text.length);
  const special = /[^ -~\t\r\n]|[#$&\\{}~]|\/[/*]|_\{/g;
  if (!special.test(text)) return new Source(text);
  const latex = new Latex(text);
  const pieces: string[] = [];
  /** Where each piece comes from. Kept pieces have even numbers, and replacements odd ones. */
  const origins: number[] = [];
  for (let at = 0; ;) {
    const search = latex.awaited > 0 ? /\S/g : special;
    search.lastIndex = at;
    const index = search.exec(text)?.index ?? text.length;
    pieces.push(text.slice(at, index));
    origins.push(at, index);
    if (index === text.length && latex.awaited === 0) break;
    const [replacement, length] = latex.awaited > 0 ? [latex.part(index), 1] : rewrite(text, index, latex);
    pieces.push(replacement);
    at = index + length;
    spend(300);
  }
  return new Source(pieces.join(""), (index) => {
    for (let i = 0; i < pieces.length; index -= pieces[i++].length) {
      if (index < pieces[i].length) return origins[i] + (i % 2 === 0 ? index : 0);
    }
    return text.length;
  });
}

function match(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The plain spelling of what starts at `index`, and the length that it replaces. */
function rewrite(text: string, index: number, latex: Latex): [string, number] {
  switch (text[index]) {
    case "#":
    case "/":
      return [" ", commentLength(text, index)];
    case "$":
    case "&":
    case "~":
      return [" ", 1];
    case "{":
    case "}":
      return [latex.brace(text[index]), 1];
    case "_": {
      const subscript = match(/_\{\s*(\w+)\s*\}/y, text, index);
      return subscript === null ? ["_", 1] : [`_${subscript[1]} `, subscript[0].length];
    }
    case "\\": {
      // Maple breaks lines anywhere, even within a number.
      const continuation = match(/\\[ \t]*(\r\n?|\n)/y, text, index);
      return continuation === null ? latex.command(index) : ["", continuation[0].length];
    }
    default:
      return plainCharacter(text, index);
  }
}

function commentLength(text: string, index: number): number {
  if (text.startsWith("/*", index)) {
    const end = text.indexOf("*/", index + 2);
    if (end < 0) throw new InputError("syntax", "This comment is never closed. End it with */.", index);
    return end + 2 - index;
  }
  const comment = match(/.*/y, text, index)?.[0] ?? "";
  // Julia and Oscar write 1//2 for a fraction.
  const mayDivide = /^\/\/(\d|[ \t]*[\d(a-z](?![a-z])(?!.*[a-z]{3}))/i.test(comment);
  if (mayDivide && /[\w)\]}][ \t]*$/.test(text.slice(Math.max(0, index - 20), index))) {
    throw new InputError("ambiguous", '"//" may divide or start a comment. Write / or #.', index);
  }
  return comment.length;
}
