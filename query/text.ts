/** Values as text, and the orders of text. */

import { numberText } from "./numbers.ts";
import type { Canonical, EnumValue, Num, Type, Value } from "./types.ts";

/** What `| text` gives for a value that is not null. */
export function scalarText(type: Type, value: Value): string {
  if (type.kind === "enum") return (value as EnumValue).label;
  return typeof value === "number" ? numberText(value) : String(value);
}

/** True for the types that text operators accept. */
export function isTextual({ kind }: Type): boolean {
  return kind === "text" || kind === "version" || kind === "enum";
}

export function canonicalOf(type: Type): Canonical | undefined {
  return type.kind === "text" ? type.canonical : undefined;
}

/** The steps of a substring search. The engine's is linear only for a short needle. */
export function searchSteps(text: string, needle: string): number {
  return text.length * (1 + needle.length / 32) / 8;
}

export function hexText(integer: Num, digits: number): string {
  const text = integer.toString(16).toUpperCase().replace("-", "");
  return `${integer < 0 ? "-" : ""}0x${text.padStart(digits, "0")}`;
}

/** True for a day of the calendar, written `YYYY-MM-DD`. */
export function isDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** Surrogates stand for the highest code points, so they move above all other UTF-16 units. */
function rank(unit: number): number {
  return unit < 0xD800 ? unit : unit < 0xE000 ? unit + 0x2000 : unit - 0x800;
}

export function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i), y = b.charCodeAt(i);
    if (x !== y) return rank(x) - rank(y);
  }
  return a.length - b.length;
}

const ZERO = 0x30;

function isDigit(unit: number): boolean {
  return unit >= ZERO && unit <= ZERO + 9;
}

function endOfDigits(text: string, at: number): number {
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

/** By code point, but runs of digits as numbers: A2 comes before A10, and A02 ties with A2. */
export function compareNatural(a: string, b: string): number {
  let i = 0, j = 0;
  while (i < a.length && j < b.length) {
    const x = a.charCodeAt(i), y = b.charCodeAt(j);
    if (!isDigit(x) || !isDigit(y)) {
      if (x !== y) return rank(x) - rank(y);
      i++, j++;
      continue;
    }
    const endA = endOfDigits(a, i), endB = endOfDigits(b, j);
    while (i < endA && a.charCodeAt(i) === ZERO) i++;
    while (j < endB && b.charCodeAt(j) === ZERO) j++;
    if (endA - i !== endB - j) return (endA - i) - (endB - j);
    for (; i < endA; i++, j++) {
      const difference = a.charCodeAt(i) - b.charCodeAt(j);
      if (difference !== 0) return difference;
    }
  }
  return (a.length - i) - (b.length - j);
}

/** A loop, since the first regular expression of a run costs more than a short answer does. */
export function isPrintableAscii(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}
