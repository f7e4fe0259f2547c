/** How much of a long line is shown on either side of the place. */
const MARGIN = 36;

/** The line that holds `position`, with a caret under that place. */
export function excerpt(text: string, position: number): string {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  const start = lines[lines.length - 1];
  const rest = text.slice(position, position + MARGIN + 1).split(/[\r\n]/)[0];
  const before = visible(start.length > MARGIN ? `...${start.slice(-MARGIN)}` : start);
  const after = visible(rest.length > MARGIN ? `${rest.slice(0, MARGIN)}...` : rest);
  const isPlain = lines.length === 1 && start.length <= MARGIN;
  const place = isPlain ? "" : `At line ${lines.length}, column ${start.length + 1}:\n`;
  return `${place}  ${before}${after}\n  ${" ".repeat([...before].length)}^\n`;
}

/** Tabs and control characters would move the caret, and characters without width would not fill their column. */
function visible(text: string): string {
  return text.replace(/[\p{Cf}\p{Cs}]/gu, "").replace(/\p{Cc}/gu, " ");
}
