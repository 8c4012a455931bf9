/** What a check is. */

import type { Code, Severity } from "./codes.ts";
import type { Part } from "./part.ts";
import type { Need, Subject } from "./subject.ts";

export interface Fault {
  readonly code: Code;
  /** Where this case is graver or slighter than the code's usual severity. */
  readonly severity?: Severity;
  /** None for a fault of the table as a whole. */
  readonly part?: Part;
  /** The field's name in queries; `items[0].record` inside a list. */
  readonly field?: string;
  /** It makes sense after the record's name, and names the field itself. */
  readonly message: string;
}

export interface Check {
  /** What the report calls it when it cannot be run. */
  readonly about: string;
  /** Where the source lacks one of these the check is not run, and the report says so. */
  readonly needs: readonly Need[];
  run(subject: Subject): Iterable<Fault>;
}
