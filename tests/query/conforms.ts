/** Whether a value is one of its type, by the rules of query/types.ts. */

import { printedMembers, type Type, type Value } from "../../query/types.ts";

function isNum(value: Value): boolean {
  if (typeof value === "bigint") return !Number.isSafeInteger(Number(value));
  return typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER &&
    !Object.is(value, -0);
}

/** A record is checked as it would be printed, so links are not followed. */
export function conforms(type: Type, value: Value): boolean {
  if (type.kind === "list") {
    return Array.isArray(value) && value.every((element) => conforms(type.element, element));
  }
  if (type.kind === "map") {
    return value instanceof Map &&
      [...value].every(([key, entry]) => typeof key === "string" && conforms(type.value, entry));
  }
  if (value === null) return true;
  switch (type.kind) {
    case "null":
      return false;
    case "text":
    case "version":
      return typeof value === "string";
    case "date":
      return typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value);
    case "boolean":
      return typeof value === "boolean";
    case "number":
      return isNum(value);
    case "size":
      return isNum(value) && (typeof value === "bigint" || Number.isInteger(value));
    case "enum":
      return typeof value === "object" && "label" in value && typeof value.label === "string" &&
        "code" in value && (value.code === null || Number.isInteger(value.code));
    case "record":
      return typeof value === "object" &&
        printedMembers(type).every(([, member]) => conforms(member.type, member.get(value)));
  }
}
