/** Functions that pick from a list or reshape it. */

import { EvaluationError, QueryError } from "../errors.ts";
import { isInteger } from "../numbers.ts";
import type { List } from "../plan.ts";
import { ALLOCATION, append, eachElement } from "../shapes.ts";
import { absent, listOf, type Num, type Value } from "../types.ts";
import { type Call, type Checked, type Definition, elementOf } from "./definition.ts";

function pick(call: Call, choose: (list: List) => Value | undefined): Checked {
  const type = elementOf(call);
  return { type, doc: call.input.doc, bind: () => (list) => choose(list as List) ?? absent(type) };
}

function rearrange(call: Call, change: (list: List) => List): Checked {
  elementOf(call);
  return {
    ...call.input,
    bind: () => (list, run) => {
      run.spend(ALLOCATION + (list as List).length);
      return change(list as List);
    },
  };
}

function checkOne(call: Call): Checked {
  return pick(call, (list) => {
    if (list.length === 1) return list[0];
    const message = `\`one\` needs exactly one element, but the list has ${list.length}`;
    throw new EvaluationError(
      call.span,
      message,
      "`first` takes the first, or null if there is none",
    );
  });
}

function checkTake(call: Call): Checked {
  elementOf(call);
  const amount = call.args[0]!;
  const isCount = (n: Value): boolean => n === null || (isInteger(n as Num) && (n as Num) >= 0);
  const complaint = (n: Value): string => `\`take\` needs a whole number from 0 up, but gets ${n}`;
  const hint = "for the end of a list, write `| reverse | take(n) | reverse`";
  if (amount.kind === "literal" && !isCount(amount.value)) {
    throw new QueryError(amount.span, complaint(amount.value), hint);
  }
  return {
    ...call.input,
    bind: (count) => (list, run, element) => {
      const n = count(element, run);
      if (!isCount(n)) throw new EvaluationError(amount.span, complaint(n), hint);
      run.spend(ALLOCATION + Math.min(Number(n), (list as List).length));
      return (list as List).slice(0, Number(n));
    },
  };
}

function checkFlatten(call: Call): Checked {
  const type = elementOf(call);
  if (type.kind !== "list") return { ...call.input, bind: () => (list) => list };
  return {
    type,
    doc: call.input.doc,
    bind: () => (lists, run) => {
      const flat: Value[] = [];
      for (const list of lists as List) append(flat, list as List, run);
      return flat;
    },
  };
}

function checkMap({ args: [body] }: Call): Checked {
  return { type: listOf(body!.type), doc: body!.doc, bind: eachElement };
}

export const LISTS: readonly Definition[] = [
  { usage: "first", check: (call) => pick(call, (list) => list[0]) },
  { usage: "last", check: (call) => pick(call, (list) => list.at(-1)) },
  { usage: "one", check: checkOne },
  { usage: "take(n)", parameters: ["number"], check: checkTake },
  { usage: "reverse", check: (call) => rearrange(call, (list) => list.toReversed()) },
  { usage: "compact", check: (call) => rearrange(call, (list) => list.filter((x) => x !== null)) },
  { usage: "flatten", check: checkFlatten },
  { usage: "map(expr)", parameters: ["each"], check: checkMap },
];
