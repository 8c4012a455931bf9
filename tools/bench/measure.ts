/** Times commands side by side, and prints the figures as Markdown tables. */

import { shellWord } from "../shell_word.ts";
import { shuffled } from "../shuffle.ts";
import { TaskError } from "../task.ts";

/** A program and its arguments. */
export type Command = readonly string[];

/** By the name of the row. */
export type Commands = Readonly<Record<string, Command>>;

export interface Run {
  readonly seconds: number;
  /** The peak resident memory. */
  readonly megabytes: number;
  readonly status: number;
  /** The end of what it wrote to standard error. */
  readonly message: string;
}

/** Status 1 is an answer. Status 3 is too for a real fleet, in which a few inputs are damaged. */
const ANSWERED = [0, 1, 3];

async function start(
  [program = "", ...args]: Command,
  stdout: "piped" | "null",
): Promise<Deno.CommandOutput> {
  const env = { PATH: `${Deno.env.get("PATH")}:/usr/sbin`, DENO_NO_UPDATE_CHECK: "1" };
  try {
    return await new Deno.Command(program, { args, env, stdout }).output();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new TaskError(`${program} is missing; docs/performance.md lists what to install`);
  }
}

function failure(command: Command, message: string): TaskError {
  return new TaskError(`${command.join(" ")} failed:\n${message}`);
}

export async function outputOf(command: Command): Promise<Uint8Array> {
  const { success, stdout, stderr } = await start(command, "piped");
  if (!success) throw failure(command, new TextDecoder().decode(stderr));
  return stdout;
}

/** Runs a command once under GNU time, whose clock has steps of 10 ms. */
export async function runOnce(command: Command): Promise<Run> {
  const { code, stderr } = await start(["time", "--quiet", "--format=\n%e %M", ...command], "null");
  const lines = new TextDecoder().decode(stderr.subarray(-2000)).trim().split("\n");
  const [seconds = NaN, kibibytes = NaN] = lines.pop()?.split(" ").map(Number) ?? [];
  const message = lines.join("\n").trim();
  return { seconds, megabytes: kibibytes * 1024 / 1e6, status: code, message };
}

async function milliseconds(command: Command): Promise<number> {
  const options = ["-N", "--ignore-failure", "--style=none", "--runs=1"];
  const line = command.map(shellWord).join(" ");
  const json = await outputOf(["hyperfine", ...options, "--export-json=/dev/stdout", line]);
  return JSON.parse(new TextDecoder().decode(json)).results[0].times[0] * 1000;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((a, b) => a + b) / middle.length;
}

/**
 * Prints each command's time as a ratio to the first's. They take turns in a random order, so that a
 * drift in the machine's speed, or what the command before left in its caches, hits all alike. A first
 * run gives the memory, and with no rounds the time too.
 */
export async function compare(title: string, commands: Commands, rounds: number): Promise<void> {
  const rows = [];
  for (const [name, command] of Object.entries(commands)) {
    const first = await runOnce(command);
    if (!ANSWERED.includes(first.status)) throw failure(command, first.message);
    rows.push({ name, command, first, times: rounds > 0 ? [] : [first.seconds * 1000] });
  }
  for (let round = 0; round < rounds; round++) {
    const order = shuffled(rows, Math.floor(Math.random() * 2 ** 31));
    for (const { command, times } of order) times.push(await milliseconds(command));
  }
  const base = median(rows[0]?.times ?? []);
  printTable(
    title,
    ["Command", "Median ms", "Ratio", "Peak MB"],
    rows.map(({ name, first, times }) => [
      first.status === 0 ? name : `${name} (status ${first.status})`,
      figure(median(times), base < 1000 && median(times) < 1000 ? 1 : 0),
      figure(median(times) / base, 2),
      figure(first.megabytes),
    ]),
  );
}

export function figure(value: number, decimals: number = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString("en-US", digits);
}

/** All columns but the first are aligned to the right. `deno fmt` pads the cells. */
export function printTable(title: string, heads: string[], rows: readonly string[][]): void {
  const rule = heads.map((_, column) => column === 0 ? "-" : "-:");
  const lines = [heads, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${title}:\n\n${lines.join("\n")}\n`);
}
