// A sound table to spoil, and ways to see what --lint makes of it.

import { dump, dword, qword, record, word } from "../support/builder.ts";
import { dmiq } from "../support/command.ts";

const NONE = word(0xffff);
const NO_ERRORS = word(0xfffe);

const SOUND = {
  bios: [0, 0x18, { 4: "Example", 5: "1.0", 8: "03/14/2024", 0x0a: qword(0x80) }],
  system: [1, 0x1b, {
    4: "Example",
    5: "RS1",
    7: "EX42K7Q1",
    8: [...qword(0x4e6d7b425f1e9a3cn), ...qword(0x31513740324b219cn)],
    0x18: 6,
  }],
  board: [2, 0x0f, { 7: "MB7731", 0x0b: [...word(0x0300), 0x0a] }],
  chassis: [3, 0x15, { 4: "Example", 5: 0x17, 9: [3, 3, 3, 3] }],
  processor: [4, 0x28, {
    4: "CPU1",
    5: [3, 0xb3],
    7: "Intel",
    0x14: word(4000),
    0x18: [0x41, 1, ...word(0x0700), ...NONE, ...NONE],
  }],
  cache: [7, 0x13, { 4: "L1", 5: [...word(0x180), ...word(64), ...word(64)], 0x10: [5, 5, 7] }],
  slot: [9, 0x0d, { 4: "Slot 1", 5: [0xa5, 0x0d, 3, 4], 0x0b: 4 }],
  array: [16, 0x0f, { 4: [3, 3, 3], 7: dword(64 * 2 ** 20), 0x0b: NO_ERRORS, 0x0d: word(1) }],
  device: [17, 0x1b, {
    4: word(0x1000),
    6: NO_ERRORS,
    8: word(64),
    0x0a: word(64),
    0x0c: word(16384),
    0x0e: 9,
    0x10: "A1",
    0x12: 0x1a,
    0x18: "4A10C001",
  }],
  mapping: [19, 0x0f, { 8: dword(16 * 2 ** 20 - 1), 0x0c: word(0x1000), 0x0e: 1 }],
  boot: [32, 0x0b, {}],
};

/** One of the sound records, with `fields` written over it and cut or padded to `length`. */
export function part(name, { length, handle, ...fields } = {}) {
  const [type, usual, sound] = SOUND[name];
  const fitting = Object.entries({ ...sound, ...fields }).filter(([at]) => at < (length ?? usual));
  return record(type, length ?? usual, Object.fromEntries(fitting), { handle });
}

/** `changes` has, by name, what to write over a record or null to drop it; `more` adds records. */
export function records({ more = [], ...changes } = {}) {
  const kept = Object.keys(SOUND).filter((name) => changes[name] !== null);
  return [...kept.map((name) => part(name, changes[name])), ...more];
}

export function table(changes, options) {
  return dump(records(changes), options);
}

/** The fields of a mapping from one address up to another, both in GiB. */
export function span(from, to) {
  return { 4: dword(from * 2 ** 20), 8: dword(to * 2 ** 20 - 1) };
}

export async function lint(input, ...options) {
  const { status, out, err } = await dmiq(["--lint", "--json", ...options, input]);
  if (!out) throw new Error(`--lint exited with ${status}: ${err}`);
  const findings = JSON.parse(out);
  const [omissions, faults] = [true, false].map((wanted) =>
    findings.filter(({ code }) => (code === "not-checked") === wanted)
  );
  return { status, err, findings, faults, omissions: omissions.map(({ message }) => message) };
}

/** A finding in short: `error dangling-handle 0x1100 array`. */
export function brief({ severity, code, handle, field }) {
  const where = handle === null ? null : `0x${handle.toString(16).padStart(4, "0")}`;
  return [severity, code, where, field].filter((word) => word !== null).join(" ");
}

/** The text that dmidecode would print, as bytes. */
export async function textOf(input, ...options) {
  return (await dmiq([...options, "--from-dump", input])).bytes;
}
