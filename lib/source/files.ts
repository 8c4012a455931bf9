/** Reads files within limits, and words the operating system's refusals. */

import { InputError, type InputErrorCode } from "../errors.ts";
import type { Memory } from "./memory.ts";

/** The limit of saved text, which is the largest form that is read whole. */
export const MAX_INPUT_BYTES = 64 * 2 ** 20;
export const STANDARD_INPUT = "-";

const REFUSALS: Readonly<Record<string, readonly [InputErrorCode, string]>> = {
  NotFound: ["not-found", "no such file or folder; check the path"],
  NotADirectory: ["not-found", "a part of the path is not a folder; check the path"],
  PermissionDenied: ["not-permitted", "permission denied; run with sudo, or use a readable copy"],
  NotCapable: ["not-permitted", "Deno denies access; run it with --allow-all"],
  IsADirectory: ["unreadable", "it is a folder; name a file in it"],
  FilesystemLoop: ["unreadable", "its symbolic links form a loop"],
};

export function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const [code, message] = REFUSALS[(error as Error).name] ?? ["unreadable", systemReason(error)];
  return new InputError(code, message);
}

/** The system's own words, without the call and the path that Deno appends. */
export function systemReason(error: unknown): string {
  const reason = (error as Error).message.replace(/ \(os error \d+\).*/s, "");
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

interface Readable {
  readSync(buffer: Uint8Array): number | null;
}

/** Nearly every input fits, and then costs one copy and no call to learn its size. */
let scratch: Uint8Array | undefined;

/** Reads to the end; null as soon as there is more than `limit`, so endless input does no harm. */
export function readUpTo(
  file: Readable,
  limit: number,
  isWorthReading: () => boolean = () => true,
): Uint8Array | null {
  let buffer = scratch ??= new Uint8Array(2 ** 16);
  let length = 0;
  for (;;) {
    const count = file.readSync(buffer.subarray(length));
    if (!count) return buffer === scratch ? buffer.slice(0, length) : buffer.subarray(0, length);
    length += count;
    if (length > limit) return null;
    if (length < buffer.length) continue;
    if (buffer === scratch && !isWorthReading()) return null;
    const larger = new Uint8Array(Math.min(buffer.length * 4, limit + 1));
    larger.set(buffer);
    buffer = larger;
  }
}

export function withFile<T>(path: string, use: (file: Deno.FsFile) => T): T {
  let file: Deno.FsFile | undefined;
  try {
    return use(file = Deno.openSync(path));
  } catch (error) {
    throw asInputError(error);
  } finally {
    file?.close();
  }
}

/** A file or standard input, whole; null when it is larger than `limit`. */
export function readWhole(path: string, limit: number): Uint8Array | null {
  if (path !== STANDARD_INPUT) return withFile(path, (file) => readUpTo(file, limit));
  try {
    return readUpTo(Deno.stdin, limit);
  } catch (error) {
    throw asInputError(error);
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

/** A device or an image, of which only the parts asked for are read. */
export function fileMemory(file: Deno.FsFile): Memory {
  return (address, length) => {
    const bytes = new Uint8Array(length);
    let filled = 0;
    if (address >= 2n ** 63n) return bytes.subarray(0, 0);
    file.seekSync(address, Deno.SeekMode.Start);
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
export function statOf(path: string): Deno.FileInfo | null {
  try {
    return Deno.statSync(path);
  } catch {
    return null;
  }
}
