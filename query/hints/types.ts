/** What to write instead when types do not fit. */

import { isInteger, parseNumber, parseSize } from "../numbers.ts";
import type { Plan } from "../plan.ts";
import { cite, quote } from "../span.ts";
import { isScalar, type Num, type Type } from "../types.ts";

/** The plan's text, in brackets if a postfix step would bind to only a part of it. */
export function operand(plan: Plan): string {
  const text = cite(plan.span);
  const tight = ["literal", "root", "element", "chain", "list", "record"].includes(plan.kind);
  return tight || text.startsWith("(") ? text : `(${text})`;
}

function unitHint(number: Plan): string {
  if (number.kind !== "literal") {
    return `give the number a unit, as in \`${operand(number)} * 1GiB\``;
  }
  const value = number.value as Num;
  const text = cite(number.span);
  if (value < 1024 || !isInteger(value)) return `give it a unit, as in \`${text}GiB\``;
  if (value < 2 ** 20) return `give it a unit, as in \`${text}MiB\` or \`${text}B\``;
  return `give it a unit, as in \`${text} B\``;
}

function oneWayHint(a: Plan, b: Plan): string | null {
  const written = cite(b.span);
  switch (`${a.type.kind} ${b.type.kind}`) {
    case "size number":
      return unitHint(b);
    case "version number":
    case "text number":
      if (b.kind === "literal") {
        const other = a.type.kind === "text" ? `, or convert with \`${operand(a)} | number\`` : "";
        return `put it in quotes, as in ${quote(written)}${other}`;
      }
      return "convert one side with `| text` or `| number`";
    case "date number":
    case "date text":
    case "date version":
      return 'a date compares with a literal in quotes, such as "2023-01-31"';
    case "enum number":
      return `use a label in quotes, or the number from \`${operand(a)} | code\``;
    case "size text":
      return b.kind === "literal" && parseSize(b.value as string) !== null
        ? `write the size without quotes: \`${b.value}\``
        : `turn the size into text with \`${operand(a)} | human\` or \`| text\``;
    case "boolean text":
    case "boolean number":
      return "a boolean is `true` or `false`, without quotes";
  }
  if (a.type.kind === "record" && isScalar(b.type)) return "pick one of the record's fields";
  return null;
}

/** For two values that should have one type. */
export function mismatchHint(a: Plan, b: Plan): string {
  const [first, second] = a.kind === "literal" ? [b, a] : [a, b];
  if (first.type.kind === "number" && second.kind === "literal" && second.type.kind === "text") {
    return parseNumber(second.value as string) === null
      ? `turn the number into text with \`${operand(first)} | text\``
      : "write the number without quotes";
  }
  return oneWayHint(first, second) ?? oneWayHint(second, first) ??
    (isScalar(a.type) && isScalar(b.type) ? "convert with `| text`" : "give both the same shape");
}

/** For a list that stands where one value should. `test` follows the element, as in `> 0`. */
export function quantifierHint(list: Plan, test: (element: string) => string): string {
  const text = operand(list);
  return `use \`${text} | any(${test("@")})\` or \`| all(${test("@")})\`, ` +
    `or filter with \`[${test("@")}]\``;
}

/** For a value that stands where a boolean should. */
export function conditionHint(plan: Plan): string {
  const text = operand(plan);
  const type: Type = plan.type;
  if (type.kind === "list") {
    return type.element.kind === "boolean"
      ? `use \`${text} | any(@)\` or \`${text} | all(@)\``
      : `write \`${text} | count > 0\`, or use \`any\` or \`all\``;
  }
  if (plan.kind === "literal") return "write each comparison in full, or use `in […]`";
  if (type.kind === "number" || type.kind === "size") return `compare it, as in \`${text} > 0\``;
  return `compare it, as in \`${text} != null\`; \`??\` gives a value that replaces null`;
}
