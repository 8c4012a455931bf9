/** What an output format is. */

import { describeType } from "../../query/mod.ts";
import type { Type, Value } from "../../query/types.ts";
import { UsageError } from "../errors.ts";

export interface Screen {
  readonly columns: number;
  readonly colour: boolean;
}

export interface Setting {
  /** Whether each result says which machine it is from. */
  readonly withSource: boolean;
  /** Null in a pipe or a file. */
  readonly screen: Screen | null;
  /** What to call a result that has no names of its own, such as `serial`. */
  readonly name: string;
}

/** Takes one result for each machine. A format that needs to see them all prints at the end. */
export interface Printer {
  print(value: Value, source: string): string;
  end?(): string;
}

/** Throws a `UsageError` for a type that the format cannot hold, before any table is read. */
export type Format = (type: Type, setting: Setting) => Printer;

export function cannotHold(format: string, type: Type, wayOut: string): UsageError {
  return new UsageError(
    `${format} output cannot hold this result (${describeType(type)}); ${wayOut}`,
  );
}
