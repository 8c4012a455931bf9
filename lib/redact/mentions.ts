/** Personal values that no field holds, but that text gives away by their shape or by a label. */

import { latin1Text } from "../codec/text.ts";
import type { Personal } from "../codec/field.ts";
import type { Place } from "./places.ts";

interface Mention {
  readonly kind: Personal;
  /** Its last group is the value, and ends the match. */
  readonly pattern: RegExp;
  /** The pattern is certain enough to apply to text fields too, and not only to free text. */
  readonly inFields?: true;
}

function labelled(labels: string, value: string = String.raw`[\w.-]{4,128}`): RegExp {
  return new RegExp(String.raw`(?<![a-z\d])(?:${labels}) ?[:=] {0,8}(${value})`, "gi");
}

const IPV4 = String.raw`\d{1,3}(?:\.\d{1,3}){3}(?![\d.])`;

const MENTIONS: readonly Mention[] = [
  { kind: "UUID", pattern: /\b([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\b/gi },
  {
    kind: "MAC address",
    pattern: /(?<![\da-f]|\b[\da-f]{2}[:-])((?:[\da-f]{2}[:-]){5}[\da-f]{2})(?![:-]?[\da-f])/gi,
  },
  {
    kind: "MAC address",
    pattern: labelled(String.raw`mac[ _-]?(?:addr(?:ess)?)?\d?`, String.raw`[\da-f]{12}\b`),
  },
  { kind: "IP address", pattern: new RegExp(`://(${IPV4})`, "g") },
  { kind: "IP address", pattern: labelled("ip(?:v4)?[ _-]?(?:addr(?:ess)?)?", IPV4) },
  {
    kind: "serial",
    pattern: labelled("sn|s/n|serial[ _-]?(?:number|no)?|service[ _-]?tag|ppid|uuid"),
  },
  { kind: "asset tag", pattern: labelled("asset[ _-]?tag") },
  { kind: "name", pattern: labelled("host[ _-]?name|fqdn", String.raw`[\w.-]{1,255}`) },
  // Toshiba and Panasonic list their parts' serials, several words to a string.
  { kind: "serial", pattern: /(?<![\w.-])(?<=^ ?DSN:.{0,64})([\w.-]{4,128})/g },
  // The nodes of a UEFI device path that name a network port or a drive.
  { kind: "MAC address", pattern: /\bMAC\(([\da-f]{12})/gi, inFields: true },
  { kind: "serial", pattern: /\bNVMe\(\w{1,10},((?:[\da-f]{2}-){7}[\da-f]{2})/gi, inFields: true },
];

/** The parts of a place that are personal values. */
export function mentionsIn(place: Place): Place[] {
  const { bytes, role } = place;
  if (role === "fixed" || !bytes.some(isMentionPunctuation)) return [];
  const text = latin1Text(bytes);
  return MENTIONS.filter(({ inFields }) => inFields || role === "free").flatMap((
    { kind, pattern },
  ) =>
    Array.from(text.matchAll(pattern), ({ 0: match, 1: value = "", index }): Place => {
      const end = index + match.length;
      return {
        ...place,
        bytes: bytes.subarray(end - value.length, end),
        role: "free",
        personal: kind,
      };
    })
  );
}

/** Every mention has one of `(`, `-`, `:` and `=`. */
function isMentionPunctuation(byte: number): boolean {
  return byte === 0x28 || byte === 0x2d || byte === 0x3a || byte === 0x3d;
}
