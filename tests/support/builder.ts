// Builds SMBIOS tables for tests. It shares no code with the decoder.

const encoder = new TextEncoder();

function littleEndian(value, width) {
  return Array.from({ length: width }, (_, i) => Number(BigInt(value) >> BigInt(8 * i) & 0xffn));
}

export const word = (value) => littleEndian(value, 2);
export const dword = (value) => littleEndian(value, 4);
export const qword = (value) => littleEndian(value, 8);

/**
 * One structure. `fields` maps offsets to a byte, an array of bytes, or a string (text, or a
 * Uint8Array of raw bytes), which goes into the string set and leaves its number at the offset.
 */
export function record(type, length, fields = {}, { handle = type << 8, strings = [] } = {}) {
  const formatted = new Array(length).fill(0);
  formatted.splice(0, 4, type, length, ...word(handle));
  const set = [...strings];
  for (const [at, value] of Object.entries(fields)) {
    const isString = typeof value === "string" || value instanceof Uint8Array;
    [isString ? set.push(value) : value].flat().forEach((byte, i) => formatted[+at + i] = byte);
  }
  if (formatted.length > length) throw new Error(`a field of type ${type} passes its length`);
  const tail = set.flatMap((s) => [...typeof s === "string" ? encoder.encode(s) : s, 0]);
  return Uint8Array.from([...formatted, ...tail.length ? tail : [0], 0]);
}

export const END = record(127, 4);

export function concat(...parts) {
  const bytes = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

function withChecksum(bytes, at, length = bytes.length) {
  bytes[at] = -bytes.slice(0, length).reduce((total, byte) => total + byte, 0) & 0xff;
  return bytes;
}

export function legacyEntryPoint({ version = [2, 1], length, count, address = 32 }) {
  const bcd = version[0] << 4 | version[1] & 15;
  const fields = [0, ...word(length), ...dword(address), ...word(count), bcd];
  return withChecksum([...encoder.encode("_DMI_"), ...fields], 5);
}

export function entryPoint32({ entryLength = 0x1f, ...options }) {
  const head = [...encoder.encode("_SM_"), 0, entryLength, ...options.version, ...qword(0xff)];
  const bytes = [...head, ...legacyEntryPoint(options), ...entryLength === 0x20 ? [0] : []];
  return withChecksum(bytes, 4, entryLength);
}

export function entryPoint64({ version, length, address = 32 }) {
  const [major, minor, revision = 0] = version;
  const fields = [0, 0x18, major, minor, revision, 1, 0, ...dword(length), ...qword(address)];
  return withChecksum([...encoder.encode("_SM3_"), ...fields], 5);
}

/** A file as `--dump-bin` writes it. The options can make the entry point lie. */
export function dump(records, { version = [3, 3, 0], end = true, entry, ...announced } = {}) {
  const all = end ? [...records, END] : records;
  const table = all.length > 1000 ? Uint8Array.from(all.flatMap((r) => [...r])) : concat(...all);
  const build = entry ?? (version[0] >= 3 ? entryPoint64 : entryPoint32);
  const head = new Uint8Array(32);
  head.set(build({ version, length: table.length, count: all.length, ...announced }));
  return concat(head, table);
}
