/** The machines that a command line names. */

import type { Value } from "../../query/types.ts";
import { InputError, UsageError, type Warning } from "../errors.ts";
import { Machine } from "../graph/machine.ts";
import type { Printer } from "../output/format.ts";
import type { Redactor } from "../redact/mod.ts";
import { inputName, STANDARD_INPUT } from "../source/files.ts";
import {
  type Found,
  isFolderOfMachines,
  machinesUnder,
  withExcludeHint,
} from "../source/folders.ts";
import { exclusionOf, expandWildcards } from "../source/globs.ts";
import { type Contents, inventoryOf, readContents } from "../source/input.ts";
import type { Inventory } from "../source/inventory.ts";
import { liveInventory, type LiveOptions } from "../source/live.ts";
import { system } from "../source/system/mod.ts";
import { parseVersion } from "../table/version.ts";
import type { Arguments } from "./arguments.ts";
import type { Output } from "./console.ts";
import type { Held, Session } from "./session.ts";
import { inTurn } from "./workers/schedule.ts";

const PROGRESS = { afterMs: 1000, everyMs: 200, checkEvery: 64 };

type DescribeBytes<T> = (bytes: Uint8Array, path: string) => T | null;
type Described<T> = readonly [result: T, source: string];

export class Inputs {
  /** None stands for this machine. */
  readonly paths: readonly string[];
  /** There may be more than one machine. */
  readonly several: boolean;
  /** Each line of output must say which machine it is from. */
  readonly withSource: boolean;
  /** Of saved text, only the records that are read are checked, unless `--strict` is given. */
  checksOnlyWhatIsRead = false;
  readonly #session: Session;
  readonly #args: Arguments;
  readonly #options: LiveOptions;
  #redactor: Redactor | undefined;
  #isStopped = false;

  constructor(session: Session, args: Arguments, operands: readonly string[] = args.operands) {
    const given = [...args.values("from-dump"), ...operands];
    // Windows's shells leave wildcards to the program.
    this.paths = system.isWindows() ? given.flatMap(expandWildcards) : given;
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
   * Prints what `describe` makes of each machine. `describeBytes` sees a file first, and gives null
   * for a machine.
   */
  each(
    describe: (machine: Machine) => Output,
    describeBytes?: DescribeBytes<Output>,
  ): Promise<void> {
    return this.gather(describe, (output) => this.#session.console.print(output), describeBytes);
  }

  /** Prints each machine's result in an output format. */
  async print(printer: Printer, resultOf: (machine: Machine) => Value): Promise<void> {
    const { console } = this.#session;
    await this.gather(
      (machine) => printer.render(resultOf(machine), machine.inventory.source),
      (piece, source) => console.print(printer.add(piece, source)),
    );
    console.print(printer.end?.() ?? "");
  }

  /**
   * Gives `take` what `describe` makes of each machine, in the order of the inputs. A machine that
   * fails is reported, and the others go on. `describe` may run on another thread, so it must give
   * plain data, and keep nothing from one machine to the next.
   */
  async gather<T>(
    describe: (machine: Machine) => T,
    take: (result: T, source: string) => void,
    describeBytes?: DescribeBytes<T>,
  ): Promise<void> {
    const session = this.#session;
    const { console } = session;
    // A check must see every machine, whether or not anyone reads its output.
    const isCheck = this.#args.has("exit-status") || this.#args.has("lint");
    let count = 0;
    let nextProgress = performance.now() + PROGRESS.afterMs;
    const work = (found: Found | null): Promise<Held<Described<T>>> =>
      session.hold(() => this.#describe(found, describe, describeBytes));
    const finish = (held: Held<Described<T>>, found: Found | null): boolean => {
      session.release(held);
      try {
        if (held.result) take(held.result[0], held.result[1]);
      } catch (error) {
        if (console.closed) throw error;
        session.report(error, found ? inputName(found.path) : undefined);
      }
      if (++count % PROGRESS.checkEvery === 0 && performance.now() >= nextProgress) {
        console.progress(`${count} machines read`);
        nextProgress = performance.now() + PROGRESS.everyMs;
      }
      return !this.#isStopped && (isCheck || !console.closed);
    };
    if (this.paths.length === 0) finish(await work(null), null);
    else await session.schedule({ list: () => this.#list(), work, finish });
    console.progress(null);
  }

  /** Lets `describe` give what cannot pass between threads. */
  stayOnThisThread(): void {
    this.#session.schedule = inTurn;
  }

  /** Ends `gather` after the machine that it is taking. */
  stop(): void {
    this.#isStopped = true;
  }

  /** Null stands for this machine. A failure is reported, and gives nothing. */
  async #describe<T>(
    found: Found | null,
    describe: (machine: Machine) => T,
    describeBytes?: DescribeBytes<T>,
  ): Promise<Described<T> | undefined> {
    const name = found ? inputName(found.path) : undefined;
    // Errors of opening name the input themselves.
    let isOpening = true;
    try {
      if (found?.error) throw found.error;
      const contents = found ? this.#read(found.path, !this.several, found.isFile) : undefined;
      // An XML document cannot be redacted, so under --redact it is refused as an unknown file.
      if (found && describeBytes && contents instanceof Uint8Array && !this.#args.has("redact")) {
        isOpening = false;
        const result = describeBytes(contents, found.path);
        if (result !== null) return [result, found.path];
        isOpening = true;
      }
      const machine = await this.open(found?.path, !this.several, contents);
      isOpening = false;
      const result = describe(machine);
      this.reportWarningsOf(machine);
      return [result, machine.inventory.source];
    } catch (error) {
      this.#session.report(
        isOpening && found ? withExcludeHint(error, found) : error,
        isOpening ? undefined : name,
      );
    }
  }

  /**
   * Opens one input, or this machine. Deno lets only a program with every permission read under
   * /sys, /proc and /dev, so permissions are dropped once the last input is in memory.
   */
  async open(path: string | undefined, isLast: boolean, contents?: Contents): Promise<Machine> {
    if (!this.#args.has("redact")) {
      return new Machine(await this.#inventory(path, isLast, contents));
    }
    const { Redactor } = await import("../redact/mod.ts");
    this.#redactor ??= new Redactor();
    const { inventory, warning } = await this.#redactor.open(
      this.#inventory(path, isLast, contents),
    );
    if (warning) {
      // Neither -q nor a fleet's count may hide that a personal value is left.
      const message = `${inputName(inventory.source)}: ${warning.message}`;
      if (this.#args.has("strict")) {
        throw new InputError("unreadable", `${message} (refused by --strict)`);
      }
      this.#session.console.say(`warning: ${message}`);
    }
    return new Machine(inventory);
  }

  #inventory(path: string | undefined, isLast: boolean, contents?: Contents): Promise<Inventory> {
    if (path === undefined) return this.#liveInventory(isLast);
    return inventoryOf(contents ?? this.#read(path, isLast), path, this.#options);
  }

  async #liveInventory(isLast: boolean): Promise<Inventory> {
    const inventory = await liveInventory(this.#options);
    if (isLast) this.#session.host.dropPermissions();
    return inventory;
  }

  #read(path: string, isLast: boolean, isFile?: boolean): Contents {
    const contents = readContents(path, this.#options, isFile);
    if (isLast) this.#session.host.dropPermissions();
    return contents;
  }

  /** Shows a machine's warnings; under `--strict` it throws for them. `--lint` reports its own. */
  reportWarningsOf(machine: Machine): void {
    if (!this.checksOnlyWhatIsRead || this.#args.has("strict")) machine.checkEverything();
    this.reportWarnings(machine.freshWarnings(), machine.inventory.source);
  }

  reportWarnings(warnings: readonly Warning[], source: string): void {
    if (warnings.length === 0) return;
    if (this.#args.has("strict")) {
      const messages = warnings.map(({ message }) => message).join("; ");
      throw new InputError("unreadable", `${messages} (refused by --strict)`);
    }
    if (this.#args.has("quiet") || this.#args.has("lint")) return;
    const name = inputName(source);
    const showsAll = !this.several || this.#args.has("all-warnings");
    for (const { code, message } of warnings) {
      this.#session.console.say(`warning: ${name}: ${message}`, showsAll ? undefined : code);
    }
  }

  #list(): Found[] {
    if (!this.several) return this.paths.map((path) => ({ path }));
    const globs = this.#args.values("exclude");
    const isExcluded = globs.length > 0 ? exclusionOf(globs) : undefined;
    const found = this.paths.flatMap((path) =>
      isFolderOfMachines(path)
        ? machinesUnder(path, isExcluded)
        : isExcluded?.(path)
        ? []
        : [{ path }]
    );
    if (found.length > 0) return found;
    throw new InputError("no-table", "--exclude leaves no input to read");
  }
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
