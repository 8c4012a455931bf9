/** Whose machine a table describes, which decides what the types from 128 up mean. */

import { printableText } from "../codec/mod.ts";
import type { Structure, TableContext } from "../table/structure.ts";

export type Vendor = "HP" | "HPE" | "Dell" | "Lenovo" | "Acer";

export interface Make {
  readonly vendor: Vendor | null;
  readonly product: string | null;
}

const SYSTEM = 1;
const MANUFACTURER = 0x04;
const PRODUCT = 0x05;

const MANUFACTURERS: readonly (readonly [string, Vendor])[] = [
  ["HP", "HP"],
  ["Hewlett-Packard", "HP"],
  ["HPE", "HPE"],
  ["Hewlett Packard Enterprise", "HPE"],
  ["Dell Inc.", "Dell"],
  ["Dell Computer Corporation", "Dell"],
  ["IBM", "Lenovo"],
  ["LENOVO", "Lenovo"],
  ["Acer", "Acer"],
];

/** Anything that knows its table, such as a structure. */
export type InTable = Pick<Structure, "context">;

/** Gives a function that works its answer out once for each table. */
export function perTable<T>(find: (context: TableContext) => T): (s: InTable) => T {
  const found = new WeakMap<TableContext, T>();
  return ({ context }) => {
    if (!found.has(context)) found.set(context, find(context));
    return found.get(context)!;
  };
}

/** Of several system records, the last known vendor counts, and the last product name. */
export const makeOf: (s: InTable) => Make = perTable((context) => {
  const systems = context.structuresOf(SYSTEM).filter((s) => s.has(PRODUCT)).map((s) => ({
    manufacturer: nameAt(s, MANUFACTURER),
    product: nameAt(s, PRODUCT),
  }));
  if (systems.length === 0 && context.stated) systems.push(context.stated);
  return {
    vendor: systems.map(({ manufacturer }) => vendorNamed(manufacturer)).findLast(Boolean) ?? null,
    product: systems.at(-1)?.product ?? null,
  };
});

export function madeBy(vendor: Vendor): (s: Structure) => boolean {
  return (s) => makeOf(s).vendor === vendor;
}

/** dmidecode takes string number 0 for the first string here, and decodes the same records. */
function nameAt(s: Structure, at: number): string | null {
  const bytes = s.string(s.u8(at) || 1);
  return bytes && printableText(bytes);
}

function vendorNamed(manufacturer: string | null): Vendor | null {
  const name = manufacturer?.trimEnd();
  return MANUFACTURERS.find(([known]) => known === name)?.[1] ?? null;
}
