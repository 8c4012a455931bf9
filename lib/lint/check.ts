/** What a check is. */

import type { Code } from "./codes.ts";
import type { Part } from "./part.ts";
import type { Need, Subject } from "./subject.ts";

export interface Fault {
  readonly code: Code;
  /** None for a fault of the table as a whole. */
  readonly part?: Part;
  /** The field's name in queries; `items[0].record` inside a list. */
  readonly field?: string;
  /** It makes sense after the record's name, and names the field itself. */
  readonly message: string;
}

export interface Check {
  readonly codes: readonly Code[];
  /** Where the source lacks one of these the check is not run, and the report says so. */
  readonly needs: readonly Need[];
  run(subject: Subject): Iterable<Fault>;
}
