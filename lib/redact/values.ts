/** Personal values: reading one from its place, and writing its stand-in back. */

import type { Personal } from "../codec/field.ts";
import { hexBytes } from "../codec/form.ts";
import { swapUuid } from "../codec/identifiers.ts";
import { ipv4Text, ipv6Text } from "../codec/network_addresses.ts";
import { decodeText, latin1Text } from "../codec/text.ts";
import { isPlaceholder } from "../graph/conclusions/placeholders.ts";
import type { Place } from "./places.ts";
import {
  bytesOf,
  fromHex,
  hasDifferent,
  isHex,
  reversedHex,
  symbolsOf,
  withSymbols,
  writeSymbols,
} from "./symbols.ts";

export interface PersonalValue {
  readonly kind: Personal;
  /** Without blanks around it. A UUID and a MAC address are bare hexadecimal digits. */
  readonly text: string;
  readonly symbols: string;
}

const UUID_DIGITS = 32;
export const MAC_DIGITS = 12;
const DIGITS: Partial<Record<Personal, number>> = { UUID: UUID_DIGITS, "MAC address": MAC_DIGITS };

/** Null for a placeholder, which stays. */
export function valueIn(place: Place, kind: Personal): PersonalValue | null {
  const text = place.isPacked
    ? unpacked(place.bytes, kind)
    : latin1Text(place.bytes).replace(/^[\0- ]+|\0/g, "").replace(/(?<![\0- ])[\0- ]+$/, "");
  const symbols = symbolsOf(text);
  if (symbols === "" || isPlaceholderText(text)) return null;
  if (kind === "UUID" || kind === "MAC address") {
    const isWhole = symbols.length === DIGITS[kind] && isHex(symbols);
    return isWhole ? { kind, text: symbols, symbols } : { kind: "serial", text, symbols };
  }
  return { kind, text, symbols };
}

export function writeStandIn(place: Place, value: PersonalValue, standIn: string): void {
  if (!place.isPacked) writeSymbols(place.bytes, standIn);
  else if (value.kind === "IP address") {
    place.bytes.set(addressBytes(withSymbols(value.text, standIn)));
  } else place.bytes.set(fromHex(value.kind === "serial in hex" ? reversedHex(standIn) : standIn));
}

export function isPlaceholderText(text: string): boolean {
  const isBareUuid = text.length === UUID_DIGITS && isHex(symbolsOf(text));
  return isPlaceholder(isBareUuid ? withDashes(text) : decodeText(bytesOf(text)));
}

/** A UUID's digits in the other byte order. */
export function swapped(uuid: string): string {
  return symbolsOf(swapUuid(withDashes(uuid)));
}

/** Whether twelve digits of a UUID could be a MAC address, and are not mostly filler. */
export function isLikeAddress(digits: string): boolean {
  return hasDifferent(fromHex(digits), 5) && !isPlaceholderText(digits);
}

function withDashes(uuid: string): string {
  return uuid.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function unpacked(bytes: Uint8Array, kind: Personal): string {
  if (kind === "IP address") return bytes.length === 4 ? ipv4Text(bytes) : ipv6Text(bytes);
  const digits = hexBytes(bytes, "");
  return kind === "serial in hex" ? reversedHex(digits) : digits;
}

/** The inverse of `ipv4Text` and `ipv6Text`. */
export function addressBytes(address: string): Uint8Array {
  const bytesOfGroups = (groups: string): number[] =>
    groups.split(":").filter(Boolean).flatMap((group) =>
      group.includes(".") ? group.split(".").map(Number) : [...fromHex(group.padStart(4, "0"))]
    );
  const [head = [], tail] = address.split("::").map(bytesOfGroups);
  if (!tail) return Uint8Array.from(head);
  const zeros = new Array(Math.max(0, 16 - head.length - tail.length)).fill(0);
  return Uint8Array.from([...head, ...zeros, ...tail]);
}
