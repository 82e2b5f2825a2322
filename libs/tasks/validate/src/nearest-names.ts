const MOST_SUGGESTED = 3;
const SHORTEST_PART = 3;

/**
 * The candidates that a mistyped or partial name may have meant, best first, and at most three.
 *
 * @example nearestNames('dewwow', ['agc', 'dewow']) // ['dewow']
 */
export function nearestNames(name: string, candidates: Iterable<string>): string[] {
  const wanted = simplify(name);
  const tolerance = Math.min(3, Math.max(1, Math.floor(wanted.length / 3)));
  const scored = [...new Set(candidates)].flatMap((candidate) => {
    const known = simplify(candidate);
    const gap = Math.abs(known.length - wanted.length);
    const edits = gap > tolerance ? gap : editDistance(wanted, known);
    if (edits <= tolerance) return [{ candidate, score: edits }];
    const overlaps =
      Math.min(known.length, wanted.length) >= SHORTEST_PART &&
      (known.includes(wanted) || wanted.includes(known));
    return overlaps ? [{ candidate, score: tolerance + gap }] : [];
  });
  return scored
    .sort((a, b) => a.score - b.score)
    .slice(0, MOST_SUGGESTED)
    .map(({ candidate }) => candidate);
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const substituted = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const least = Math.min(previous[j]! + 1, row[j - 1]! + 1, substituted);
      row.push(swapped ? Math.min(least, older[j - 2]! + 1) : least);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}
