/** Collects the values of each option. */

import { parseArgs } from "@std/cli/parse-args";
import type { OptionName } from "./options.ts";

/** `parseArgs` takes an empty value for none, so each value is passed behind this mark. */
const MARK = ":";

export function optionValues(
  options: readonly (readonly [OptionName, string])[],
): (name: OptionName) => string[] {
  const given = options.map(([name]) => name);
  const parsed: Partial<Record<OptionName, string[]>> = parseArgs(
    options.map(([name, value]) => `--${name.replace(/^no-/, "no_")}=${MARK}${value}`),
    { string: given, collect: given.map((name) => name.replace(/^no-/, "no_")) },
  );
  return (name) => parsed[name]?.map((value) => value.slice(MARK.length)) ?? [];
}
