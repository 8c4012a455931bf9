/** A map's result as JSON, with its keys in order and its integers exact. */

import { quoted } from "../output/escape.ts";
import type { Mapped } from "./evaluation.ts";

/** `indent` is what the value's line starts with; without it everything goes on one line. */
export function mappedJson(value: Mapped, indent?: string): string {
  if (typeof value === "string") return quoted(value);
  if (value === null || typeof value !== "object") return String(value);
  const inner = indent === undefined ? undefined : `${indent}  `;
  const [open, close] = value instanceof Map ? "{}" : "[]";
  const parts = value instanceof Map
    ? [...value].map(([key, item]) =>
      `${quoted(key)}:${inner ? " " : ""}${mappedJson(item, inner)}`
    )
    : value.map((item) => mappedJson(item, inner));
  return inner && parts.length > 0
    ? `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`
    : open + parts.join(",") + close;
}
