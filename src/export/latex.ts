import { type Document, NAME, type Value } from "./document.js";

const GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho".split(" ");
GREEK.push(..."varsigma sigma tau upsilon phi chi psi omega".split(" "));

function formatName(name: string): string {
  const [, stem, index] = /^(.+?)_?(\d*)$/s.exec(name) ?? ["", name, ""];
  const greek = GREEK.includes(stem) ? stem : stem.length === 1 ? GREEK[stem.charCodeAt(0) - 0x3b1] : undefined;
  const escaped = stem.replaceAll("_", "\\_");
  const letters = greek && greek !== "omicron" ? `\\${greek}` : stem.length === 1 ? stem : `\\mathit{${escaped}}`;
  return index === "" ? letters : `${letters}_{${index}}`;
}

/** An expression in the spelling of our results. */
export function expressionToLatex(expression: string): string {
  return expression
    .replace(NAME, formatName)
    .replace(/\^(?:(\d+)|\((-?\d+(?:\/\d+)?)\))/g, (_, whole?: string, other?: string) => `^{${whole ?? other}}`)
    .replace(/(?<![\d{-])(-?)(\d+)\/(\d+)/g, "$1\\frac{$2}{$3}")
    .replaceAll("*", " ");
}

export function fractionToLatex({ numerator, denominator }: { numerator: string; denominator: string }): string {
  const top = expressionToLatex(numerator);
  return denominator === "1" ? top : `\\frac{${top}}{${expressionToLatex(denominator)}}`;
}

function formatText(text: string): string {
  const escaped = text.replace(/[\\^~{}$&#_%]/g, (mark) =>
    mark === "\\" ? "\\textbackslash{}" : "^~".includes(mark) ? `\\${mark}{}` : `\\${mark}`,
  );
  return `\\text{${escaped}}`;
}

function formatValue(value: Value): string {
  if (typeof value !== "object") return typeof value === "number" ? `${value}` : formatText(`${value}`);
  if ("text" in value) return formatText(value.text);
  if ("polynomial" in value) return expressionToLatex(value.polynomial);
  if ("numerator" in value) return fractionToLatex(value);
  if ("ideal" in value) return `\\left\\langle ${value.ideal.map(expressionToLatex).join(",\\ ")} \\right\\rangle`;
  if ("functions" in value) return `\\left\\{ ${value.functions.map(fractionToLatex).join(",\\ ")} \\right\\}`;
  return `\\left[ ${value.map(formatValue).join(",\\ ")} \\right]`;
}

export function toLatex({ field, statements, equations }: Document): string[] {
  const display = (line: readonly string[]): string => `\\[ ${line.map(expressionToLatex).join(", \\quad ")} \\]`;
  if (equations) return [`% Over ${field}`, ...equations.map(display)];
  return [
    `% Over ${field}`,
    ...statements.flatMap(({ name, value, comment }) => [
      ...(comment ? [`% Each entry: ${comment}`] : []),
      `\\[ ${formatName(name)} = ${formatValue(value)} \\]`,
    ]),
  ];
}
