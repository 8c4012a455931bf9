/** Finds what a mistyped word was meant to be. */

const LONGEST_COMPARED = 80;

function simplify(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, "");
}

/** Edits that turn one word into the other, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        replace,
        above[j]! + 1,
        row[j - 1]! + 1,
        swapped ? older[j - 2]! + 1 : i + j,
      );
    }
    [older, above] = [above, row];
  }
  return above[b.length]!;
}

/** The candidate that is fewest typos away, or null when none is close. The first wins a tie. */
export function nearest(name: string, candidates: Iterable<string>): string | null {
  if (name.length > LONGEST_COMPARED) return null;
  const wanted = simplify(name);
  let best: string | null = null;
  let least = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const simple = simplify(candidate);
    if (Math.abs(simple.length - wanted.length) >= least) continue;
    const edits = distance(wanted, simple);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** The candidates that hold the name, or that are whole words of it. */
export function overlapping(name: string, candidates: Iterable<string>): string[] {
  const wanted = simplify(name);
  if (wanted.length < 3) return [];
  const words = `_${name.toLowerCase()}_`;
  return [...candidates].filter((candidate) =>
    simplify(candidate).includes(wanted) || words.includes(`_${candidate.toLowerCase()}_`)
  );
}
