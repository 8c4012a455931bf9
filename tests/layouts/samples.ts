// Builds the records that testdata/layouts describes. It knows nothing of the field tables, so a
// wrong table cannot move its own input. testdata/README.md explains the settings.

import { vendors } from "../../lib/oem/mod.ts";
import { concat, END, record } from "../support/builder.ts";

const system = (maker, product) => record(1, 8, { 4: maker, 5: product });

/** HPE's records depend on the server's generation, and the others on the vendor alone. */
export const MACHINES = {
  none: new Uint8Array(),
  G6: system("HP", "ProLiant G6"),
  G7: system("HP", "ProLiant G7"),
  Gen8: system("HP", "ProLiant Gen8"),
  Gen9: system("HP", "ProLiant Gen9"),
  Gen10: system("HPE", "ProLiant Gen10"),
  Gen10Plus: system("HPE", "ProLiant Gen10 Plus"),
  Gen11: system("HPE", "ProLiant Gen11"),
  Gen12: system("HPE", "ProLiant Gen12"),
  ...Object.fromEntries(
    vendors().filter(({ name }) => name !== "hpe")
      .map(({ name, manufacturers }) => [name, system(manufacturers[0], "Model")]),
  ),
};

export const PROCESSORS = {
  none: new Uint8Array(),
  Intel: record(4, 0x1a, { 6: 0xb3 }),
  AMD: record(4, 0x1a, { 6: 0x6b }),
};

export const DEFAULTS = {
  length: "04",
  fill: "up",
  version: "3.10",
  machine: "none",
  processor: "none",
  quirks: "on",
};

export const HANDLE = 0xabcd;
export const hex = (n, digits = 2) => n.toString(16).toUpperCase().padStart(digits, "0");
export const isOffset = (key) => /^[\dA-F]{2}$/.test(key);

const FILLS = { up: (at) => at, down: (at) => 0xff - at };
const STRING_KEYS = Array.from({ length: 0x7f }, (_, i) => `s${hex(i + 1)}`);
const encoder = new TextEncoder();
const stringSet = (strings) => encoder.encode(`${strings.join("\0")}\0\0`);
const PLAIN_STRINGS = stringSet(STRING_KEYS);

/** The header and the formatted area. Of two settings for one byte, the later counts. */
export function formattedArea(type, settings) {
  const { length, fill } = { ...DEFAULTS, ...Object.fromEntries(settings) };
  const bytes = new Uint8Array(parseInt(length, 16));
  for (let at = 0; at < bytes.length; at++) bytes[at] = FILLS[fill]?.(at) ?? parseInt(fill, 16);
  for (const [key, value] of settings) {
    if (!isOffset(key)) continue;
    value.match(/../g).forEach((pair, i) => bytes[parseInt(key, 16) + i] = parseInt(pair, 16));
  }
  bytes.set([type, bytes.length, HANDLE & 0xff, HANDLE >> 8]);
  return bytes;
}

/** A table whose last record before the end is the sample. `settings` are pairs of key and value. */
export function sampleTable(type, settings) {
  const all = { ...DEFAULTS, ...Object.fromEntries(settings) };
  const strings = settings.some(([key]) => STRING_KEYS.includes(key))
    ? stringSet(STRING_KEYS.map((key) => key in all ? JSON.parse(all[key]) : key))
    : PLAIN_STRINGS;
  const before = [MACHINES[all.machine], PROCESSORS[all.processor]].filter((r) => r.length > 0);
  const [major, minor] = all.version.split(".").map(Number);
  return {
    bytes: concat(...before, formattedArea(type, settings), strings, END),
    position: before.length,
    version: { major, minor },
    quirks: all.quirks === "on",
  };
}

/** Reads `length=0B 05=FF7F s04="a b"`. */
export function parseSettings(text) {
  return [...text.matchAll(/(\w+)=((?:"(?:[^"\\]|\\.)*"|\S)+)/g)].map(([, key, value]) => {
    if (key in DEFAULTS || isOffset(key) || STRING_KEYS.includes(key)) return [key, value];
    throw new Error(`"${key}" is not a setting, in "${text}"`);
  });
}

export const settingsText = (settings) => settings.map((pair) => pair.join("=")).join(" ");

/** Reads `00..02,FF` as four values. */
export function parseValues(text) {
  return text.match(/"(?:[^"\\]|\\.)*"|[^,]+/g).flatMap((value) => {
    const ends = /^(\w\w)\.\.(\w\w)$/.exec(value)?.slice(1).map((end) => parseInt(end, 16));
    return ends ? Array.from({ length: ends[1] - ends[0] + 1 }, (_, i) => hex(ends[0] + i)) : value;
  });
}

export function valuesText(values) {
  const follows = (i) => isOffset(values[i - 1]) && values[i] === hex(+`0x${values[i - 1]}` + 1);
  return values.map((value, i) =>
    !follows(i) ? `,${value}` : follows(i + 1) ? "" : `${follows(i - 1) ? ".." : ","}${value}`
  ).join("").slice(1);
}
