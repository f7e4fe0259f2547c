/** The name that a mistyped word most likely stands for, if any is close. */
export function closestName(word: string, names: readonly string[]): string | undefined {
  const scored = names.map((name) => ({ name, distance: name.startsWith(word) ? 1 : editDistance(word, name) }));
  const [best] = scored.sort((a, b) => a.distance - b.distance);
  return best.distance <= Math.max(2, word.length / 3) ? best.name : undefined;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}
