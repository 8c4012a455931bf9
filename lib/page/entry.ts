/** One machine, as the page holds it. */

import type { Value } from "../../query/types.ts";
import { ifAvailable } from "../errors.ts";
import type { Machine } from "../graph/machine.ts";
import { compileQuery } from "../graph/queries.ts";
import { type Cell, COLUMNS, type Row, UNAVAILABLE } from "./columns.ts";
import { type Saved, saveMachine } from "./saved.ts";

export interface Entry extends Saved {
  /** What names it on a command line; null for the machine that dmiq ran on. */
  readonly operand: string | null;
  /** Worked out beforehand, so that the page can show a fleet without opening any machine. */
  readonly row: Row;
}

/** An entry whose bytes may not be unpacked yet. */
export type Listing = Omit<Entry, "bytes">;

export async function entryMaker(): Promise<(machine: Machine, operand: string | null) => Entry> {
  const columns = await Promise.all(
    Object.entries(COLUMNS).map(async ([name, { query }]) => ({
      name,
      query: await compileQuery(query),
    })),
  );
  return (machine, operand) => {
    const saved = saveMachine(machine);
    const cells = columns.map(({ name, query }) => {
      const result = ifAvailable(() => ({ value: query.run(machine) }));
      return [name, result ? cellOf(result.value) : UNAVAILABLE];
    });
    return { ...saved, operand, row: Object.fromEntries(cells) };
  };
}

function cellOf(value: Value): Cell {
  return value === null || typeof value === "number" ? value : String(value);
}
