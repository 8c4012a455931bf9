/** Buffered standard output, and messages on standard error. */

import { InputError } from "../errors.ts";
import { escapeControls } from "../output/escape.ts";
import type { Screen } from "../output/format.ts";
import { systemReason } from "../source/files.ts";
import type { Host } from "./host.ts";

const BUFFER_LENGTH = 2 ** 15;
const CLEAR_LINE = "\r\x1b[K";

export class Console {
  /** Standard output's terminal; null in a pipe. */
  readonly screen: Screen | null;
  /** Nobody reads standard output any more, as after `| head`. */
  closed = false;
  readonly #host: Host;
  readonly #program: string;
  readonly #encoder = new TextEncoder();
  #pending = "";
  #showsProgress = false;

  constructor(host: Host, program: string) {
    this.screen = host.stdout.screen;
    this.#host = host;
    this.#program = program;
  }

  print(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= BUFFER_LENGTH || this.screen) this.flush();
  }

  printLines(lines: readonly string[]): void {
    for (const line of lines) this.print(`${line}\n`);
  }

  printBytes(bytes: Uint8Array): void {
    this.flush();
    this.#write(bytes);
  }

  flush(): void {
    const text = this.#pending;
    this.#pending = "";
    if (text) this.#write(this.#encoder.encode(text));
  }

  /** One line on standard error, under the program's name. */
  say(message: string): void {
    this.sayVerbatim(`${this.#program}: ${escapeControls(message)}`);
  }

  /** Lines on standard error that are safe to show as they are. */
  sayVerbatim(text: string): void {
    this.flush();
    this.progress(null);
    this.#writeError(`${text}\n`);
  }

  /** A passing line on standard error, if that is a terminal. Null takes it away. */
  progress(text: string | null): void {
    if (!this.#host.stderr.screen || text === null && !this.#showsProgress) return;
    this.#writeError(CLEAR_LINE + (text ?? ""));
    this.#showsProgress = text !== null;
  }

  #write(bytes: Uint8Array): void {
    if (this.closed) return;
    if (this.screen) this.progress(null);
    try {
      this.#host.stdout.write(bytes);
    } catch (error) {
      this.closed = true;
      if ((error as Error).name === "BrokenPipe") return;
      throw new InputError("unwritable", `cannot write the output: ${systemReason(error)}`);
    }
  }

  #writeError(text: string): void {
    try {
      this.#host.stderr.write(this.#encoder.encode(text));
    } catch {
      // There is nowhere left to tell of it; the exit status still does.
    }
  }
}
