/** Cuts a query into tokens, without regular expressions: compiling one takes longer than this. */

import { QueryError } from "./errors.ts";
import { Mistake } from "./mistake.ts";
import { MAX_BITS, parseNumber, sizeOf, unitBytes } from "./numbers.ts";
import { cite, quote } from "./span.ts";
import type { Token } from "./syntax.ts";

const BLANKS = " \t\r\n\f\v\uFEFF";
const DIGITS = "0123456789";
const HEX_DIGITS = `${DIGITS}abcdefABCDEF`;
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const WORD_CHARACTERS = `${LETTERS}_${DIGITS}`;

/** Also the symbols of other languages, so that the parser can say how dmiq spells them. */
const SYMBOLS = [
  ..."=== !== == != =~ !~ <= <> >= ?? && || // ..".split(" "),
  ..."- + * / < > = ! ? : ; , . | & % ~ @ $ ( ) [ ] { }".split(" "),
];
const LONGEST_SYMBOL = 3;

const ESCAPES = new Map([["\\", "\\"], ['"', '"'], ["'", "'"], ["n", "\n"], ["t", "\t"]]);

function isAt(source: string, at: number, characters: string): boolean {
  return at < source.length && characters.includes(source[at]!);
}

/** The offset after a run of these characters, which may be empty. */
function skip(source: string, at: number, characters: string): number {
  while (isAt(source, at, characters)) at++;
  return at;
}

function skipBlanksAndComments(source: string, at: number): number {
  while (source[at = skip(source, at, BLANKS)] === "#") {
    at = source.indexOf("\n", at);
    if (at < 0) return source.length;
  }
  return at;
}

/** The first token at or after `start`. One at a time, so that the first fault is reported. */
export function readToken(source: string, start: number): Token {
  const previousEnd = start;
  start = skipBlanksAndComments(source, start);
  if (start >= source.length) {
    return { kind: "end", text: "", span: { source, start: previousEnd, end: previousEnd } };
  }
  const first = source.charAt(start);
  if (first === '"' || first === "'") return readText(source, start);
  if (DIGITS.includes(first)) return readNumber(source, start);
  const token = (kind: "word" | "variable" | "symbol", end: number): Token => (
    { kind, text: source.slice(start, end), span: { source, start, end } }
  );
  const nameStart = first === "$" ? start + 1 : start;
  const nameEnd = skip(source, nameStart, WORD_CHARACTERS);
  if (nameEnd > nameStart) return token(first === "$" ? "variable" : "word", nameEnd);
  for (let length = LONGEST_SYMBOL; length > 0; length--) {
    const text = source.slice(start, start + length);
    if (SYMBOLS.includes(text)) return token("symbol", start + text.length);
  }
  const stray = String.fromCodePoint(source.codePointAt(start)!);
  const span = { source, start, end: start + stray.length };
  const message = `unexpected character ${quote(stray)}`;
  throw new Mistake(span, message, "strayCharacter", { character: stray });
}

function readText(source: string, start: number): Token {
  const mark = source.charAt(start);
  let value = "";
  for (let at = start + 1; at < source.length; at++) {
    const character = source.charAt(at);
    if (character === mark) {
      const span = { source, start, end: at + 1 };
      return { kind: "text", value, text: source.slice(start, span.end), span };
    }
    const escaped = character === "\\" ? ESCAPES.get(source.charAt(at + 1)) : undefined;
    if (escaped !== undefined) at++;
    value += escaped ?? character;
  }
  const span = { source, start, end: source.length };
  throw new QueryError(span, "this text is never closed", `end it with ${mark}`);
}

function endOfDigits(source: string, start: number): number {
  const isHex = source[start] === "0" && isAt(source, start + 1, "xX") &&
    isAt(source, start + 2, HEX_DIGITS);
  if (isHex) return skip(source, start + 2, HEX_DIGITS);
  const end = skip(source, start, DIGITS);
  return isFractionAt(source, end) ? skip(source, end + 1, DIGITS) : end;
}

function isFractionAt(source: string, at: number): boolean {
  return source[at] === "." && isAt(source, at + 1, DIGITS);
}

/** What is written directly after a number, such as `GiB` or the `.3` of `1.2.3`. */
function endOfSuffix(source: string, at: number): number {
  while (isFractionAt(source, at = skip(source, at, WORD_CHARACTERS))) at++;
  return at;
}

function readNumber(source: string, start: number): Token {
  const afterDigits = endOfDigits(source, start);
  const digits = source.slice(start, afterDigits);
  const attached = source.slice(afterDigits, endOfSuffix(source, afterDigits));
  const afterNextWord = skip(source, skip(source, afterDigits, " \t"), WORD_CHARACTERS);
  const suffix = attached || source.slice(afterDigits, afterNextWord);
  const unit = unitBytes(suffix.trim());
  const text = digits + (unit === null ? attached : suffix);
  const span = { source, start, end: start + text.length };
  if (unit === null && attached) {
    const message = `\`${cite(span)}\` is neither a number nor a size`;
    throw new Mistake(span, message, "numberSuffix", { digits, suffix: attached });
  }
  const value = unit === null ? parseNumber(digits) : sizeOf(digits, unit);
  if (value !== null) return { kind: unit === null ? "number" : "size", value, text, span };
  if (unit === 1n && digits.includes(".")) {
    throw new QueryError(span, "a size is a whole number of bytes", "drop the fraction");
  }
  throw new QueryError(span, `this number does not fit in ${MAX_BITS} bits`, "put text in quotes");
}
