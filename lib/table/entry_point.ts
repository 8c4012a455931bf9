/** The three kinds of entry point (DSP0134 5.2), which say where a table is and what it holds. */

import { InputError } from "../errors.ts";
import { startsWith, sum, view } from "./bytes.ts";
import type { SmbiosVersion } from "./version.ts";

export interface EntryPoint {
  readonly kind: "64-bit" | "32-bit" | "legacy";
  /** As written, even where firmware is known to miswrite it. */
  readonly version: SmbiosVersion;
  readonly address: bigint;
  /** Exact, except in a 64-bit entry point, where it is a maximum. */
  readonly tableLength: number;
  /** Null when the entry point does not say. */
  readonly structureCount: number | null;
  /** The length that it gives itself. */
  readonly announcedLength: number;
  /** Whether its checksums hold. */
  readonly sound: boolean;
  readonly bytes: Uint8Array;
}

/** No entry point is longer, and a dump file's table starts here. */
export const ENTRY_POINT_ROOM = 0x20;

const ANCHORS: readonly { readonly kind: EntryPoint["kind"]; readonly anchor: string }[] = [
  { kind: "64-bit", anchor: "_SM3_" },
  { kind: "32-bit", anchor: "_SM_" },
  { kind: "legacy", anchor: "_DMI_" },
];
const LEGACY_LENGTH = 0x0f;
/** The length of a 32-bit entry point. */
export const LENGTH_32 = 0x1f;
/** SMBIOS 2.1 gave that length wrongly, and firmware followed it. */
const LENGTH_32_IN_2_1 = 0x1e;
/** A 32-bit entry point ends in a legacy one. */
export const LEGACY_PART = 0x10;

export function entryPointKind(bytes: Uint8Array): EntryPoint["kind"] | null {
  if (bytes[0] !== 0x5f) return null;
  return ANCHORS.find(({ anchor }) => startsWith(bytes, anchor))?.kind ?? null;
}

/** Reads the entry point at the start of `bytes`; throws if it is missing or damaged. */
export function parseEntryPoint(bytes: Uint8Array, anyChecksum: boolean = false): EntryPoint {
  const entryPoint = parseAny(bytes);
  if (!entryPoint.sound && !anyChecksum) throw damaged("bad-checksum", "has a bad checksum");
  return entryPoint;
}

function parseAny(bytes: Uint8Array): EntryPoint {
  switch (entryPointKind(bytes)) {
    case "64-bit":
      return parse64(bytes);
    case "32-bit":
      return parse32(bytes);
    case "legacy":
      return parseLegacy(bytes);
    default:
      throw new InputError("unrecognised", "the entry point has no SMBIOS or DMI anchor");
  }
}

function parse64(all: Uint8Array): EntryPoint {
  const bytes = sized(all, all[0x06], 0x18);
  const fields = view(bytes);
  return {
    kind: "64-bit",
    version: { major: bytes[0x07]!, minor: bytes[0x08]!, revision: bytes[0x09]! },
    address: fields.getBigUint64(0x10, true),
    tableLength: fields.getUint32(0x0c, true),
    structureCount: null,
    announcedLength: bytes.length,
    sound: sum(bytes) === 0,
    bytes,
  };
}

function parse32(all: Uint8Array): EntryPoint {
  const announced = sized(all, all[0x05], LENGTH_32_IN_2_1);
  const bytes = announced.length === LENGTH_32_IN_2_1 ? withLastByte(all, announced) : announced;
  const inner = parseLegacy(bytes.subarray(LEGACY_PART));
  const sound = (sum(announced) === 0 || all.length >= bytes.length && sum(bytes) === 0) &&
    inner.sound &&
    hasInnerAnchor({ bytes });
  const version = { major: bytes[0x06]!, minor: bytes[0x07]! };
  const { address, tableLength, structureCount } = inner;
  return {
    kind: "32-bit",
    version,
    address,
    tableLength,
    structureCount,
    announcedLength: announced.length,
    sound,
    bytes,
  };
}

/**
 * Linux copies only the announced bytes, so one of 0x1E bytes loses its last. Where its checksum
 * vouches for the others, the inner checksum tells what the last was.
 */
function withLastByte(all: Uint8Array, announced: Uint8Array): Uint8Array {
  if (sum(announced) !== 0 && all.length >= LENGTH_32) return all.subarray(0, LENGTH_32);
  return Uint8Array.of(...announced, -sum(announced.subarray(LEGACY_PART)) & 0xff);
}

/** Whether a 32-bit entry point has `_DMI_` where its legacy part starts. */
export function hasInnerAnchor({ bytes }: Pick<EntryPoint, "bytes">): boolean {
  return entryPointKind(bytes.subarray(LEGACY_PART)) === "legacy";
}

/** The size of the largest structure, as a 32-bit entry point announces it. */
export function largestStructure({ bytes }: EntryPoint): number {
  return view(bytes).getUint16(0x08, true);
}

function parseLegacy(all: Uint8Array): EntryPoint {
  const bytes = sized(all, LEGACY_LENGTH, LEGACY_LENGTH);
  const fields = view(bytes);
  return {
    kind: "legacy",
    version: { major: bytes[0x0e]! >> 4, minor: bytes[0x0e]! & 0x0f },
    address: BigInt(fields.getUint32(0x08, true)),
    tableLength: fields.getUint16(0x06, true),
    structureCount: fields.getUint16(0x0c, true) || null,
    announcedLength: LEGACY_LENGTH,
    sound: sum(bytes) === 0,
    bytes,
  };
}

function sized(bytes: Uint8Array, length: number | undefined, least: number): Uint8Array {
  if (length !== undefined && (length < least || length > ENTRY_POINT_ROOM)) {
    throw damaged("unrecognised", `has the impossible length ${length}`);
  }
  if (length === undefined || bytes.length < length) throw damaged("unrecognised", "is cut off");
  return bytes.subarray(0, length);
}

function damaged(code: "unrecognised" | "bad-checksum", what: string): InputError {
  return new InputError(code, `the SMBIOS entry point ${what}; take a fresh copy of the table`);
}
