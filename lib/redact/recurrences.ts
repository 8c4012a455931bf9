/** Finds one machine's personal values where they recur, however they are written, and replaces them. */

import { latin1Text } from "../codec/text.ts";
import { Dictionary, SHORTEST_WORD } from "./dictionary.ts";
import type { Place } from "./places.ts";
import { type Spelling, spellingsOf } from "./spellings.ts";
import { bytesOf, SYMBOL_OF, writeSymbols } from "./symbols.ts";
import type { PersonalValue } from "./values.ts";

/** A match of this many symbols is no accident, whatever punctuation stands between them. */
const SURE_LENGTH = 12;
const CAPITAL_A = 0x41;

/** A spelling, found in the bytes from `start` up to `end`. */
interface Match {
  readonly spelling: Spelling;
  readonly start: number;
  readonly end: number;
}

export class Recurrences {
  readonly #texts = new Dictionary<Spelling>();
  readonly #packed = new Dictionary<Spelling>();

  add(value: PersonalValue, standIn: string, isModel: boolean): void {
    for (const spelling of spellingsOf(value, standIn, isModel)) {
      const dictionary = spelling.isPacked ? this.#packed : this.#texts;
      const known = dictionary.get(spelling.word);
      if (!known || known.changes === "free" && spelling.changes === "text") {
        dictionary.set(spelling.word, spelling);
      }
    }
  }

  /** Replaces what the place's role allows. Gives an unmistakable value that had to stay, if any. */
  replaceIn(place: Place): PersonalValue | undefined {
    if (place.bytes.length < SHORTEST_WORD) return undefined;
    let left: PersonalValue | undefined;
    const allowed = this.#find(place).filter(({ spelling }) => {
      if (mayChange(spelling, place)) return true;
      if (spelling.isUnmistakable) left ??= spelling.of;
      return false;
    });
    // Where two overlap, the longer is written last.
    for (const { spelling, start, end } of allowed.sort((a, b) => lengthOf(a) - lengthOf(b))) {
      const bytes = place.bytes.subarray(start, end);
      if (!spelling.isPacked) writeSymbols(bytes, spelling.standIn);
      else if (place.isBinary) bytes.set(bytesOf(spelling.standIn));
      // In a string, write letters: random bytes could end it. Some UUIDs are made of text.
      else bytes.set(bytesOf(spelling.standIn).map((byte) => CAPITAL_A + byte % 26));
    }
    return left;
  }

  /** `drawn` with the stand-ins of the known values that recur in `symbols`. */
  withKnownParts(symbols: string, drawn: string): string {
    let covered = 0;
    this.#texts.search(symbols, ({ isWordOnly, standIn }, start, end) => {
      if (isWordOnly || start < covered) return false;
      drawn = drawn.slice(0, start) + standIn + drawn.slice(covered = end);
      return true;
    });
    return drawn;
  }

  /** All are found before any is replaced, so that one cannot hide another. */
  #find({ bytes, isBinary }: Place): Match[] {
    const matches: Match[] = [];
    this.#packed.search(latin1Text(bytes), (spelling, start, end) => {
      // In text, the few bytes of a short number could match an ordinary word.
      return (isBinary || spelling.isUnmistakable) === true &&
        matches.push({ spelling, start, end }) > 0;
    });
    const offsets: number[] = [];
    let symbols = "";
    for (let at = 0; at < bytes.length; at++) {
      const symbol = SYMBOL_OF[bytes[at]!];
      if (symbol) {
        offsets.push(at);
        symbols += String.fromCharCode(symbol);
      }
    }
    this.#texts.search(symbols, (spelling, first, after) => {
      const [start, last] = [offsets[first]!, offsets[after - 1]!];
      // UTF-16 takes two bytes for each character.
      const step = (last - start) / (spelling.span - 1);
      const isSpacedAlike = step === 1 || step === 2 && bytes[start + 1] === 0;
      const isWord = offsets[first - 1] !== start - step && offsets[after] !== last + step;
      const fits = spelling.isWordOnly
        ? isSpacedAlike && isWord
        : isSpacedAlike || last - start < after - first || spelling.word.length >= SURE_LENGTH;
      return fits && matches.push({ spelling, start, end: last + 1 }) > 0;
    });
    return matches;
  }
}

function mayChange({ changes }: Spelling, { role }: Place): boolean {
  return role === "free" ? changes !== "nothing" : role !== "fixed" && changes === "text";
}

function lengthOf({ start, end }: Match): number {
  return end - start;
}
