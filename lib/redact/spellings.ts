/** The ways in which firmware may repeat a personal value, and how certain a match of each is. */

import { latin1Text } from "../codec/text.ts";
import { SHORTEST_WORD } from "./dictionary.ts";
import { fromHex, hasDifferent, isHex, symbolsOf, withSymbols } from "./symbols.ts";
import { addressBytes, isLikeAddress, MAC_DIGITS, type PersonalValue, swapped } from "./values.ts";

export interface Spelling {
  readonly of: PersonalValue;
  /** Its symbols or, where it is packed, its bytes. */
  readonly word: string;
  /** What takes the place of `word`. */
  readonly standIn: string;
  readonly isPacked: boolean;
  /** The characters from its first symbol to its last, with the punctuation between them. */
  readonly span: number;
  /** It is so short or plain that it counts only with no letter or digit next to it. */
  readonly isWordOnly: boolean;
  /** It is too long and varied to match by accident. */
  readonly isUnmistakable: boolean;
  /** The places that it is replaced in: free ones, or text fields too. */
  readonly changes: "nothing" | "free" | "text";
}

/** The least number of symbols, or bytes, for each degree of certainty. */
const LEAST = { withinWords: 5, unmistakable: 6, asPart: 7, different: 4 };

/** With `isModel`, the value also names a model. It is then looked for only to be reported. */
export function* spellingsOf(
  value: PersonalValue,
  standIn: string,
  isModel: boolean,
): Generator<Spelling> {
  const { kind, text, symbols } = value;
  if (symbols.length < SHORTEST_WORD) return;
  const isSure = isUnmistakable(value);
  // Owners and makers put model names and dates into asset tags.
  const changes = isSure && kind !== "asset tag" ? "text" : "free";
  const whole: Spelling = {
    of: value,
    word: symbols,
    standIn,
    isPacked: false,
    span: text.replace(/^[^\da-z\x80-\xfe]+/i, "").search(/[\da-z\x80-\xfe][^\da-z\x80-\xfe]*$/i) +
      1,
    isWordOnly: symbols.length < LEAST.withinWords || !hasDifferent(symbols, LEAST.different) ||
      kind === "IP address",
    isUnmistakable: isSure,
    changes,
  };
  if (isModel) {
    yield { ...whole, changes: "nothing", isUnmistakable: symbols.length >= LEAST.unmistakable };
    return;
  }
  yield whole;

  const part = (word: string, other: string): Spelling => (
    { ...whole, word, standIn: other, span: word.length, isUnmistakable: false, changes: "free" }
  );
  if (kind === "IP address") {
    const [own, other] = [text, withSymbols(text, standIn)].map(addressBytes);
    yield* packed(whole, own!, other!);
  } else if (isHex(symbols) && isHex(standIn) && symbols.length % 2 === 0) {
    yield* packed(whole, fromHex(symbols), fromHex(standIn));
  }
  if (kind === "UUID") {
    yield { ...whole, word: swapped(symbols), standIn: swapped(standIn) };
    yield* packed(whole, fromHex(swapped(symbols)), fromHex(swapped(standIn)));
    for (const addressOf of ADDRESSES_IN_UUID) {
      const [own, other] = [addressOf(symbols), addressOf(standIn)];
      if (!own || !other || !isLikeAddress(own)) continue;
      const address = { ...whole, word: own, standIn: other, span: own.length };
      yield address;
      yield* packed(address, fromHex(own), fromHex(other));
    }
  }
  // A board's serial may join several, as in `/7KNZBH2/CN722006CF01LX/`.
  let at = 0;
  for (const word of text.split(/[^\da-z\x80-\xfe]+/i).map(symbolsOf)) {
    const isPart = word.length >= LEAST.asPart && word.length < symbols.length && /\d/.test(word);
    if (isPart && hasDifferent(word, LEAST.different)) {
      yield part(word, standIn.slice(at, at + word.length));
    }
    at += word.length;
  }
}

/** Where a UUID holds a MAC address: at its end, or alone at its start in either byte order. */
const ADDRESSES_IN_UUID: readonly ((uuid: string) => string | undefined)[] = [
  (uuid) => uuid.slice(-MAC_DIGITS),
  (uuid) => /^(.{12})(0+|f+)$/.exec(uuid)?.[1],
  (uuid) => /^(.{12})(0+|f+)$/.exec(swapped(uuid))?.[1],
];

/** Whether a value is long and varied, and no phrase such as `Battery 0`. */
export function isUnmistakable({ text, symbols }: PersonalValue): boolean {
  const isPhrase = /[a-z]{4}/.test(text) && !isHex(symbols) && !/\d.*?\d.*?\d/.test(text);
  return symbols.length >= LEAST.unmistakable && hasDifferent(symbols, LEAST.different) &&
    !isPhrase;
}

/** The bytes in both directions, unless they are mostly filler. */
function* packed(whole: Spelling, own: Uint8Array, other: Uint8Array): Generator<Spelling> {
  const isVaried = hasDifferent(own.filter((byte) => byte !== 0 && byte !== 0xff), 3);
  if (own.length < SHORTEST_WORD || own.length !== other.length || !isVaried) return;
  const isSure = whole.isUnmistakable && own.length >= LEAST.unmistakable;
  const spelling = { ...whole, isPacked: true, isUnmistakable: isSure };
  yield { ...spelling, word: latin1Text(own), standIn: latin1Text(other) };
  yield {
    ...spelling,
    word: latin1Text(own.toReversed()),
    standIn: latin1Text(other.toReversed()),
  };
}
