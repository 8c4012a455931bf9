/** Strings, and other values that are printed just as queries see them. */

import { isPrintableAscii } from "../../query/text.ts";
import { TEXT, type Type, VERSION } from "../../query/types.ts";
import type { Structure } from "../table/structure.ts";
import type { Codec } from "./codec.ts";

const NOT_SPECIFIED = "Not Specified";
export const BAD_INDEX = "<BAD INDEX>";

/** How many arguments one call is sure to take. */
const MOST_ARGUMENTS = 4096;

let strictUtf8: TextDecoder | undefined;

/** UTF-8, or Latin-1 where the bytes are not valid UTF-8. */
export function decodeText(bytes: Uint8Array): string {
  const latin1 = latin1Text(bytes);
  if (isPrintableAscii(latin1)) return latin1;
  try {
    return (strictUtf8 ??= new TextDecoder("utf-8", { fatal: true })).decode(bytes);
  } catch {
    return latin1;
  }
}

/** A string as queries see it: trimmed, and null when blank or missing. */
export function textValue(bytes: Uint8Array | null): string | null {
  return bytes && decodeText(bytes).trim() || null;
}

/** Bytes as dmidecode prints them, with a dot for each that is not printable ASCII. */
export function printableText(bytes: Uint8Array): string {
  return latin1Text(bytes).replace(/[^ -~]/g, ".");
}

/** One character for each byte. */
export function latin1Text(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += MOST_ARGUMENTS) {
    const piece = bytes.length > MOST_ARGUMENTS ? bytes.subarray(at, at + MOST_ARGUMENTS) : bytes;
    text += Reflect.apply(String.fromCharCode, null, piece);
  }
  return text;
}

/** dmidecode's wording of the string with that number. */
export function showString(s: Structure, number: number): string {
  const bytes = s.string(number);
  return bytes ? printableText(bytes) : number === 0 ? NOT_SPECIFIED : BAD_INDEX;
}

export function parseString(text: string): string | null {
  return text === NOT_SPECIFIED || text === BAD_INDEX ? null : text.trim() || null;
}

/** A string number (DSP0134 6.1.3). */
export const text: Codec<string> = {
  type: TEXT,
  width: 1,
  isStringNumber: true,
  read: (s, at) => textValue(s.string(s.u8(at))),
  show: (s, at) => showString(s, s.u8(at)),
  parse: parseString,
};

/** A string that holds a firmware version or a revision. */
export const versionText: Codec<string> = { ...text, type: VERSION };

export function untilZero(bytes: Uint8Array): Uint8Array {
  return bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
}

/** Characters in the record itself, and not in its strings. A zero byte ends them early. */
export function inlineText(width: number): Codec<string> {
  return {
    type: TEXT,
    width,
    read: (s, at) => textValue(untilZero(s.slice(at, width))),
    show: (s, at) => printableText(untilZero(s.slice(at, width))),
    parse: (saved) => saved || null,
  };
}

export interface FormattedOptions {
  readonly type?: Type;
  readonly width: number;
  /** Gives the value, which dmidecode prints as it is. */
  toText(s: Structure, at: number): string | null;
  /** What saved text must look like. */
  readonly pattern: RegExp;
  /** What dmidecode prints for null. Without it there is no line. */
  readonly unknown?: string;
}

/** Text that is made from numbers: an address, a version. */
export function formatted(
  { type = TEXT, width, toText, pattern, unknown }: FormattedOptions,
): Codec<string> {
  return {
    type,
    width,
    read: toText,
    show: (s, at) => toText(s, at) ?? unknown ?? null,
    parse: (saved) => saved === unknown ? null : pattern.test(saved) ? saved : undefined,
  };
}
