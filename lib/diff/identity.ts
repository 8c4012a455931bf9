/** What tells a part from the others of its kind, and what people call it. */

import { scalarText } from "../../query/mod.ts";
import { TEXT, type Type, type Value } from "../../query/types.ts";
import type { StoredField } from "../codec/field.ts";
import { hex } from "../codec/form.ts";
import { doubtAbout } from "../graph/links.ts";
import { type Part, type Subject, told } from "./side.ts";

export interface Mark {
  readonly field: string;
  readonly type: Type;
  readonly value: Value;
}

/** Null for a link that leads nowhere; undefined where the source may only lack the record. */
export function targetOf(
  { side }: Subject,
  handle: Value,
  types: readonly number[],
): Part | null | undefined {
  if (handle === null) return null;
  if (side.isQuietText) return undefined;
  const node = side.machine.find(handle as number, types);
  if (node) return side.part(node);
  return side.limit !== null || doubtAbout(side.machine, types) !== null ? undefined : null;
}

/** Links are followed one step only, so that no ring of them is endless. */
export function identityFields({ node, fields }: Part, withLinks: boolean): readonly string[] {
  const names = node.layout?.identity ?? [];
  return names.filter((name) => withLinks || !(fields[name] as StoredField).codec.linksTo);
}

export function identityOf(part: Part, withLinks: boolean = true): Mark[] {
  return identityFields(part, withLinks).map((field) => {
    const { type, linksTo } = (part.fields[field] as StoredField).codec;
    const value = told(part, field) ?? null;
    if (!linksTo) return { field, type, value };
    const target = targetOf(part, value, linksTo);
    return { field, type: TEXT, value: target ? titleOf(target) : null };
  });
}

/** The identity's values, as in `Bank A, A1`; empty for a part that has none. */
export function nameOf(marks: readonly Mark[]): string {
  const words = marks.filter(({ value }) => value !== null).map(({ type, value }) =>
    type.kind === "number" && type.hexDigits
      ? `0x${hex(value as number, type.hexDigits)}`
      : scalarText(type, value)
  );
  return [...new Set(words)].join(", ");
}

/** What a link to the part reads as, as in `cache L2 Cache, 2, Unified`. */
export function titleOf(part: Part): string {
  const { layout, origin } = part.node;
  return `${layout?.name ?? `type ${origin.type}`} ${nameOf(identityOf(part, false))}`.trimEnd();
}
