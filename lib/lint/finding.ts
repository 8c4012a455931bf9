/** A finding, and its type as the output formats see it. */

import { listOf, NUMBER, recordOf, type RecordValue, TEXT, type Type } from "../../query/types.ts";
import { ifAvailable } from "../errors.ts";
import type { LayoutReader } from "../graph/layout_reader.ts";
import { HANDLE } from "../graph/records.ts";
import { type Code, CODES, type Severity } from "./codes.ts";
import { kindOf, nameOf } from "./records.ts";

/** What a check reports. */
export interface Fault {
  readonly code: Code;
  /** Where this case is graver or slighter than the code's usual severity. */
  readonly severity?: Severity;
  /** None for a fault of the table as a whole. */
  readonly record?: LayoutReader;
  /** The field's name in queries; `items[0].record` inside a list. */
  readonly field?: string;
  /** It makes sense after the record's name, and names the field itself. */
  readonly message: string;
}

export function notChecked(message: string): Fault {
  return { code: "not-checked", message };
}

/** A fault as plain data. For one of the table as a whole, the members about the record are null. */
export interface Finding extends RecordValue {
  readonly severity: Severity;
  readonly code: Code;
  readonly handle: number | null;
  readonly dmi_type: number | null;
  readonly record: string | null;
  readonly name: string | null;
  readonly field: string | null;
  readonly message: string;
}

export function findingOf(
  { code, severity = CODES[code], record, field, message }: Fault,
): Finding {
  return {
    severity,
    code,
    handle: record ? ifAvailable(() => record.node.origin.handle) : null,
    dmi_type: record?.node.origin.type ?? null,
    record: record ? kindOf(record) : null,
    name: record ? nameOf(record) : null,
    field: field ?? null,
    message,
  };
}

type Column = Exclude<keyof Finding, keyof RecordValue>;

const COLUMNS: Readonly<Record<Column, Type>> = {
  severity: TEXT,
  code: TEXT,
  handle: HANDLE,
  dmi_type: NUMBER,
  record: TEXT,
  name: TEXT,
  field: TEXT,
  message: TEXT,
};

export const FINDINGS: Type = listOf(
  recordOf("finding", () =>
    Object.entries(COLUMNS).map(([key, type]) => [
      key,
      { type, get: (finding: Finding) => finding[key as Column] },
    ])),
);
