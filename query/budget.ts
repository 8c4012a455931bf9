/** The state of one run of a query, and the budget that stops a runaway. */

import { EvaluationError } from "./errors.ts";
import type { Span } from "./span.ts";
import type { RecordValue, Value } from "./types.ts";

/** A step is about one simple operation, one list element kept, or eight characters. */
const BASE_STEPS = 12_000_000;
const CHARACTERS_PER_STEP = 8;

/** A large table earns more steps, by the length of the longest list read from it. */
const STEPS_PER_ELEMENT = 256;
const MOST_STEPS = 100_000_000;

/** Steps cannot tell what reading a field really costs, so a clock backs them up. */
const MOST_MILLISECONDS = 3000;
const STEPS_BETWEEN_CHECKS = 500;

/** Work that stays in proportion to a large table is no runaway, even on a slow machine. */
const LINEAR_STEPS_PER_ELEMENT = 128;
const LINEAR_MILLISECONDS_PER_ELEMENT = 0.04;
const MOST_LINEAR_MILLISECONDS = 20_000;

/** Below what the engine can hold, however far the budget is scaled. */
const LONGEST_TEXT = 2 ** 27;
const LONGEST_LIST = 2 ** 24 - 1;

export function textSteps(length: number): number {
  return length / CHARACTERS_PER_STEP;
}

export class Run {
  readonly root: RecordValue;
  /** For each place in the query that reads a field: the last record, and then its value. */
  readonly lastReads: Value[] = [];
  readonly #query: Span;
  readonly #scale: number;
  #spent = 0;
  #nextCheck = 0;
  #started: number | undefined;
  #longestList = 0;

  #kept: Map<unknown, unknown> | undefined;

  constructor(root: RecordValue, query: Span, scale: number) {
    this.root = root;
    this.#query = query;
    this.#scale = scale;
    this.#nextCheck = Math.min(STEPS_BETWEEN_CHECKS, this.limit);
  }

  get limit(): number {
    return Math.min(MOST_STEPS, BASE_STEPS + STEPS_PER_ELEMENT * this.#longestList) * this.#scale;
  }

  /** Call it before the work, so that the work is never done when it is too much. */
  spend(steps: number): void {
    if ((this.#spent += steps) > this.#nextCheck) this.#check();
  }

  spendOnText(length: number): void {
    if (length > LONGEST_TEXT) throw this.exhausted("it makes a text that is too long");
    this.spend(textSteps(length));
  }

  /** Pays for adding elements to a list that is being made. */
  spendOnGrowth(list: readonly Value[], added: number): void {
    if (list.length + added > LONGEST_LIST) {
      throw this.exhausted("it makes a list that is too long");
    }
    this.spend(1 + added);
  }

  /** Pays for a list that the table gave. */
  noteList(list: readonly Value[]): void {
    if (list.length > this.#longestList) this.#longestList = list.length;
    this.spend(list.length);
  }

  /** Works a thing out once in this run. */
  once<T>(key: unknown, make: () => T): T {
    const kept = this.#kept ??= new Map();
    let value = kept.get(key) as T | undefined;
    if (value === undefined) kept.set(key, value = make());
    return value;
  }

  /** An error that belongs to no one part of the query. */
  failure(message: string, hint: string): EvaluationError {
    return new EvaluationError(this.#query, message, hint);
  }

  exhausted(reason: string): EvaluationError {
    return this.failure(
      `the query exceeds its evaluation budget: ${reason}`,
      "filter lists early, and avoid going through a whole list for each element of another",
    );
  }

  #milliseconds(): number {
    const length = this.#longestList;
    const isLinear = this.#spent <= LINEAR_STEPS_PER_ELEMENT * length;
    const more = isLinear
      ? Math.min(MOST_LINEAR_MILLISECONDS, LINEAR_MILLISECONDS_PER_ELEMENT * length)
      : 0;
    return (MOST_MILLISECONDS + more) * Math.max(1, this.#scale);
  }

  #check(): void {
    const limit = this.limit;
    if (this.#spent > limit) throw this.exhausted("it takes too many steps");
    const now = performance.now();
    if (now - (this.#started ??= now) > this.#milliseconds()) {
      throw this.exhausted("it takes too long");
    }
    this.#nextCheck = Math.min(this.#spent + STEPS_BETWEEN_CHECKS, limit);
  }
}
