/** Times commands side by side with hyperfine, and prints them as ratios to the first. */

import { TaskError } from "../build.ts";
import { shellWord } from "../shell_word.ts";

/** By name: a program and its arguments. */
export type Commands = Readonly<Record<string, readonly string[]>>;

export async function output(command: readonly string[]): Promise<Deno.CommandOutput> {
  const [program, ...args] = command;
  const env = { PATH: `${Deno.env.get("PATH")}:/usr/sbin` };
  try {
    return await new Deno.Command(program!, { args, env }).output();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new TaskError(`${program} is missing; docs/performance.md lists what to install`);
  }
}

async function checked(command: readonly string[]): Promise<{ out: string; err: string }> {
  const { success, stdout, stderr } = await output(command);
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new TaskError(`${command.join(" ")} failed:\n${err!.slice(-2000)}`);
  return { out: out!, err: err! };
}

async function milliseconds(command: readonly string[]): Promise<number> {
  const line = command.map(shellWord).join(" ");
  const options = ["-N", "--style=none", "--runs=1", "--export-json=/dev/stdout"];
  const { out } = await checked(["hyperfine", ...options, line]);
  return JSON.parse(out).results[0].times[0] * 1000;
}

/** The peak resident memory. This run also fills the page cache for the timed ones. */
async function megabytes(command: readonly string[]): Promise<number> {
  const { err } = await checked(["time", "--format=\n%M", ...command]);
  return Number(err.trim().split("\n").at(-1)) * 1024 / 1e6;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1]! + sorted[(sorted.length - 1) >> 1]!) / 2;
}

/** Every command runs once in each round, so that a drift in the machine's speed hits all alike. */
export async function compare(title: string, commands: Commands, rounds: number): Promise<void> {
  const rows: { name: string; memory: number; times: number[] }[] = [];
  for (const name in commands) {
    rows.push({ name, memory: await megabytes(commands[name]!), times: [] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const row of rows) row.times.push(await milliseconds(commands[row.name]!));
  }
  console.log(`\n## ${title}\n\n| Command | Median ms | Ratio | Peak MB |\n| - | -: | -: | -: |`);
  for (const { name, memory, times } of rows) {
    const [time, base] = [median(times), median(rows[0]!.times)];
    const cells = [name, time.toFixed(1), (time / base).toFixed(2), memory.toFixed(0)];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
