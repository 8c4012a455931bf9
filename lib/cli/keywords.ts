/** Reads the values of dmidecode's options, and refuses bad ones in dmidecode's words. */

import { SECTIONS, type Selection } from "../graph/selection.ts";
import { STRING_KEYWORDS } from "../output/dmidecode/string_keywords.ts";
import type { Arguments } from "./arguments.ts";
import { DmidecodeUsageError } from "./dmidecode_error.ts";
import type { OptionName } from "./options.ts";

export const KEYWORDS = {
  string: Object.keys(STRING_KEYWORDS),
  type: Object.keys(SECTIONS),
} as const;

function validKeywords(option: keyof typeof KEYWORDS): string[] {
  return [`Valid ${option} keywords are:`, ...KEYWORDS[option].map((keyword) => `  ${keyword}`)];
}

/** What follows the complaint that an option has no value. */
export function expectation(option: OptionName): string[] {
  if (option === "string") return ["String keyword expected", ...validKeywords(option)];
  if (option === "type") return ["Type number or keyword expected", ...validKeywords(option)];
  return [];
}

export function stringKeyword(typed: string): string {
  const keyword = typed.toLowerCase();
  if (KEYWORDS.string.includes(keyword)) return keyword;
  throw new DmidecodeUsageError(`Invalid string keyword: ${typed}`, ...validKeywords("string"));
}

export function oemStringNumber(typed: string): number | "count" {
  if (typed === "count") return typed;
  const number = /^\s*\+?\d+$/.test(typed) ? Number(typed) : 0;
  if (number >= 1 && number <= 0xff) return number;
  throw new DmidecodeUsageError(`Invalid OEM string number: ${typed}`);
}

/** Decimal, octal after `0`, or hexadecimal after `0x`; NaN for anything else. */
function numberInC(text: string): number {
  const digits = text.replace(/^\s*\+?/, "");
  if (/^0[0-7]+$/.test(digits)) return parseInt(digits, 8);
  return /^(0x[\da-f]+|[1-9]\d*|0)$/i.test(digits) ? Number(digits) : NaN;
}

export function typeNumbers(typed: string): readonly number[] {
  const keyword = typed.toLowerCase();
  if (KEYWORDS.type.includes(keyword)) return SECTIONS[keyword as keyof typeof SECTIONS];
  return [...typed.matchAll(/[^, ]+/g)].map(({ 0: piece, index }) => {
    const type = numberInC(piece);
    if (type > 0xff) throw new DmidecodeUsageError(`Invalid type number: ${type}`);
    if (type >= 0) return type;
    const complaint = `Invalid type keyword: ${typed.slice(index)}`;
    throw new DmidecodeUsageError(complaint, ...validKeywords("type"));
  });
}

function handleNumber(typed: string): number {
  const handle = numberInC(typed);
  if (handle <= 0xffff) return handle;
  throw new DmidecodeUsageError(`Invalid handle number: ${typed}`);
}

export function selectionOf(args: Arguments): Selection {
  const groups = args.values("type").map(typeNumbers).filter((group) => group.length > 0);
  const handle = args.values("handle").map(handleNumber).at(-1);
  return { groups: args.has("type") ? groups : undefined, handle };
}

/** Like dmidecode, it complains of bad values before it complains of options that conflict. */
export function checkDmidecodeOptions(args: Arguments): void {
  const strings = [
    ...args.values("string").map(stringKeyword),
    ...args.values("oem-string").map(oemStringNumber),
  ];
  if (strings.length > 1) throw new DmidecodeUsageError("Only one string can be specified");
  selectionOf(args);
  const others = (["type", "handle", "dump-bin"] as const).filter(args.has);
  if (strings.length + others.length > 1) {
    throw new DmidecodeUsageError(
      "Options --string, --type, --handle and --dump-bin are mutually exclusive",
    );
  }
}
