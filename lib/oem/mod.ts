/**
 * The vendors whose own records are decoded. A type number from 128 up means something else on each
 * vendor's machines, so a vendor's layouts apply only where the system record names that vendor.
 *
 * ```ts
 * oemLayoutOf(structure)?.name; // for type 212: "HPE CRU service" or "Dell indexed I/O range"
 * ```
 *
 * @module
 */

import type { Layout } from "../codec/mod.ts";
import type { Structure } from "../table/structure.ts";
import { acer } from "./acer/mod.ts";
import { dell } from "./dell/mod.ts";
import { hpe } from "./hpe/mod.ts";
import { lenovo } from "./lenovo/mod.ts";
import { perTable, systemNames, type Vendor } from "./vendor.ts";

const VENDORS: readonly Vendor[] = [hpe, dell, lenovo, acer];

/** This module exports only functions, so that the bundle need not load it before one is called. */
export function vendors(): readonly Vendor[] {
  return VENDORS;
}

/** Of several system records, the last that names a known vendor counts. */
const vendorOf = perTable((context) =>
  systemNames(context)
    .map(({ manufacturer }) => VENDORS.find((it) => it.manufacturers.includes(manufacturer)))
    .findLast(Boolean)
);

export function oemLayouts(): readonly Layout[] {
  return VENDORS.flatMap(({ layouts }) => layouts);
}

/** The layout that the machine's vendor gives a structure, if any. */
export function oemLayoutOf(s: Structure): Layout | undefined {
  return vendorOf(s)?.layouts.find((it) => it.type === s.type && (it.applies?.(s) ?? true));
}
