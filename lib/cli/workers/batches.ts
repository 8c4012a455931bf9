/** Hands out a list of inputs to several threads, a batch at a time. */

import type { Screen } from "../../output/format.ts";
import type { Found } from "../../source/folders.ts";

/** What the main thread tells a worker, which then runs the same command line. */
export interface Assignment {
  readonly words: readonly string[];
  readonly name: string;
  readonly screen: Screen | null;
  readonly inputs: readonly Found[];
  readonly progress: Int32Array;
}

/** A worker's answer. */
export interface Done<T> {
  readonly batch: number;
  readonly results: readonly T[];
}

const BATCH_LENGTH = 32;

/** How many batches may wait to be printed. It bounds memory when the output is read slowly. */
const MAX_AHEAD = 16;

/** The places in the counters that all threads share. */
const [CLAIMED, FINISHED, SENT] = [0, 1, 2];

export class Batches {
  readonly inputs: readonly Found[];
  readonly progress: Int32Array;
  readonly count: number;

  constructor(
    inputs: readonly Found[],
    progress: Int32Array = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT)),
  ) {
    this.inputs = inputs;
    this.progress = progress;
    this.count = Math.ceil(inputs.length / BATCH_LENGTH);
  }

  async work<T>(batch: number, workOn: (input: Found) => Promise<T>): Promise<T[]> {
    const results: T[] = [];
    for (const input of this.inputs.slice(batch * BATCH_LENGTH, (batch + 1) * BATCH_LENGTH)) {
      results.push(await workOn(input));
    }
    return results;
  }

  /** The next batch that no thread has taken; null when there is none, or it is too far ahead. */
  claim(): number | null {
    for (;;) {
      const batch = Atomics.load(this.progress, CLAIMED);
      if (batch >= Math.min(this.count, this.finished + MAX_AHEAD)) return null;
      if (Atomics.compareExchange(this.progress, CLAIMED, batch, batch + 1) === batch) return batch;
    }
  }

  /** As `claim`, but waits for the main thread to catch up. */
  claimOrWait(): number | null {
    while (Atomics.load(this.progress, CLAIMED) < this.count) {
      const { finished } = this;
      const batch = this.claim();
      if (batch !== null) return batch;
      Atomics.wait(this.progress, FINISHED, finished);
    }
    return null;
  }

  /** How many batches the main thread has printed. */
  get finished(): number {
    return Atomics.load(this.progress, FINISHED);
  }

  markFinished(): void {
    Atomics.add(this.progress, FINISHED, 1);
    Atomics.notify(this.progress, FINISHED);
  }

  /** How many answers the workers have sent. */
  get sent(): number {
    return Atomics.load(this.progress, SENT);
  }

  markSent(): void {
    Atomics.add(this.progress, SENT, 1);
  }

  /** Leaves no batch to claim. */
  close(): void {
    Atomics.store(this.progress, CLAIMED, this.count);
    this.markFinished();
  }
}
