/** Functions that make one value of a list. */

import { operation } from "../arithmetic.ts";
import { comparisonOrder } from "../ordering.ts";
import type { Binary, Dictionary, Evaluate, List } from "../plan.ts";
import { scalarText } from "../text.ts";
import { BOOLEAN, isScalar, NUMBER, TEXT, type Type, type Value } from "../types.ts";
import { type Call, type Checked, type Definition, elementOf, refuseInput } from "./definition.ts";

function elementHint(call: Call, element: Type, otherwise: string | null): string | null {
  if (element.kind === "record") return `pick a field first: \`.field | ${call.name}\``;
  return element.kind === "list"
    ? `write \`| flatten\` first, or \`| map(@ | ${call.name})\``
    : otherwise;
}

function checkCount(call: Call): Checked {
  if (call.input.type.kind === "map") {
    return { type: NUMBER, bind: () => (map) => (map as Dictionary).size };
  }
  elementOf(call);
  return { type: NUMBER, bind: () => (list) => (list as List).length };
}

/** Skips nulls, and gives null when nothing is left. */
function reducing(combine: Binary): Checked["bind"] {
  return () => (list, run) => {
    run.spend((list as List).length);
    let result: Value = null;
    for (const value of list as List) {
      if (value !== null) result = result === null ? value : combine(result, value, run);
    }
    return result;
  };
}

function checkSum(call: Call): Checked {
  const element = elementOf(call);
  if (!["number", "size", "null"].includes(element.kind)) {
    const hint = element.kind === "boolean"
      ? "count the true ones with `[@] | count`"
      : "`| number` converts text, and `| count` counts elements";
    refuseInput(call, "a list of numbers or sizes", elementHint(call, element, hint));
  }
  const type = element.kind === "number" ? { ...element, hexDigits: undefined } : element;
  return { type, bind: reducing(operation("+", type, call.span)) };
}

function extreme(call: Call, sign: number): Checked {
  const type = elementOf(call);
  const hint = type.kind === "boolean" ? "use `any` or `all`" : "convert with `| code` or `| text`";
  const order = comparisonOrder(type) ??
    refuseInput(call, "a list of values that `<` orders", elementHint(call, type, hint));
  const bind = reducing((best, next, run) => order(next, best, run) * sign > 0 ? next : best);
  return { type, doc: call.input.doc, bind };
}

function quantifier(call: Call, method: "some" | "every"): Checked {
  const { kind } = elementOf(call);
  if (call.args.length === 0 && kind !== "boolean" && kind !== "null") {
    refuseInput(call, "a test or a list of booleans", `write \`${call.name}(test)\``);
  }
  const itself: Evaluate = (element, run) => {
    run.spend(1);
    return element;
  };
  return {
    type: BOOLEAN,
    bind: (test = itself) => (list, run) => (list as List)[method]((x) => test(x, run) === true),
  };
}

function checkJoin(call: Call): Checked {
  const type = elementOf(call);
  if (!isScalar(type)) refuseInput(call, "a list of plain values", elementHint(call, type, null));
  return {
    type: TEXT,
    bind: (separator) => (list, run, element) => {
      const glue = separator(element, run) as string | null;
      if (glue === null) return null;
      run.spend(3 * (list as List).length);
      const texts = (list as List).map((value) => value === null ? "" : scalarText(type, value));
      run.spendOnText(texts.reduce((length, text) => length + text.length + glue.length, 0));
      return texts.join(glue);
    },
  };
}

export const AGGREGATES: readonly Definition[] = [
  { usage: "count", check: checkCount },
  { usage: "sum", check: checkSum },
  { usage: "min", check: (call) => extreme(call, -1) },
  { usage: "max", check: (call) => extreme(call, 1) },
  {
    usage: "any(test)",
    parameters: ["test"],
    optional: 1,
    check: (call) => quantifier(call, "some"),
  },
  {
    usage: "all(test)",
    parameters: ["test"],
    optional: 1,
    check: (call) => quantifier(call, "every"),
  },
  { usage: "join(separator)", parameters: ["text"], check: checkJoin },
];
