/** What the checker knows at a place in a query. */

import type { Synonyms } from "../hints/names.ts";
import type { Plan, Typed } from "../plan.ts";
import type { RegexEngine } from "../regex.ts";
import type { Expression } from "../syntax.ts";
import type { RecordType } from "../types.ts";

/** One for each query. */
export interface Context {
  readonly root: RecordType;
  readonly variables: ReadonlyMap<string, string>;
  readonly synonyms: Synonyms;
  isPlaceholder(text: string): boolean;
  /** Loaded when the query has `matches`. */
  readonly regexEngine: RegexEngine | null;
  /** The size of the regular expressions so far. */
  regexSize: number;
  check(expression: Expression, scope: Scope): Plan;
}

export class Scope {
  readonly context: Context;
  /** What `@` stands for, and what a bare name is a field of. */
  readonly element: Typed;
  readonly perElement: boolean;
  usesElement = false;

  constructor(context: Context, element: Typed, perElement: boolean) {
    this.context = context;
    this.element = element;
    this.perElement = perElement;
  }

  check(expression: Expression): Plan {
    return this.context.check(expression, this);
  }

  within(element: Typed): Scope {
    return new Scope(this.context, element, true);
  }
}
