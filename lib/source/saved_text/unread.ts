/** The lines that were not understood, told in one warning however many they are. */

import type { Warning } from "../../errors.ts";

const EXAMPLES = 3;
const QUOTED_LENGTH = 48;

export class Unread {
  #count = 0;
  /** The earliest lines of the file. */
  #examples: (readonly [number: number, text: string])[] = [];

  add(number: number, text: string): void {
    this.#count++;
    this.#note(number, text);
  }

  addAll(other: Unread): void {
    this.#count += other.#count;
    for (const [number, text] of other.#examples) this.#note(number, text);
  }

  warnings(): Warning[] {
    if (this.#count === 0) return [];
    const quoted = this.#examples.map(([number, text]) => `line ${number} ${quote(text)}`);
    const more = this.#count > quoted.length ? `, and ${this.#count - quoted.length} more` : "";
    const what = this.#count === 1 ? "1 line is" : `${this.#count} lines are`;
    const message = `${what} not understood and left out: ${quoted.join(", ")}${more}`;
    return [{ code: "unread-lines", message }];
  }

  #note(number: number, text: string): void {
    if (number >= (this.#examples[EXAMPLES - 1]?.[0] ?? Infinity)) return;
    if (this.#examples.some(([other]) => other === number)) return;
    this.#examples = [...this.#examples, [number, text] as const]
      .sort((a, b) => a[0] - b[0]).slice(0, EXAMPLES);
  }
}

/** A line of the file, made short and safe for a message. */
export function quote(line: string): string {
  const text = line.trim();
  const short = text.slice(0, QUOTED_LENGTH).replace(/[^ -~]/g, ".");
  return `"${short}${text.length > QUOTED_LENGTH ? "…" : ""}"`;
}
