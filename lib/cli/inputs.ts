/** The machines that a command line names. */

import { InputError, UsageError, type Warning } from "../errors.ts";
import { Machine } from "../graph/machine.ts";
import { inputName, STANDARD_INPUT, statOf } from "../source/files.ts";
import { type Found, machinesUnder } from "../source/folders.ts";
import { type Contents, inventoryOf, readContents } from "../source/input.ts";
import { liveInventory, type LiveOptions } from "../source/live.ts";
import { isTableFolder } from "../source/sysfs.ts";
import { parseVersion } from "../table/version.ts";
import type { Arguments } from "./arguments.ts";
import type { Session } from "./session.ts";

const PROGRESS = { afterMs: 1000, everyMs: 200, checkEvery: 64 };

export class Inputs {
  /** None stands for this machine. */
  readonly paths: readonly string[];
  /** There may be more than one machine. */
  readonly several: boolean;
  /** Each line of output must say which machine it is from. */
  readonly withSource: boolean;
  readonly #session: Session;
  readonly #args: Arguments;
  readonly #options: LiveOptions;

  constructor(session: Session, args: Arguments, operands: readonly string[] = args.operands) {
    this.paths = [...args.values("from-dump"), ...operands];
    const readers = [...this.paths, args.value("query-file"), args.value("map")];
    if (readers.filter((path) => path === STANDARD_INPUT).length > 1) {
      throw new UsageError("standard input can be read only once; name a file instead");
    }
    this.several = this.paths.length > 1 || this.paths.some(isFolderOfMachines);
    this.withSource = this.several || args.has("with-source");
    this.#session = session;
    this.#args = args;
    this.#options = readOptions(args, session);
  }

  /** Throws when the options ask for one machine and the operands name more. */
  requireOne(option: string): void {
    if (this.several) throw new UsageError(`${option} takes one machine; name a single input`);
  }

  /**
   * Prints what `describe` makes of each machine. A machine that fails is reported and prints
   * nothing, and the others go on. `describeBytes` sees a file first, and gives null for a machine.
   */
  async each(
    describe: (machine: Machine) => string | Uint8Array,
    describeBytes?: (bytes: Uint8Array, path: string) => string | null,
  ): Promise<void> {
    const { console } = this.#session;
    let count = 0;
    let nextProgress = performance.now() + PROGRESS.afterMs;
    for (const found of this.#found()) {
      // Errors of opening name the input themselves.
      let isDescribing = false;
      try {
        if (found?.error) throw found.error;
        const contents = found && this.#read(found.path, !this.several, found.isFile);
        let output: string | Uint8Array | null | undefined;
        if (describeBytes && contents instanceof Uint8Array) {
          isDescribing = true;
          output = describeBytes(contents, found!.path);
        }
        if (typeof output !== "string") {
          isDescribing = false;
          const machine = await this.open(found?.path, !this.several, contents);
          isDescribing = true;
          output = describe(machine);
          this.heedWarnings(machine);
        }
        if (typeof output === "string") console.print(output);
        else console.printBytes(output);
      } catch (error) {
        if (console.closed && error instanceof InputError && error.code === "unwritable") {
          throw error;
        }
        this.#session.report(error, isDescribing ? found && inputName(found.path) : undefined);
      }
      // A check must see every machine, whether or not anyone reads its output.
      if (console.closed && !this.#args.has("exit-status") && !this.#args.has("lint")) break;
      if (++count % PROGRESS.checkEvery === 0 && performance.now() >= nextProgress) {
        console.progress(`${count} machines read`);
        nextProgress = performance.now() + PROGRESS.everyMs;
      }
    }
    console.progress(null);
  }

  /**
   * Opens one input, or this machine. Deno lets only a program with every permission read under
   * /sys, /proc and /dev, so permissions are dropped once the last input is in memory.
   */
  async open(path: string | undefined, isLast: boolean, contents?: Contents): Promise<Machine> {
    const options = this.#options;
    if (path === undefined) {
      const inventory = await liveInventory(options);
      if (isLast) this.#session.host.dropPermissions();
      return new Machine(inventory);
    }
    return new Machine(await inventoryOf(contents ?? this.#read(path, isLast), path, options));
  }

  #read(path: string, isLast: boolean, isFile?: boolean): Contents {
    const contents = readContents(path, this.#options, isFile);
    if (isLast) this.#session.host.dropPermissions();
    return contents;
  }

  /** Shows a machine's warnings; under `--strict` it throws for them. `--lint` reports its own. */
  heedWarnings(machine: Machine): void {
    this.heed(machine.freshWarnings(), machine.inventory.source);
  }

  heed(warnings: readonly Warning[], source: string): void {
    if (warnings.length === 0) return;
    if (this.#args.has("strict")) {
      const messages = warnings.map(({ message }) => message).join("; ");
      throw new InputError("unreadable", `${messages} (refused by --strict)`);
    }
    if (this.#args.has("quiet") || this.#args.has("lint")) return;
    const name = inputName(source);
    for (const { message } of warnings) this.#session.console.say(`warning: ${name}: ${message}`);
  }

  *#found(): Generator<Found | undefined> {
    if (this.paths.length === 0) yield undefined;
    for (const path of this.paths) {
      if (this.several && isFolderOfMachines(path)) yield* machinesUnder(path);
      else yield { path };
    }
  }
}

function isFolderOfMachines(path: string): boolean {
  return path !== STANDARD_INPUT && !!statOf(path)?.isDirectory && !isTableFolder(path);
}

function readOptions(args: Arguments, { host }: Session): LiveOptions {
  const typed = args.value("smbios-version");
  const version = typed === undefined ? undefined : parseVersion(typed);
  if (version === null) {
    throw new UsageError(`--smbios-version takes a version such as 2.8 or 3.2.1, not '${typed}'`);
  }
  return {
    version,
    quirks: !args.has("no-quirks"),
    anyChecksum: args.has("lint"),
    sysfs: !args.has("no-sysfs"),
    memory: args.value("dev-mem"),
    root: host.root,
  };
}
