/**
 * Forms word numbers, and read them back. In `Bank {d}, Hex 0x{X2}`, `{d}` is decimal, `{x}` and
 * `{X}` are hexadecimal, a digit pads with zeros, `{f3}` has three decimals and `{s}` is text.
 */

import { exact, type Num } from "../../query/types.ts";

const PLACEHOLDER = /\{([dxXfs])(\d*)\}/g;

export function hex(value: Num, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** Bytes as upper-case pairs of digits. */
export function hexBytes(bytes: Uint8Array, separator: string = " "): string {
  return Array.from(bytes, (byte) => hex(byte, 2)).join(separator);
}

export function format(form: string, ...values: readonly (Num | string)[]): string {
  let next = 0;
  return form.replace(PLACEHOLDER, (_, style: string, size: string) => {
    const value = values[next++]!;
    if (typeof value === "string") return value;
    if (style === "f") return Number(value).toFixed(Number(size));
    if (style === "d") return String(value).padStart(Number(size), "0");
    const digits = hex(value, Number(size));
    return style === "X" ? digits : digits.toLowerCase();
  });
}

const DECIMAL = "(-?\\d{1,20}(?:\\.\\d{1,20})?)";
const HEXADECIMAL = "([\\da-f]{1,16})";
const PATTERNS: Readonly<Record<string, string>> = {
  d: DECIMAL,
  f: DECIMAL,
  x: HEXADECIMAL,
  X: HEXADECIMAL,
  s: "(.{0,255}?)",
};

const readers = new Map<string, { pattern: RegExp; styles: string[] }>();

/** The values that `format` put into the text, or undefined when the text has another form. */
export function unformat<T extends (Num | string)[] = Num[]>(
  form: string,
  text: string,
): T | undefined {
  let reader = readers.get(form);
  if (!reader) {
    const styles: string[] = [];
    const source = form.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(PLACEHOLDER, (_, style) => {
      styles.push(style);
      return PATTERNS[style]!;
    });
    readers.set(form, reader = { pattern: new RegExp(`^${source}$`, "i"), styles });
  }
  const { pattern, styles } = reader;
  return pattern.exec(text)?.slice(1).map((piece, i) => {
    if (styles[i] === "s") return piece;
    if (piece.includes(".")) return Number(piece);
    return exact(BigInt(styles[i]!.toLowerCase() === "x" ? `0x${piece}` : piece));
  }) as T | undefined;
}
