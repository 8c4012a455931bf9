/** The records and values that every table must have (DSP0134 Annex A 4). */

import type { FlagSet } from "../../codec/flags.ts";
import { layoutsOfType } from "../../source/layouts.ts";
import type { Severity } from "../codes.ts";
import type { Check } from "../check.ts";
import { mention, type Part } from "../part.ts";

interface RequiredRecord {
  readonly type: number;
  readonly clause: string;
  readonly single?: true;
  readonly severity?: Severity;
  /** At least one record must have this label in this field. */
  readonly with?: readonly [field: string, label: string];
}

const RECORDS: readonly RequiredRecord[] = [
  { type: 0, clause: "4.1.1", single: true },
  { type: 1, clause: "4.2.1", single: true },
  { type: 3, clause: "4.3.1" },
  { type: 4, clause: "4.4.1", with: ["type", "Central Processor"] },
  { type: 16, clause: "4.7.1", with: ["use", "System Memory"] },
  { type: 17, clause: "4.8.1" },
  { type: 19, clause: "4.9.1" },
  // Sound firmware often leaves it out, and nothing depends on it.
  { type: 32, clause: "4.11.1", single: true, severity: "note" },
];

export const requiredRecords: Check = {
  about: "required records",
  needs: ["all records", "version"],
  *run(subject) {
    for (
      const { type, clause, single, severity, with: mark } of subject.isBoundByAnnexA ? RECORDS : []
    ) {
      const parts = subject.ofType(type);
      const mayFit = (part: Part): boolean =>
        !mark || [mark[1], null].includes(part.label(mark[0]));
      if (!parts.some(mayFit)) {
        const which = mark && parts.length > 0 ? ` whose ${mark[0]} is ${mark[1]}` : "";
        const message = `there is no ${layoutsOfType(type)[0]!.name} record${which} ` +
          `(type ${type}, Annex A ${clause})`;
        yield { code: "missing-record", severity, message };
      }
      for (const part of single ? parts.slice(1) : []) {
        const message = `repeats ${mention(parts[0]!)}; only one is allowed (Annex A ${clause})`;
        yield { code: "repeated-record", severity, part, message };
      }
    }
  },
};

/** What is wrong with a field, in words that follow its name; null for nothing that is proven. */
type Test = (part: Part, field: string) => string | null;

const text: Test = (part, field) => part.isBlank(field) ? "is empty" : null;
const number: Test = (part, field) => part.wording(field) === "Unknown" ? "is unknown" : null;

/** An older dmidecode knew no extended field, so its text proves nothing where there is one. */
function extensible(length: number): Test {
  return (part, field) =>
    part.bytes || (part.length ?? length) < length ? number(part, field) : null;
}

/** A code of 0 that has no label is `unset-code`. */
const code: Test = (part, field) => {
  const label = part.label(field);
  return label === "Unknown" || label === "Reserved" ? `is ${label}` : null;
};

const notZero: Test = (part, field) => part.value(field) === 0 ? "is 0" : null;
const capacity: Test = (part, field) => extensible(0x17)(part, field) ?? notZero(part, field);
const realModeAddress: Test = (part, field) => part.value(field) === "0000:0000" ? "is 0" : null;

const slotFlags: Test = (part, field) =>
  (part.value<FlagSet>(field)?.set ?? 0n) & 1n ? "are unknown" : null;

/** Saved text does not show bits 0 to 2. */
const firmwareFlags: Test = (part, field) => {
  const { set } = part.value<FlagSet>(field) ?? {};
  if (set === undefined) return null;
  if (set & 0xcn) return "are marked as unknown or not supported";
  if (set & 0x3n) return "have a reserved bit set";
  return part.bytes && !(set & 0xfffffff0n) ? "have none of bits 4 to 31 set" : null;
};

type Condition = (part: Part) => boolean;

const isLogical: Condition = (part) => /^Logical/.test(part.label("type") ?? "");
const isPopulated: Condition = (part) => part.value("populated") === true;
const isInstalled: Condition = (part) => part.value("installed") === true;
const isFittedCache: Condition = (part) => part.value("installed_size") !== 0;
const isExternal: Condition = (part) => part.label("location") === "External";
const detectsCards: Condition = (part) => /PCI|AGP/.test(part.label("type") ?? "");

/** Saved text may word the type of a logical device as `<OUT OF SPEC>`. */
const isPhysical: Condition = (part) => part.label("type") !== null && !isLogical(part);

type Rule = readonly [clause: string, field: string, test: Test, when?: Condition];

const VALUES: Readonly<Record<number, readonly Rule[]>> = {
  0: [
    ["4.1.3", "version", text],
    ["4.1.4", "release_date_text", text],
    ["4.1.5", "characteristics", firmwareFlags],
  ],
  1: [["4.2.3", "manufacturer", text], ["4.2.4", "product", text], ["4.2.6", "wake_up_type", code]],
  3: [["4.3.3", "manufacturer", text], ["4.3.4", "type", code]],
  4: [
    ["4.4.3", "socket", text],
    ["4.4.4", "type", code, isPopulated],
    ["4.4.5", "family", code, isPopulated],
    ["4.4.6", "manufacturer", text, isPopulated],
    ["4.4.7", "max_speed", number, isPopulated],
    ["4.4.8", "status", code, isPopulated],
    ["4.4.9", "upgrade", code, isPopulated],
  ],
  7: [
    ["4.5.3", "socket", text, isExternal],
    ["4.5.4", "operational_mode", code, isFittedCache],
    ["4.5.4", "location", code, isFittedCache],
  ],
  9: [
    ["4.6.3", "designation", text],
    ["4.6.4", "type", code],
    ["4.6.5", "data_bus_width", code],
    ["4.6.6", "current_usage", code, detectsCards],
    ["4.6.8", "characteristics", slotFlags],
  ],
  16: [
    ["4.7.3", "location", code],
    ["4.7.4", "use", code],
    ["4.7.5", "error_correction", code],
    ["4.7.6", "max_capacity", capacity],
    ["4.7.7", "device_count", notZero],
  ],
  17: [
    ["4.8.4", "total_width", number, isInstalled],
    ["4.8.5", "data_width", number, isInstalled],
    ["4.8.6", "size", extensible(0x20), isPhysical],
    ["4.8.7", "form_factor", code, isInstalled],
    ["4.8.8", "device_set", number, isInstalled],
    ["4.8.9", "locator", text],
    ["4.8.10", "non_volatile_size", number, isInstalled],
    ["4.8.11", "volatile_size", number, isInstalled],
    ["4.8.12", "cache_size", number, isInstalled],
    ["4.8.13", "logical_size", number, isInstalled],
  ],
  19: [["4.9.6", "partition_width", notZero]],
  31: [["4.10.3", "entry_point_16_bit", realModeAddress], [
    "4.10.4",
    "entry_point_32_bit",
    notZero,
  ]],
};

export const requiredValues: Check = {
  about: "required values",
  needs: ["version"],
  *run({ parts, isBoundByAnnexA }) {
    for (const part of isBoundByAnnexA ? parts : []) {
      for (const [clause, field, test, when] of VALUES[part.type] ?? []) {
        const complaint = when?.(part) === false ? null : test(part, field);
        if (complaint === null) continue;
        const message = `${field} ${complaint} (Annex A ${clause})`;
        yield { code: "missing-value", part, field, message };
      }
    }
  },
};

const FIRMWARE = 0;
const BOOT_INTEGRITY = 31;

export const releaseDate: Check = {
  about: "the release date",
  needs: [],
  *run(subject) {
    const field = "release_date_text";
    for (const part of subject.ofType(FIRMWARE)) {
      const written = part.value<string>(field);
      if (written === null) continue;
      const complaint = part.value("release_date") === null
        ? "is no date"
        : subject.isBoundByAnnexA && !/\d{4}/.test(written) && "has no four-digit year";
      if (!complaint) continue;
      yield { code: "bad-date", part, field, message: `${field} "${written}" ${complaint}` };
    }
  },
};

export const recordChecksum: Check = {
  about: "records' checksums",
  needs: [],
  *run(subject) {
    const field = "checksum_valid";
    for (const part of subject.ofType(BOOT_INTEGRITY)) {
      if (part.value(field) !== false) continue;
      const message = "its bytes do not add up to 0 (Annex A 4.10.2)";
      yield { code: "bad-checksum", severity: "warning", part, field, message };
    }
  },
};
