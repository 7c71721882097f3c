function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let down = 0; down < a.length; down++) {
    const next = [down + 1];
    for (let across = 0; across < b.length; across++) {
      const replaced = (row[across] ?? 0) + Number(a[down] !== b[across]);
      next.push(Math.min(replaced, (row[across + 1] ?? 0) + 1, (next[across] ?? 0) + 1));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}

/** The known name that a mistaken one was most likely meant to be. */
export function nearest(name: string, known: Iterable<string>): string {
  const given = name.slice(0, 80).toLowerCase();
  const scored = [...known].map((other) => [editDistance(given, other.toLowerCase()), other] as const);
  return scored.sort(([a], [b]) => a - b)[0]?.[1] ?? "";
}
