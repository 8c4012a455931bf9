import { isStored } from "../../lib/codec/mod.ts";
import { withField } from "../../lib/codec/field.ts";
import { layoutOf } from "../../lib/source/layouts.ts";
import { encode, inventoryOf, textOf } from "../saved_text/support.ts";
import { dump } from "../support/builder.ts";
import { dmiq } from "../support/command.ts";

export const text = (table, options) => encode(textOf(table, options));

/** The JSON of `--diff`, with the exit status. */
export async function diffOf(old, now, ...options) {
  const { status, out, err } = await dmiq([...options, "--json", "--diff", old, now]);
  if (out === "") throw new Error(`--diff exited with ${status}: ${err}`);
  return { status, ...JSON.parse(out) };
}

/** Each change as one line, with the names of the fields that changed. */
export function outline({ changes }) {
  return changes.map(({ action, part, name, fields }) =>
    [action, part, name, ...action === "changed" ? fields.map(({ field }) => field) : []]
      .filter(Boolean).join(" | ")
  );
}

/** The table with the records that `edit` gives for a copy of each record's bytes. */
export function edited(table, edit) {
  const { version, table: source } = inventoryOf(table);
  const records = source.structures().filter(({ type }) => type !== 127)
    .flatMap((s) => edit(s.whole().slice(), s) ?? []);
  return dump(records, { version: [version.major, version.minor] });
}

/** The table with `bytes` at an offset of each record of a type. */
export function patched(table, type, at, ...bytes) {
  return edited(table, (record) => {
    if (record[0] === type) record.set(bytes, at);
    return record;
  });
}

/** The table with other handles. Only links that are a record's own fields follow them. */
export function renumbered(table) {
  return edited(table, (record, s) => {
    const links = Object.values(layoutOf(s)?.fields() ?? {})
      .filter((field) => isStored(field) && field.codec.linksTo && field.codec.width === 2)
      .flatMap((field) => withField(field, s, (at) => at) ?? []);
    for (const at of [2, ...links]) if (s.u16(at) < 0xff00) record[at] ^= 0x55;
    return record;
  });
}
