/** Finds a table in physical memory, or in an image of it (DSP0134 5.2). */

import { InputError } from "../errors.ts";
import {
  ENTRY_POINT_ROOM,
  type EntryPoint,
  entryPointKind,
  parseEntryPoint,
} from "../table/entry_point.ts";
import { MAX_TABLE_BYTES, Table } from "../table/table.ts";
import type { ReadOptions } from "./inventory.ts";

/** Gives fewer bytes than asked for where the memory ends. */
export type Memory = (address: bigint, length: number) => Uint8Array;

const F_SEGMENT = { address: 0xf0000n, length: 0x10000 };
const PARAGRAPH = 16;

export function memoryOf(image: Uint8Array): Memory {
  return (address, length) => image.subarray(Number(address), Number(address) + length);
}

/** The first sound entry point in the F segment, a 64-bit one before any other. */
export function scanMemory(memory: Memory, { anyChecksum }: ReadOptions = {}): EntryPoint | null {
  const segment = memory(F_SEGMENT.address, F_SEGMENT.length);
  const found: EntryPoint[] = [];
  let damage: unknown;
  for (let at = 0; at < segment.length; at += PARAGRAPH) {
    const bytes = segment.subarray(at, at + ENTRY_POINT_ROOM);
    try {
      if (entryPointKind(bytes)) found.push(parseEntryPoint(bytes, anyChecksum));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error.code === "bad-checksum") damage ??= error;
    }
  }
  if (found.length === 0 && damage) throw damage;
  const sound = found.filter((entryPoint) => entryPoint.sound);
  return sound.find(({ kind }) => kind === "64-bit") ?? sound[0] ?? found[0] ?? null;
}

export function tableInMemory(
  memory: Memory,
  entryPoint: EntryPoint,
  { quirks }: ReadOptions,
): Table {
  const bytes = memory(entryPoint.address, Math.min(entryPoint.tableLength, MAX_TABLE_BYTES));
  if (bytes.length === 0) {
    const address = `0x${entryPoint.address.toString(16).toUpperCase()}`;
    throw new InputError(
      "no-table",
      `the table at ${address} lies outside this memory; save it with dmiq --dump-bin instead`,
    );
  }
  return new Table(bytes, { entryPoint, quirks });
}
