/** Remembers what was worked out from a text. The reports of a fleet repeat nearly all their lines. */

/** The most characters that one cache keeps as keys, and what each entry counts as beside its key. */
const CAPACITY = 2 ** 19;
const ENTRY_WEIGHT = 64;

/**
 * It takes nothing more once it is full, so its memory is bounded whatever the input. Common texts
 * turn up early, so it keeps those.
 */
export class TextCache<V> {
  readonly #entries = new Map<string, V>();
  #weight = 0;

  get(text: string): V | undefined {
    return this.#entries.get(text);
  }

  /** False when there is no room. */
  add(text: string, value: V): boolean {
    const weight = this.#weight + text.length + ENTRY_WEIGHT;
    if (weight > CAPACITY) return false;
    this.#weight = weight;
    this.#entries.set(text, value);
    return true;
  }
}

/** The same function, with a cache of what it gave. Callers share a result, and must not change it. */
export function remembering<V>(workOut: (text: string) => V): (text: string) => V {
  let cache: TextCache<V> | undefined;
  return (text) => {
    let value = (cache ??= new TextCache()).get(text);
    if (value !== undefined) return value;
    const copy = copyOf(text);
    value = workOut(copy);
    if (value !== undefined) cache.add(copy, value);
    return value;
  };
}

/**
 * A piece of a string keeps the whole string in memory, so a line that is cached, or a value that a
 * caller holds on to, would keep its file. Joining makes the engine copy the characters.
 */
export function copyOf(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join("");
}
