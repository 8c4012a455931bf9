/** Types in words. */

import { shorten, spellKey } from "./span.ts";
import type { Type } from "./types.ts";

/** `size`, `list of text`, `list of {locator: text, speed: number}`, `memory device`. */
export function describeType(type: Type): string {
  if (type.kind === "list") return `list of ${describeType(type.element)}`;
  if (type.kind === "map") return `map of ${describeType(type.value)}`;
  if (type.kind !== "record") return type.kind;
  if (!type.built) return type.name;
  const members = [...type.members()].map(([key, member]) =>
    `${spellKey(key)}: ${describeType(member.type)}`
  );
  return `{${members.join(", ")}}`;
}

/** A type as part of a sentence: `text`, `a size`, `a memory device record`. */
export function aType(type: Type): string {
  if (type.kind === "text" || type.kind === "null") return type.kind;
  const words = shorten(describeType(type));
  if (type.kind !== "record") return withArticle(words);
  if (type.built) return `a record ${words}`;
  return withArticle(words.endsWith("record") ? words : `${words} record`);
}

function withArticle(words: string): string {
  return `${/^[aeio]/i.test(words) ? "an" : "a"} ${words}`;
}
