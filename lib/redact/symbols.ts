/**
 * A value's symbols are its letters, its digits and its bytes beyond ASCII. They are what a stand-in
 * replaces and what a search compares, so that letter case, punctuation and the zeros of UTF-16 make
 * no difference. Text is held with one character for each byte.
 */

import { latin1Text } from "../codec/text.ts";

const NO_SYMBOLS = /[^0-9a-z\x80-\xfe]/g;

/** By byte: the symbol, in lower case, or 0. Firmware pads with 0xFF, so that is none. */
export const SYMBOL_OF: Uint8Array = Uint8Array.from({ length: 0x100 }, (_, byte) => {
  const lower = isUpperCase(byte) ? byte + 0x20 : byte;
  return symbolsOf(String.fromCharCode(lower)) === "" ? 0 : lower;
});

export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Unlike `toLowerCase`, it leaves the bytes beyond ASCII alone. */
export function lowerCase(text: string): string {
  if (!/[\x80-\xff]/.test(text)) return text.toLowerCase();
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function symbolsOf(text: string): string {
  return lowerCase(text).replace(NO_SYMBOLS, "");
}

/** Writes over the symbols in `bytes`, in the letter case that they have. All else stays. */
export function writeSymbols(bytes: Uint8Array, symbols: string): void {
  const hasUpperCase = bytes.some(isUpperCase);
  let next = 0;
  bytes.forEach((old, i) => {
    if (SYMBOL_OF[old] === 0) return;
    const symbol = symbols.charCodeAt(next++);
    bytes[i] = hasUpperCase && isLowerCase(symbol) && !isLowerCase(old) ? symbol - 0x20 : symbol;
  });
}

/** The text with other symbols. */
export function withSymbols(text: string, symbols: string): string {
  const bytes = bytesOf(text);
  writeSymbols(bytes, symbols);
  return latin1Text(bytes);
}

export function isHex(symbols: string): boolean {
  return /^[\da-f]+$/.test(symbols);
}

export function fromHex(digits: string): Uint8Array {
  const bytes = new Uint8Array(digits.length >> 1);
  return bytes.map((_, i) => parseInt(digits.slice(2 * i, 2 * i + 2), 16));
}

export function reversedHex(digits: string): string {
  return digits.split(/(..)/).reverse().join("");
}

/** Whether there are at least so many different characters or bytes. */
export function hasDifferent(items: Iterable<unknown>, count: number): boolean {
  const seen: unknown[] = [];
  for (const item of items) if (!seen.includes(item) && seen.push(item) >= count) return true;
  return false;
}

function isUpperCase(byte: number): boolean {
  return byte >= 0x41 && byte <= 0x5a;
}

function isLowerCase(byte: number): boolean {
  return byte >= 0x61 && byte <= 0x7a;
}
