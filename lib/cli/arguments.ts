/** Reads the command line as GNU getopt does. */

import { UsageError } from "../errors.ts";
import { optionValues } from "./option_values.ts";
import { type Option, OPTION_LIST, type OptionName, OPTIONS } from "./options.ts";

export interface Arguments {
  readonly operands: readonly string[];
  /** The options given, each once. */
  readonly given: readonly OptionName[];
  has(name: OptionName): boolean;
  /** The last value given. */
  value(name: OptionName): string | undefined;
  values(name: OptionName): readonly string[];
}

export class MissingValue extends UsageError {
  readonly option: OptionName;

  constructor(option: OptionName, message: string) {
    super(message);
    this.option = option;
  }
}

export function parseArguments(words: readonly string[]): Arguments {
  const { options, operands } = spelledOut(words);
  const given = [...new Set(options.map(([name]) => name))];
  return argumentsOf(given, given.length > 0 ? optionValues(options) : () => [], operands);
}

/** The same command line, with each operand as a value of `--from-dump`. */
export function withOperandsAsInputs(args: Arguments): Arguments {
  const given = [...new Set<OptionName>([...args.given, "from-dump"])];
  const inputs = [...args.values("from-dump"), ...args.operands];
  return argumentsOf(given, (name) => name === "from-dump" ? inputs : args.values(name), []);
}

function argumentsOf(
  given: readonly OptionName[],
  values: Arguments["values"],
  operands: readonly string[],
): Arguments {
  return {
    operands,
    given,
    has: (name) => given.includes(name),
    value: (name) => values(name).at(-1),
    values,
  };
}

/** Undoes clusters, attached values and prefixes, none of which `parseArgs` reads as getopt does. */
function spelledOut(
  words: readonly string[],
): { options: [OptionName, string][]; operands: string[] } {
  const options: [OptionName, string][] = [];
  const operands: string[] = [];
  let next = 0;
  function take(name: OptionName, attached: string | undefined, complaint: string): void {
    const value = attached ?? words[next++];
    if (value === undefined) throw new MissingValue(name, complaint);
    options.push([name, value]);
  }
  function long(word: string): void {
    const equals = word.indexOf("=");
    const name = longOption(equals < 0 ? word : word.slice(0, equals));
    const attached = equals < 0 ? undefined : word.slice(equals + 1);
    const option: Option = OPTIONS[name];
    if (option.value) return take(name, attached, `option '--${name}' requires an argument`);
    options.push([name, ""]);
    if (attached === undefined) return;
    if (!option.operands) throw new UsageError(`option '--${name}' doesn't allow an argument`);
    operands.unshift(attached);
  }
  function cluster(letters: string[]): void {
    for (const [i, letter] of letters.entries()) {
      const [name, option] = OPTION_LIST.find(([, { short }]) => short === letter) ?? [];
      if (!name) throw new UsageError(`invalid option -- '${letter}'; see --help`);
      if (option!.value) {
        const attached = letters.slice(i + 1).join("") || undefined;
        return take(name, attached, `option requires an argument -- '${letter}'`);
      }
      options.push([name, ""]);
    }
  }
  while (next < words.length) {
    const word = words[next++]!;
    if (word === "--") return { options, operands: operands.concat(words.slice(next)) };
    if (word.startsWith("--")) long(word);
    else if (word.startsWith("-") && word !== "-") cluster([...word.slice(1)]);
    else operands.push(word);
  }
  return { options, operands };
}

/** dmiq's own options are spelled in full, so that a new one never makes a prefix ambiguous. */
function longOption(word: string): OptionName {
  const typed = word.slice(2);
  if (Object.hasOwn(OPTIONS, typed)) return typed as OptionName;
  const begun = OPTION_LIST.filter(([name]) => name.startsWith(typed));
  const [only, ...others] = begun.filter(([, option]) => option.dmidecode).map(([name]) => name);
  if (only && others.length === 0) return only;
  if (only) {
    const names = [only, ...others].map((name) => `'--${name}'`).join(" ");
    throw new UsageError(`option '${word}' is ambiguous; possibilities: ${names}`);
  }
  const wayOut = begun[0] ? `write --${begun[0][0]} in full` : "see --help";
  throw new UsageError(`unrecognized option '${word}'; ${wayOut}`);
}
