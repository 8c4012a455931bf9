/** The folder in which Linux shows the table, or a copy of it. */

import { InputError } from "../errors.ts";
import { parseEntryPoint } from "../table/entry_point.ts";
import { Table } from "../table/table.ts";
import { binaryTable, withStructures } from "./binary_forms.ts";
import { readIfPresent, statOf } from "./files.ts";
import type { ReadOptions } from "./inventory.ts";

export const TABLE_FILE = "DMI";
const ENTRY_POINT_FILE = "smbios_entry_point";

export function isTableFolder(path: string): boolean {
  return !!statOf(path)?.isDirectory && statOf(`${path}/${TABLE_FILE}`)?.isDirectory === false;
}

/** Null when the folder has no table. Without an entry point, the table is read as a bare one. */
export function tableInFolder(folder: string, options: ReadOptions): Table | null {
  const bytes = readIfPresent(`${folder}/${TABLE_FILE}`);
  if (!bytes) return null;
  const entryBytes = readIfPresent(`${folder}/${ENTRY_POINT_FILE}`);
  if (entryBytes?.length) {
    const entryPoint = parseEntryPoint(entryBytes, options.anyChecksum);
    return withStructures(new Table(bytes, { entryPoint, quirks: options.quirks }));
  }
  const table = binaryTable(bytes, options);
  if (table) return table;
  const fault = bytes.length === 0 ? "is empty" : "is no SMBIOS table";
  throw new InputError("unrecognised", `its ${TABLE_FILE} file ${fault}; copy it again as root`);
}
