import { listed, quoted } from '../terminal/messages.js';

const LONGEST = 100;

/** How many slips of typing lie between two words: letters added, dropped, changed or swapped. */
function slips(a: string, b: string): number {
  const table = [Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], table[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        swapped ? table[i - 2]![j - 2]! + 1 : changed,
        changed,
      );
    }
    table.push(row);
  }
  return table[a.length]![b.length]!;
}

/** The choice that a wrong word was most likely meant to be, if any is near. */
export function nearest(wrong: string, choices: readonly string[]): string | undefined {
  const word = wrong.toLowerCase().slice(0, LONGEST);
  const tolerance = Math.max(1, Math.floor(word.length / 3));
  const distance = (choice: string) => {
    const count = slips(word, choice);
    const isPart = word.length > 2 && choice.includes(word);
    return count <= tolerance && count < word.length
      ? count
      : isPart
        ? tolerance + count
        : Infinity;
  };
  const distances = choices.map((choice) => distance(choice.toLowerCase().slice(0, LONGEST)));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least < Infinity ? choices[distances.indexOf(least)] : undefined;
}

/** A sentence that offers the nearest choice, or else all of them. */
export function suggest(wrong: string, choices: readonly string[]): string {
  const near = nearest(wrong, choices);
  return near === undefined ? `Use one of ${listed(choices)}.` : `Did you mean ${quoted(near)}?`;
}
