/**
 * Where earlier releases of dmidecode printed another value than the table holds, and not only
 * another wording. Each gets the right value here, or none.
 */

import { swapUuid } from "../../codec/identifiers.ts";
import type { SavedLine } from "../../codec/lines.ts";
import { signatureText } from "../../structures/processor/signature.ts";
import { DmiType } from "../../table/dmi_type.ts";
import { isAtLeast } from "../../table/version.ts";
import type { Release } from "./releases.ts";
import type { Block } from "./run.ts";

/** Gives the value that 3.7 prints, or null for no line. */
export type Mend = (value: string, block: Block) => string | null;

/** A number that means "see the wider field", which early releases printed as if it were a value. */
interface Marker {
  readonly printed: string;
  /** The release that learnt of the wider field. */
  readonly before: Release;
  /** The length from which a record has that field. */
  readonly minLength?: number;
  /** What takes its place; by default the line is dropped. */
  readonly instead?: string;
}

function marker({ printed, before, minLength = 0, instead }: Marker): Mend {
  return (value, { run, length }) =>
    value === printed && run.mayBeBefore(before) && (length ?? minLength) >= minLength
      ? instead ?? null
      : value;
}

const cacheSize = marker({ printed: "2097088 KiB", before: "3.1", minLength: 0x1b });
const coreCount = marker({ printed: "255", before: "3.0", minLength: 0x30, instead: "Unknown" });
const speedMarker = marker({ printed: "65535 MT/s", before: "3.3", instead: "Unknown" });
const width: Mend = (value, { run }) => value === "0 bits" && run.quirks ? "Unknown" : value;

/** Until 2.8 the cycle time followed the speed. */
const memorySpeed: Mend = (value, block) =>
  speedMarker(value.endsWith(")") ? value.replace(/ MHz \([\d.]+ ns\)$/, " MT/s") : value, block);

/** By type, and then by the line's label. */
const MENDS: Readonly<Record<number, Readonly<Record<string, Mend>>>> = {
  [DmiType.bios]: { "ROM Size": marker({ printed: "16384 KiB", before: "3.1", minLength: 0x1a }) },
  [DmiType.system]: { UUID: systemUuid },
  [DmiType.chassis]: { Height: marker({ printed: "255 U", before: "3.7" }) },
  [DmiType.processor]: {
    Signature: signature,
    "Core Count": coreCount,
    "Core Enabled": coreCount,
    "Thread Count": coreCount,
  },
  [DmiType.cache]: { "Installed Size": cacheSize, "Maximum Size": cacheSize },
  [DmiType.slot]: { Type: slotType },
  [DmiType.memoryDevice]: {
    "Total Width": width,
    "Data Width": width,
    Size: marker({ printed: "32767 MiB", before: "2.11", minLength: 0x20, instead: "Unknown" }),
    Speed: memorySpeed,
    "Configured Memory Speed": memorySpeed,
  },
  // Read from the wrong offset.
  [DmiType.memoryArrayMapping]: {
    "Partition Width": (value, { run }) => run.isBefore("2.11") ? null : value,
  },
  // The wrong length of some firmware swallowed the string's first five characters.
  [DmiType.managementDevice]: {
    Description: (value, { run, length }) =>
      length === 0x10 && run.quirks && run.isBefore("3.0") ? null : value,
  },
  [DmiType.ipmiDevice]: { "Interrupt Number": interruptNumber },
  // Taken for milliwatts, as the spec once said.
  [DmiType.powerSupply]: {
    "Max Power Capacity": (value) =>
      /^\d+\.\d{3} W$/.test(value) ? `${parseInt(value.replace(".", ""))} W` : value,
  },
};

/** Undefined for a line whose value every release printed as 3.7 does. */
export function mendOf(type: number, { depth, label }: SavedLine): Mend | undefined {
  const mends = MENDS[type];
  return depth === 1 && mends && Object.hasOwn(mends, label) ? mends[label] : undefined;
}

export const UUID = /\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/i;
/** Type 1 grew past this length with SMBIOS 2.4, so a shorter one has its UUID in byte order. */
const EARLY_SYSTEM_LENGTH = 0x19;

/** Whether the printed UUID has the wrong byte order; null when the text does not tell. */
export function isUuidSwapped({ run, length }: Block): boolean | null {
  const knowsOrder = !run.isBefore("2.10");
  if (!run.version) return knowsOrder || length === EARLY_SYSTEM_LENGTH ? false : null;
  const wasSwapped = knowsOrder && isAtLeast(run.preamble.version ?? run.version, 2, 6);
  return wasSwapped !== isAtLeast(run.version, 2, 6);
}

function systemUuid(value: string, block: Block): string | null {
  if (UUID.exec(value)?.[0] !== value) return value;
  const swapped = isUuidSwapped(block);
  return swapped === null ? null : (swapped ? swapUuid(value) : value).toLowerCase();
}

/** Early releases print it in hexadecimal, or without the extended family and model. */
function signature(value: string, { run, text }: Block): string {
  const id = run.isBefore("2.10") && /\tID: ((?:[\dA-F]{2} ){4})/.exec(text.slice(0, 1024))?.[1];
  if (!id || !value.includes(", Model ")) return value;
  const eax = parseInt(id.trim().split(" ").reverse().join(""), 16);
  return signatureText(value.startsWith("Type") ? "intel" : "amd", eax)!;
}

/** Earlier releases leave it to the slot's length to tell E1.S from E1.L. */
function slotType(value: string, { text }: Block): string {
  const initial = /^EDSFF E[13]$/.test(value) && /\tLength: ([SL])(hort|ong)\b/.exec(text)?.[1];
  return initial ? `${value}.${initial}` : value;
}

/** Printed in hexadecimal, without a prefix, by the 2.x releases. */
function interruptNumber(value: string, { run }: Block): string {
  const isHex = /^[\da-f]{1,2}$/.test(value) && (run.isBefore("3.0") || /[a-f]/.test(value));
  return isHex ? String(parseInt(value, 16)) : value;
}

/** The lines of dmidecode 1 that can be trusted. It got most numbers and many names wrong. */
const SOUND_IN_FIRST_VERSION =
  /^\t(Vendor|Manufacturer|Product Name|Version|Release Date|Serial Number|Asset Tag|Part Number|Description|(Socket )?Designation|(In|Ex)ternal Reference Designator):/;

export function isSoundInFirstVersion({ depth, indented }: SavedLine): boolean {
  return depth === 0 || SOUND_IN_FIRST_VERSION.test(indented);
}
