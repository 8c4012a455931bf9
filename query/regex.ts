/** Regular expressions in RE2's syntax, and what they cost. */

import type { Run } from "./budget.ts";

export interface RegexEngine {
  compile(pattern: string): { test(text: string): boolean; programSize(): number };
}

/** The engine takes about as long to load as all the rest, so only `matches` loads it. */
export async function loadRegexEngine(): Promise<RegexEngine> {
  // A program that imports the library by its path lacks our import map.
  // deno-lint-ignore no-import-prefix
  return (await import("npm:re2js@2")).RE2JS;
}

/** For all the patterns that one query spells out, as {@link regexSize} counts. */
export const MAX_REGEX_SIZE = 100_000;

/** RE2 refuses more repeats than this itself, and says why. */
const MOST_REPEATS = 1000;
const UNICODE_CLASS = 100;
const FOLDED_RANGE = 2000;

/** An estimate of the work of compiling a pattern, which cannot be interrupted once begun. */
export function regexSize(pattern: string): number {
  if (pattern.length > MAX_REGEX_SIZE) return pattern.length;
  const pieces =
    /\\Q.*?(?:\\E|$)|\\[pPx]\{\w*\}|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*(?:\]|$)|\{(\d+)(?:,(\d*))?\}|./gs;
  const opened: number[] = [];
  let size = 0, last = 0;
  for (const [piece, least, most] of pattern.matchAll(pieces)) {
    if (piece === "(") opened.push(size);
    else if (piece === ")") last = size - (opened.pop() ?? 0);
    else if (least) size += last * Math.min(MOST_REPEATS, Math.max(+least, +(most ?? 0)));
    else last = piece.startsWith("\\Q") ? piece.length : 1;
    if (++size > MAX_REGEX_SIZE) return size;
  }
  const count = (kind: RegExp): number => pattern.match(kind)?.length ?? 0;
  const folded = /\(\?[msU]*i/.test(pattern) ? count(/-(?:\\x\{|[\u0100-\uFFFF])/g) : 0;
  return size + UNICODE_CLASS * count(/\\p/gi) + FOLDED_RANGE * folded;
}

/** Up to here, the product of program and text says little: the engine's cache does the work. */
const CHEAP_MATCH = 50_000;

/** Gives the test, or what is wrong with the pattern. */
export function compileRegex(
  engine: RegexEngine,
  pattern: string,
): ((text: string, run: Run) => boolean) | string {
  try {
    const regex = engine.compile(pattern);
    const size = regex.programSize();
    return (text, run) => {
      const work = size * text.length;
      run.spend(8 + text.length / 2 + (work > CHEAP_MATCH ? work : work / 32));
      return regex.test(text);
    };
  } catch (error) {
    if (error instanceof RangeError) return "it is nested too deeply";
    if (!(error instanceof Error) || !error.name.startsWith("RE2JS")) throw error;
    return error.message.replace("error parsing regexp: ", "");
  }
}
