/** One run of the command: its arguments, its console and its exit status so far. */

import { EvaluationError, QueryError, renderError } from "../../query/mod.ts";
import { InputError, UsageError } from "../errors.ts";
import { escapeControls } from "../output/escape.ts";
import { isDenial } from "../source/denial.ts";
import type { Arguments } from "./arguments.ts";
import { Console, type Message } from "./console.ts";
import { DmidecodeUsageError } from "./dmidecode_error.ts";
import type { Host } from "./host.ts";
import { inTurn, type Schedule } from "./workers/schedule.ts";

/** With each outcome's exit status. Of several outcomes, the later in this table counts. */
const STATUS = { success: 0, found: 1, evaluation: 4, input: 3, usage: 2 } as const;

export type Outcome = keyof typeof STATUS;

/** A job that the command can do. */
export type Mode = (session: Session, args: Arguments) => void | Promise<void>;

/** What a piece of work gave, with the messages and the outcome that wait for their turn. */
export interface Held<T> {
  /** Missing when the work failed. */
  readonly result?: T;
  readonly messages: readonly Message[];
  readonly outcome: Outcome;
}

export class Session {
  readonly host: Host;
  readonly console: Console;
  /** Called through a link named `dmidecode`. */
  readonly isDmidecode: boolean;
  readonly program: string;
  /** Goes through the inputs of a run. */
  schedule: Schedule = inTurn;
  #outcome: Outcome = "success";

  constructor(host: Host) {
    this.host = host;
    this.isDmidecode = host.name === "dmidecode";
    this.program = this.isDmidecode ? "dmidecode" : "dmiq";
    this.console = new Console(host, this.program);
  }

  get status(): number {
    return this.isDmidecode && this.#outcome === "input" ? 1 : STATUS[this.#outcome];
  }

  conclude(outcome: Outcome): void {
    const order = Object.keys(STATUS);
    if (order.indexOf(outcome) > order.indexOf(this.#outcome)) this.#outcome = outcome;
  }

  /** Does the work, but holds back its messages and its outcome until `release` is called. */
  async hold<T>(work: () => Promise<T | undefined>): Promise<Held<T>> {
    const [before, messages]: [Outcome, Message[]] = [this.#outcome, []];
    this.#outcome = "success";
    this.console.held = messages;
    try {
      return { result: await work(), messages, outcome: this.#outcome };
    } finally {
      this.#outcome = before;
      this.console.held = null;
    }
  }

  release({ messages, outcome }: Held<unknown>): void {
    for (const message of messages) this.console.send(message);
    if (outcome !== "success") this.conclude(outcome);
  }

  /** Tells the user, and fails the run. `where` names the input, if the error does not. */
  report(error: unknown, where?: string): void {
    const prefix = where === undefined ? "" : `${where}: `;
    if (error instanceof DmidecodeUsageError) {
      this.console.sayVerbatim(error.message);
    } else if (error instanceof QueryError || error instanceof EvaluationError) {
      this.console.sayVerbatim(`${this.program}: ${escapeControls(prefix)}${renderError(error)}`);
    } else if (error instanceof InputError || error instanceof UsageError) {
      // Programs that run dmidecode, such as inxi, look for these words.
      const isDenied = this.isDmidecode && isDenial(error);
      this.console.say(prefix + (isDenied ? withPermissionDenied(error.message) : error.message));
    } else {
      this.console.say(`${prefix}a fault in dmiq itself, please report it: ${error}`);
    }
    this.conclude(outcomeOf(error));
  }
}

function withPermissionDenied(message: string): string {
  const words = "Permission denied";
  return /permission denied/i.test(message)
    ? message.replace(/permission denied/i, words)
    : `${words}: ${message}`;
}

function outcomeOf(error: unknown): Outcome {
  if (error instanceof InputError) return "input";
  return error instanceof UsageError || error instanceof QueryError ? "usage" : "evaluation";
}
