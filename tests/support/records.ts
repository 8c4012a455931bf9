// Small records that many tests need.

import { dword, record, word } from "./builder.ts";

export const UUID_BYTES = Array.from({ length: 16 }, (_, i) => i * 0x11);

export function bios(vendor = "Example", options = {}) {
  return record(0, 0x18, { 0x04: vendor, 0x05: "1.2.3", 0x08: "01/31/2023" }, options);
}

export function system(serial = "S-1", options = {}) {
  const fields = { 0x04: "Example", 0x05: "Model", 0x07: serial, 0x08: UUID_BYTES };
  return record(1, 0x1b, fields, options);
}

export function memoryArray(handle, use = 3) {
  return record(16, 0x0f, { 0x04: [3, use, 3, ...dword(2 ** 26), ...word(0xfffe)] }, { handle });
}

/** `mib` is the size; 0xffff stands for an unknown one. */
export function dimm(locator, mib, { array = 0x1000, handle = 0x1100, type = 0x1a } = {}) {
  const extended = mib >= 0x7fff && mib !== 0xffff;
  return record(17, 0x22, {
    0x04: [...word(array), ...word(0xfffe)],
    0x0c: [...word(extended ? 0x7fff : mib), 9],
    0x10: locator,
    0x12: type,
    0x1c: dword(extended ? mib : 0),
  }, { handle });
}
