/** Writes docs/fields.md from the graph's schema. */

import { RECORDS, ROOT } from "../lib/graph/root.ts";
import { describeFields, describeRoots, type FieldDescription } from "../lib/output/schema.ts";

const INTRODUCTION = `\
<!-- deno-fmt-ignore-file -->
<!-- Made by \`deno task generate\` from the field tables. -->

# Fields

Every name that a [query](query.md) can use. \`dmiq --schema PATH\` prints the same, and lists the
labels of each enum.`;

const ON_EVERY_RECORD = ["handle", "dmi_type", "dmi_length", "machine"];

function table(fields: readonly FieldDescription[], name: (path: string) => string): string {
  const rows = fields.map(({ path, type, unit, doc }) => {
    const cells = [name(path), unit && type !== "size" ? `${type} (${unit})` : type, doc];
    return `| ${cells.map((cell) => cell.replace(/[|<*]/g, "\\$&")).join(" | ")} |`;
  });
  return ["| Name | Type | Meaning |", "| --- | --- | --- |", ...rows].join("\n");
}

export function fieldReference(): string {
  const code = (path: string): string => `\`${path}\``;
  const all = describeFields(ROOT, "");
  const roots = describeRoots(ROOT);
  const fieldsOf = ({ path: root }: FieldDescription): FieldDescription[] =>
    all.filter(({ path }) => path.startsWith(`${root}.`))
      .map((field) => ({ ...field, path: field.path.slice(root.length + 1) }))
      .filter(({ path }) => !ON_EVERY_RECORD.includes(path));

  // Roots with the same fields, such as `baseboard` and `baseboards`, share a section.
  const sections = Map.groupBy(
    roots.filter((root) => fieldsOf(root).length > 0),
    (root) => table(fieldsOf(root), code),
  );
  const headingOf = (group: FieldDescription[]): string => group.map((r) => r.path).join(", ");
  function linked(path: string): string {
    const group = [...sections.values()].find((group) => group.some((r) => r.path === path));
    const anchor = group && headingOf(group).replace(/[.,]/g, "").replaceAll(" ", "-");
    return anchor ? `[${code(path)}](#${anchor})` : code(path);
  }
  const common = describeFields(RECORDS.any, "").filter((f) => ON_EVERY_RECORD.includes(f.path));
  return [
    INTRODUCTION,
    table(roots, linked),
    "## Every record",
    table(common, code),
    ...[...sections].flatMap(([fields, group]) => [`## ${headingOf(group)}`, fields]),
  ].join("\n\n") + "\n";
}
