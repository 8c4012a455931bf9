/**
 * Format strings, called forms, that work both ways: `format` fills one in, and `unformat` gets the
 * values back out. In `Bank {d}, Hex 0x{X2}`, `{d}` is decimal, `{x}` and `{X}` are hexadecimal, a
 * digit pads with zeros, `{f3}` has three decimals and `{s}` is text.
 */

import type { Num } from "../../query/types.ts";

const PLACEHOLDER = /\{([dxXfs])(\d*)\}/g;

export function hex(value: Num, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** Bytes as upper-case pairs of digits. */
export function hexBytes(bytes: Uint8Array, separator: string = " "): string {
  let text = "";
  for (const byte of bytes) text += (text === "" ? "" : separator) + hex(byte, 2);
  return text;
}

/** How many digits a form pads its number to; undefined unless that is hexadecimal. */
export function hexDigitsOf(form: string): number | undefined {
  const at = Math.max(form.indexOf("{x"), form.indexOf("{X"));
  return at < 0 ? undefined : Number(form.slice(at + "{x".length, form.indexOf("}", at)));
}

/** A form, taken apart: the text before the first placeholder, then each with the text after it. */
interface Pieces {
  readonly lead: string;
  readonly placeholders: readonly { style: string; size: number; after: string }[];
}

const piecesByForm = new Map<string, Pieces>();

function piecesOf(form: string): Pieces {
  let pieces = piecesByForm.get(form);
  if (pieces) return pieces;
  const [lead = "", ...rest] = form.split(PLACEHOLDER);
  const placeholders = [];
  while (rest.length > 0) {
    const [style = "", size, after = ""] = rest.splice(0, 3);
    placeholders.push({ style, size: Number(size), after });
  }
  piecesByForm.set(form, pieces = { lead, placeholders });
  return pieces;
}

export function format(form: string, ...values: readonly (Num | string)[]): string {
  const { lead, placeholders } = piecesOf(form);
  let text = lead;
  for (let i = 0; i < placeholders.length; i++) {
    const { style, size, after } = placeholders[i]!;
    text += styled(values[i]!, style, size) + after;
  }
  return text;
}

function styled(value: Num | string, style: string, size: number): string {
  if (typeof value === "string") return value;
  if (style === "d") return `${value}`.padStart(size, "0");
  if (style === "f") return Number(value).toFixed(size);
  return style === "X" ? hex(value, size) : value.toString(16).padStart(size, "0");
}

const DECIMAL = "(-?\\d{1,20}(?:\\.\\d{1,20})?)";
const HEXADECIMAL = "([\\da-f]{1,16})";
const TEXT = "(.{0,255}?)";

const isHex = (style: string | undefined): boolean => style === "x" || style === "X";

const patterns = new Map<string, RegExp>();

function patternOf(form: string): RegExp {
  let pattern = patterns.get(form);
  if (pattern) return pattern;
  const source = form.replace(/[.*+?^$()|[\]\\]/g, "\\$&")
    .replace(
      PLACEHOLDER,
      (_, style) => style === "s" ? TEXT : isHex(style) ? HEXADECIMAL : DECIMAL,
    );
  patterns.set(form, pattern = new RegExp(`^${source}$`, "i"));
  return pattern;
}

/**
 * The values that `format` put into the text, or undefined when the text has another form. `T` must
 * have a string for each `{s}` and a number for each other placeholder.
 */
export function unformat<T extends (Num | string)[] = Num[]>(
  form: string,
  text: string,
): T | undefined {
  const { placeholders } = piecesOf(form);
  return patternOf(form).exec(text)?.slice(1).map((piece, i) => {
    const style = placeholders[i]?.style;
    if (style === "s") return piece;
    return piece.includes(".") ? Number(piece) : parseInteger(isHex(style) ? `0x${piece}` : piece);
  }) as T | undefined;
}

/** Digits in decimal, or in hexadecimal after `0x`. Only a large number pays for a `bigint`. */
export function parseInteger(digits: string): Num {
  const value = Number(digits);
  // Adding 0 turns -0 into 0.
  return Number.isSafeInteger(value) ? value + 0 : BigInt(digits);
}
