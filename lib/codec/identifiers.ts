/** UUIDs, PCI addresses and other identifiers that several types share. */

import { TEXT, VERSION } from "../../query/types.ts";
import type { Structure } from "../table/structure.ts";
import { isAtLeast } from "../table/version.ts";
import type { Codec } from "./codec.ts";
import { format, hexBytes } from "./form.ts";
import { worded } from "./text.ts";

const BLANK_UUIDS: Readonly<Record<number, string>> = { 0x00: "Not Settable", 0xff: "Not Present" };

/** From SMBIOS 2.6 on, a UUID's first three groups are little-endian (DSP0134 7.2.1). */
export function swapsUuid(s: Structure): boolean {
  return isAtLeast(s.context.version, 2, 6);
}

/** Reverses the bytes of each of the first three groups. */
export function swapUuid(uuid: string): string {
  const reversed = (group: string): string => group.match(/../g)!.reverse().join("");
  return uuid.split("-").map((group, i) => i < 3 ? reversed(group) : group).join("-");
}

export function uuid(swaps: (s: Structure) => boolean = swapsUuid): Codec<string> {
  function blank(s: Structure, at: number): string | undefined {
    const bytes = s.slice(at, 16);
    return bytes.every((byte) => byte === bytes[0]) ? BLANK_UUIDS[bytes[0]!] : undefined;
  }
  function word(s: Structure, at: number): string {
    const digits = hexBytes(s.slice(at, 16), "").toLowerCase();
    const inOrder = digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    return swaps(s) ? swapUuid(inOrder) : inOrder;
  }
  return {
    type: TEXT,
    width: 16,
    read: (s, at) => blank(s, at) ? null : word(s, at),
    show: (s, at) => blank(s, at) ?? word(s, at),
    parse(text): string | null | undefined {
      if (Object.values(BLANK_UUIDS).includes(text)) return null;
      return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)
        ? text.toLowerCase()
        : undefined;
    },
  };
}

/** `bus:device.function`, from a bus byte and a device/function byte. */
export function pciAddress(bus: number, deviceFunction: number): string {
  return format("{x2}:{x2}.{x}", bus, deviceFunction >> 3, deviceFunction & 7);
}

/**
 * A segment word, a bus byte and a device/function byte (DSP0134 7.10.8). Bus and device/function
 * of FF mean that there is no address, but dmidecode prints one unless the segment is FFFF too.
 */
export const busAddress: Codec<string> = {
  type: TEXT,
  width: 4,
  read: (s, at) => s.u16(at + 2) === 0xffff ? null : segmentedAddress(s, at),
  show: (s, at) => s.u32(at) === 0xffffffff ? null : segmentedAddress(s, at),
  parse(text): string | null | undefined {
    if (!/^[\da-f]{4}:[\da-f]{2}:[\da-f]{2}\.[0-7]$/.test(text)) return undefined;
    return text.endsWith(":ff:1f.7") ? null : text;
  },
};

function segmentedAddress(s: Structure, at: number): string {
  return format("{x4}:{s}", s.u16(at), pciAddress(s.u8(at + 2), s.u8(at + 3)));
}

/** `major.minor`, from a function that gives the two, or null for none. */
export function dottedVersion(
  width: number,
  parts: (s: Structure, at: number) => readonly [number, number] | null,
): Codec<string> {
  return worded({
    type: VERSION,
    width,
    word: (s, at) => parts(s, at)?.join(".") ?? null,
    pattern: /^\d+\.\d+$/,
  });
}

/** A JEP-106 maker's code as a memory module's SPD holds it: continuation count, then code. */
export function jedecId(unknown: string | undefined): Codec<string> {
  return worded({
    width: 2,
    word: (s, at) =>
      s.u16(at) === 0 ? null : format("Bank {d}, Hex 0x{X2}", s.bits(at, 6, 0) + 1, s.u8(at + 1)),
    pattern: /^Bank \d+, Hex 0x[\dA-F]{2}$/,
    unknown,
  });
}
