/** Spreads a long run over worker threads. Its output, messages and status stay as on one thread. */

import { STANDARD_INPUT, statOf } from "../../source/files.ts";
import type { Found } from "../../source/folders.ts";
import type { Arguments } from "../arguments.ts";
import type { Host } from "../host.ts";
import { inTurn, type Schedule } from "./schedule.ts";

export interface Threads {
  /** How many threads can run at once, the main one included. */
  cores(): number;
  /** Starts a worker on `worker.ts`. */
  start(): Worker;
  /** How long the run is timed before the rest is estimated, and how much repays one worker. */
  readonly periodMs?: number;
  readonly worthMs?: number;
}

/** Each worker needs some 50 MB, and more than these outrun the thread that prints. */
const MAX_WORKERS = 7;

/** So much input repays a worker even for the lightest query. A few inputs are looked at to tell. */
const BYTES_WORTH_A_WORKER = 50e6;
const MANY_INPUTS = 1000;
const SAMPLES = 32;

/**
 * Unless there is clearly work for all cores, it begins on the main thread alone, so that a short run
 * never pays for starting a worker.
 */
export function withWorkers(
  { cores, start, periodMs = 25, worthMs = 1500 }: Threads,
  words: readonly string[],
  host: Host,
  args: Arguments,
): Schedule {
  return async (tasks) => {
    const inputs = tasks.list();
    if (inputs.length === 1) return inTurn({ ...tasks, list: () => inputs });
    const estimate = timeLeft(inputs.length, periodMs);
    let room: number | undefined;
    const roomForWorkers = (): number =>
      room ??= canRunAgain(args) ? Math.min(cores() - 1, MAX_WORKERS) : 0;
    const startsAtOnce = inputs.length >= MANY_INPUTS &&
      sizeOf(inputs) >= BYTES_WORTH_A_WORKER * roomForWorkers();
    for (let done = 0; done < inputs.length; done++) {
      const wanted = startsAtOnce ? MAX_WORKERS : Math.floor(estimate(done) / worthMs);
      if (wanted > 0 && roomForWorkers() > 0) {
        const { runOnWorkers } = await import("./pool.ts");
        const workers = Array.from({ length: Math.min(wanted, roomForWorkers()) }, start);
        const command = { words, name: host.name, screen: host.stdout.screen };
        return runOnWorkers(workers, command, inputs.slice(done), tasks);
      }
      const input = inputs[done]!;
      if (!tasks.finish(await tasks.work(input), input)) return;
    }
  };
}

/** An estimate of their bytes in all. */
function sizeOf(inputs: readonly Found[]): number {
  const step = Math.floor(inputs.length / SAMPLES);
  let bytes = 0;
  for (let i = 0; i < SAMPLES; i++) bytes += statOf(inputs[i * step]!.path)?.size ?? 0;
  return bytes * step;
}

/**
 * Estimates the milliseconds that are left. It gives 0 for the first two periods, and does not count
 * the first, in which the code is still being loaded and compiled.
 */
function timeLeft(count: number, periodMs: number): (done: number) => number {
  const started = performance.now();
  let warm: { done: number; at: number } | undefined;
  return (done) => {
    const now = performance.now();
    if (!warm && now - started >= periodMs) warm = { done, at: now };
    if (!warm || done === warm.done || now - warm.at < periodMs) return 0;
    return (now - warm.at) / (done - warm.done) * (count - done);
  };
}

/**
 * Each worker reads the query file or the map file for itself, which a pipe does not allow. It would
 * also draw stand-ins of its own for `--redact`.
 */
function canRunAgain(args: Arguments): boolean {
  if (args.has("redact")) return false;
  return [...args.values("query-file"), ...args.values("map")]
    .every((path) => path !== STANDARD_INPUT && statOf(path)?.isFile);
}
