/** Whether each record has room for what it must hold, and for what it says it holds. */

import { layoutsOfType } from "../../source/layouts.ts";
import { PastLength, type Structure } from "../../table/structure.ts";
import type { Check } from "../check.ts";
import type { Part } from "../part.ts";

/** The spec's least lengths, for the types whose layouts need none to be printed. */
const LEAST_LENGTHS: Readonly<Record<number, number>> = {
  11: 0x05,
  12: 0x05,
  24: 0x05,
  25: 0x09,
  34: 0x0b,
  40: 0x0b,
  44: 0x08,
  46: 0x09,
};

/** Where Annex A asks for more than the type's first version had. */
const ANNEX_A_LENGTHS: Readonly<Record<number, number>> = {
  0: 0x18,
  1: 0x1b,
  3: 0x0d,
  4: 0x20,
  7: 0x13,
  9: 0x0d,
};

function leastLength({ type, fields }: Part): number {
  const isStandard = Object.keys(fields).length > 0;
  return isStandard ? layoutsOfType(type)[0]!.minLength ?? LEAST_LENGTHS[type] ?? 0 : 0;
}

export const leastLengths: Check = {
  about: "lengths",
  needs: [],
  *run({ parts }) {
    for (const part of parts) {
      const least = leastLength(part);
      if (part.length === null || part.length >= least) continue;
      const message = `is ${part.length} bytes long; its type needs at least ${least}`;
      yield { code: "short-record", part, message };
    }
  },
};

export const annexLengths: Check = {
  about: "the lengths of Annex A",
  needs: ["version"],
  *run({ parts, isBoundByAnnexA }) {
    for (const part of isBoundByAnnexA ? parts : []) {
      const { length } = part;
      const wanted = ANNEX_A_LENGTHS[part.type] ?? 0;
      if (length === null || length >= wanted || length < leastLength(part)) continue;
      const message = `is ${length} bytes long; since SMBIOS 2.5 it needs at least ${wanted}`;
      yield { code: "outdated-record", part, message };
    }
  },
};

interface CountedList {
  readonly field: string;
  readonly countAt: number;
  /** The offset of the first entry. */
  readonly at: number;
  /** An entry's size, or the offset of the byte that gives it. */
  readonly size: number | { readonly at: number };
}

const COUNTED_LISTS: Readonly<Record<number, CountedList>> = {
  2: { field: "contained_objects", countAt: 0x0e, at: 0x0f, size: 2 },
  3: { field: "contained_elements", countAt: 0x13, at: 0x15, size: { at: 0x14 } },
  5: { field: "modules", countAt: 0x0e, at: 0x0f, size: 2 },
  9: { field: "peers", countAt: 0x12, at: 0x13, size: 5 },
  15: { field: "descriptors", countAt: 0x15, at: 0x17, size: { at: 0x16 } },
  37: { field: "devices", countAt: 0x06, at: 0x07, size: 3 },
  45: { field: "associated_components", countAt: 0x17, at: 0x18, size: 2 },
};

/** Lists whose entries each give their own size, by the offset of their count. */
const UNEVEN_LISTS: Readonly<Record<number, { field: string; countAt(s: Structure): number }>> = {
  40: { field: "entries", countAt: () => 0x04 },
  42: { field: "protocols", countAt: (s) => 0x06 + s.u8(0x05) },
};

type Tally = readonly [field: string, announced: number, fitting: number];

function tally(part: Part, s: Structure): Tally | null {
  const even = COUNTED_LISTS[s.type];
  const uneven = UNEVEN_LISTS[s.type];
  try {
    if (uneven) {
      const { field, countAt } = uneven;
      return [field, s.u8(countAt(s)), part.value<Structure[]>(field)!.length];
    }
    if (!even) return null;
    const size = typeof even.size === "number" ? even.size : s.u8(even.size.at);
    const count = s.u8(even.countAt);
    return size === 0 ? null : [even.field, count, s.windows(even.at, size).length];
  } catch (error) {
    // A record of an earlier version ends before the count.
    if (error instanceof PastLength) return null;
    throw error;
  }
}

export const contents: Check = {
  about: "counts inside records",
  needs: ["bytes"],
  *run({ parts }) {
    for (const part of parts) {
      const s = part.bytes!;
      if (s.announcedLength !== s.length) {
        const message = `gives its length as ${s.announcedLength} bytes for ${s.length}, ` +
          "which swallows the start of its first string";
        yield { code: "swallowed-string", part, message };
      }
      const [field, announced = 0, fitting = 0] = tally(part, s) ?? [];
      if (announced <= fitting) continue;
      const message = `${field} is counted as ${announced}, but the record holds ${fitting}`;
      yield { code: "list-overrun", part, field, message };
    }
  },
};
