/** `--schema`. */

import { type Member, memberOf, type RecordType } from "../../../query/types.ts";
import { UsageError } from "../../errors.ts";
import { compileQuery } from "../../graph/queries.ts";
import { FLEET, ROOT } from "../../graph/root.ts";
import {
  describeField,
  describeFields,
  describeRoots,
  type FieldDescription,
  schemaText,
} from "../../output/schema.ts";
import { elementType } from "../../output/shape.ts";
import { namedFormat } from "../printers.ts";
import type { Mode } from "../session.ts";

export const schema: Mode = async ({ console }, args) => {
  if (args.operands.length > 1) throw new UsageError("--schema takes one path and reads no table");
  const format = namedFormat(args, ["plain", "json"]);
  const root = args.has("fleet") ? FLEET : ROOT;
  const path = args.operands[0]?.trim().replace(/^\$(\.|$)/, "") ?? "";
  const isOverview = path === "" && !format && console.screen;
  const fields = isOverview ? describeRoots(root) : await fieldsUnder(path, root);
  if (format === "json") return console.printLines([JSON.stringify(fields, null, 2)]);
  console.print(schemaText(fields, format ? null : console.screen));
  if (isOverview) console.printLines(["", "For a record's fields: dmiq --schema memory.devices"]);
};

async function fieldsUnder(path: string, root: RecordType): Promise<FieldDescription[]> {
  if (path === "") return describeFields(root, "");
  const { type } = await compileQuery(path, undefined, root);
  const own = describeField(path, memberAt(root, path) ?? { type });
  return [own, ...describeFields(type, `${path}.`)];
}

/** Null for a query that is no plain path. */
function memberAt(root: RecordType, path: string): Member | null {
  let member: Member | null = { type: root, get: () => null };
  for (const name of path.split(".")) {
    const type: Member["type"] | null = member && elementType(member.type);
    member = type?.kind === "record" && memberOf(type, name) || null;
  }
  return member;
}
