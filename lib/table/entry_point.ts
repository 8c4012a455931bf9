/** The three kinds of entry point (DSP0134 5.2), which say where a table is and what it holds. */

import { InputError } from "../errors.ts";
import { startsWith, sum, view } from "./bytes.ts";
import type { SmbiosVersion } from "./version.ts";

export interface EntryPoint {
  readonly kind: "64-bit" | "32-bit" | "legacy";
  /** As written, without repair. */
  readonly version: SmbiosVersion;
  readonly address: bigint;
  /** Exact, except in a 64-bit entry point, where it is a maximum. */
  readonly tableLength: number;
  /** Null when the entry point does not say. */
  readonly structureCount: number | null;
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
/** A 32-bit entry point ends in a legacy one. */
export const LEGACY_PART = 0x10;

export function entryPointKind(bytes: Uint8Array): EntryPoint["kind"] | null {
  if (bytes[0] !== 0x5f) return null;
  return ANCHORS.find(({ anchor }) => startsWith(bytes, anchor))?.kind ?? null;
}

/** Reads the entry point at the start of `bytes`; throws when there is no sound one. */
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
  return {
    kind: "64-bit",
    version: { major: bytes[0x07]!, minor: bytes[0x08]!, revision: bytes[0x09]! },
    address: view(bytes).getBigUint64(0x10, true),
    tableLength: view(bytes).getUint32(0x0c, true),
    structureCount: null,
    sound: sum(bytes) === 0,
    bytes,
  };
}

function parse32(all: Uint8Array): EntryPoint {
  // SMBIOS 2.1 gave the length as 0x1E by mistake; the entry point still takes 0x1F bytes.
  const announced = sized(all, all[0x05], 0x1e);
  const bytes = sized(all, Math.max(announced.length, 0x1f), 0x1f);
  const legacy = bytes.subarray(LEGACY_PART);
  const inner = parseLegacy(legacy);
  const sound = (sum(announced) === 0 || sum(bytes) === 0) && inner.sound &&
    entryPointKind(legacy) === "legacy";
  const version = { major: bytes[0x06]!, minor: bytes[0x07]! };
  return { ...inner, kind: "32-bit", version, sound, bytes };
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
