/** Reads files within limits, and turns the system's errors into messages. */

import { errorName, InputError, type InputErrorCode, messageOf } from "../errors.ts";
import type { Memory } from "./memory.ts";
import { type FileInfo, type OpenFile, type Readable, system } from "./system/mod.ts";

/** The limit of saved text, which is the largest form that is read whole. */
export const MAX_INPUT_BYTES = 64 * 2 ** 20;
export const STANDARD_INPUT = "-";

const REFUSALS: Readonly<Record<string, readonly [InputErrorCode, string]>> = {
  NotFound: ["not-found", "no such file or folder; check the path"],
  NotADirectory: ["not-found", "a part of the path is not a folder; check the path"],
  NotCapable: ["not-permitted", "Deno denies access; run it with --allow-all"],
  IsADirectory: ["unreadable", "it is a folder; name a file in it"],
  FilesystemLoop: ["unreadable", "its symbolic links form a loop"],
};

export function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const name = errorName(error);
  if (name === "PermissionDenied") return new InputError("not-permitted", permissionAdvice());
  const [code, message] = REFUSALS[name] ?? ["unreadable", systemReason(error)];
  return new InputError(code, message);
}

function permissionAdvice(): string {
  if (system.isRoot()) return "permission denied, even to root; use a readable copy";
  const how = system.isWindows() ? "as administrator" : "with sudo";
  return `permission denied; run ${how}, or use a readable copy`;
}

/** The system's own words, without the call and the path that Deno appends. */
export function systemReason(error: unknown): string {
  const reason = messageOf(error).replace(/\.? \(os error \d+\).*/s, "");
  return reason.charAt(0).toLowerCase() + reason.slice(1);
}

/** The same error, with the input's name in front. */
export function naming(source: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(error.code, `${inputName(source)}: ${error.message}`);
}

export function inputName(source: string): string {
  return source === STANDARD_INPUT ? "standard input" : source;
}

export function inputTooLarge(): InputError {
  return new InputError(
    "too-large",
    "it is larger than the limits, 16 MiB for a table and 64 MiB for saved text",
  );
}

/** The runtime has put U+FFFD in the place of the name's bad bytes, and no file has that name. */
export function nameNotInUtf8(): InputError {
  return new InputError("unreadable", "its name is not UTF-8, so it cannot be opened; rename it");
}

/** Reused for every file. Most inputs fit in it, which saves asking the system for their size. */
let scratch: Uint8Array | undefined;
const SCRATCH_BYTES = 2 ** 16;

/**
 * Reads to the end; null as soon as there is more than `limit`, so endless input does no harm. Also
 * null if `isWorthReading`, which is asked once the first 64 KiB are read, says no. The next call may
 * overwrite the bytes, so pass them to `kept` or use them at once.
 */
export function readUpTo(
  file: Readable,
  limit: number,
  isWorthReading: () => boolean = () => true,
): Uint8Array | null {
  let buffer = scratch ??= new Uint8Array(SCRATCH_BYTES);
  let length = 0;
  for (;;) {
    const count = file.readSync(buffer.subarray(length));
    if (!count) return buffer.subarray(0, length);
    length += count;
    if (length > limit) return null;
    if (length < buffer.length) continue;
    if (buffer === scratch && !isWorthReading()) return null;
    const larger = new Uint8Array(Math.min(buffer.length * 4, limit + 1));
    larger.set(buffer);
    buffer = larger;
  }
}

/** What `readUpTo` gave, safe from its next call. */
export function kept(bytes: Uint8Array): Uint8Array {
  return bytes.length < SCRATCH_BYTES ? bytes.slice() : bytes;
}

export function withFile<T>(path: string, use: (file: OpenFile) => T): T {
  let file: OpenFile | undefined;
  try {
    return use(file = system.open(path));
  } catch (error) {
    if (errorName(error) === "NotFound" && path.includes("\ufffd")) throw nameNotInUtf8();
    if (!file && system.isWindows() && /[*?]/.test(path.replace("\\\\?\\", ""))) {
      throw new InputError("not-found", "no file or folder matches it; check the path");
    }
    throw asInputError(error);
  } finally {
    file?.close();
  }
}

/** A file or standard input, whole; null when it is larger than `limit`. */
export function readWhole(path: string, limit: number): Uint8Array | null {
  const bytes = path === STANDARD_INPUT
    ? readStandardInput(limit)
    : withFile(path, (file) => readUpTo(file, limit));
  return bytes && kept(bytes);
}

function readStandardInput(limit: number): Uint8Array | null {
  try {
    const stdin = system.stdin();
    return readUpTo({ readSync: (buffer) => whenReady(() => stdin.readSync(buffer)) }, limit);
  } catch (error) {
    throw asInputError(error);
  }
}

/** Repeats a read or write until it goes through: another program may have left a pipe non-blocking. */
export function whenReady<T>(transfer: () => T): T {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorName(error) !== "WouldBlock") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Null when the file does not exist. */
export function readIfPresent(path: string): Uint8Array | null {
  try {
    const bytes = readWhole(path, MAX_INPUT_BYTES);
    if (!bytes) throw inputTooLarge();
    return bytes;
  } catch (error) {
    if (error instanceof InputError && error.code === "not-found") return null;
    throw error;
  }
}

/** Null when the file cannot be read, for whatever reason. */
export function readIfAllowed(path: string): Uint8Array | null {
  try {
    return readIfPresent(path);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** A device or an image, of which only the parts asked for are read. */
export function fileMemory(file: OpenFile): Memory {
  return (address, length) => {
    const bytes = new Uint8Array(length);
    let filled = 0;
    if (address >= 2n ** 63n) return bytes.subarray(0, 0);
    file.seekSync(address, 0);
    try {
      for (let count; filled < length && (count = file.readSync(bytes.subarray(filled)));) {
        filled += count;
      }
    } catch (error) {
      // A 64-bit entry point gives only a maximum, which may reach into memory that is off limits.
      if (filled === 0) throw error;
    }
    return bytes.subarray(0, filled);
  };
}

/** Null when nothing can be learnt of the path; reading it will then say why. */
export function statOf(path: string): FileInfo | null {
  try {
    return system.stat(path);
  } catch {
    return null;
  }
}
