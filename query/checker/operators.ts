/** Checks arithmetic and `??`. */

import { operation } from "../arithmetic.ts";
import { aType } from "../describe.ts";
import { QueryError } from "../errors.ts";
import { mismatchHint, operand } from "../hints/types.ts";
import { type ArithmeticOperator, negate } from "../numbers.ts";
import { type Binary, type Plan, through } from "../plan.ts";
import { commonType, innermost, withInnermost } from "../shapes.ts";
import { between, cite, type Span } from "../span.ts";
import type { Expression, Operation } from "../syntax.ts";
import { isTextual } from "../text.ts";
import { isScalar, NULL, type Num, NUMBER, SIZE, TEXT, type Type } from "../types.ts";
import {
  bounded,
  convert,
  isVariable,
  leadingType,
  refuseTwoAmounts,
  settle,
  settleAsAmount,
} from "./coercion.ts";
import type { Scope } from "./scope.ts";

/** Each rule is left, right and result. */
const ADDITIVE = [[NUMBER, NUMBER, NUMBER], [SIZE, SIZE, SIZE]] as const;
const RULES: Record<ArithmeticOperator, readonly (readonly [Type, Type, Type])[]> = {
  "+": [...ADDITIVE, [TEXT, TEXT, TEXT]],
  "-": ADDITIVE,
  "*": [[NUMBER, NUMBER, NUMBER], [SIZE, NUMBER, SIZE], [NUMBER, SIZE, SIZE]],
  "/": [[NUMBER, NUMBER, NUMBER], [SIZE, NUMBER, SIZE], [SIZE, SIZE, NUMBER]],
};

const concatenate: Binary = (a, b, run) => {
  if (a === null || b === null) return null;
  run.spendOnText((a as string).length + (b as string).length);
  return (a as string) + (b as string);
};

function fits(type: Type, wanted: Type): boolean {
  return type.kind === "null" || (wanted === TEXT ? isTextual(type) : type.kind === wanted.kind);
}

function settleOperands(operator: ArithmeticOperator, a: Plan, b: Plan, span: Span): [Plan, Plan] {
  if (operator === "*" || operator === "/") return [settleAsAmount(a), settleAsAmount(b)];
  if (operator === "+") refuseTwoAmounts(a, b, span);
  else if (isVariable(a) && isVariable(b)) a = settleAsAmount(a);
  return [settle(a, b.type), settle(b, a.type)];
}

function arithmeticHint(operator: ArithmeticOperator, a: Plan, b: Plan): string {
  const kinds = [a.type.kind, b.type.kind];
  if (a.type.kind === "list" && b.type.kind === "list") {
    return "`[a, b] | flatten` joins two lists, and `map(a + b)` works on each element's fields";
  }
  if (a.type.kind === "list") return `write \`${operand(a)} | map(@ ${operator} ${cite(b.span)})\``;
  if (b.type.kind === "list") {
    return `write \`${operand(b)} | map(… ${operator} @)\`, or use \`sum\``;
  }
  if (kinds.includes("date")) return "dates can be compared, and `| text` makes one text";
  if (isTextual(a.type) || isTextual(b.type)) {
    return (operator === "+"
      ? "to join, convert with `| text` or `| human`"
      : "convert with `| number`") +
      `; a pipe binds tightly, so a whole result needs brackets: \`(a ${operator} b) | human\``;
  }
  if (!kinds.every((kind) => kind === "size" || kind === "number")) {
    return "it works on numbers and sizes";
  }
  return operator === "+" || operator === "-"
    ? mismatchHint(a, b)
    : "`| number` gives a size's bytes";
}

export function checkArithmetic(
  head: Expression,
  operations: readonly Operation<ArithmeticOperator>[],
  span: Span,
  scope: Scope,
): Plan {
  let first = scope.check(head);
  let soFar = first;
  const rest = operations.map(({ operator, operand, span: place }, i) => {
    const [a, b] = settleOperands(operator, soFar, scope.check(operand), place);
    const rule = RULES[operator].find(([left, right]) => fits(a.type, left) && fits(b.type, right));
    if (!rule) {
      const message = `\`${operator}\` does not work on ${aType(a.type)} and ${aType(b.type)}`;
      throw new QueryError(place, message, arithmeticHint(operator, a, b));
    }
    const type = a.type === NULL && b.type === NULL ? NULL : rule[2];
    if (i === 0) first = convert(a, rule[0]);
    // Stands for all that is on the left, of which only the type and the place matter here.
    soFar = { kind: "fold", first, rest: [], type, span: between(head.span, operand.span) };
    const apply = type === TEXT ? concatenate : operation(operator, type, place);
    return { operand: convert(b, rule[1]), apply };
  });
  return { kind: "fold", first, rest, type: soFar.type, span };
}

export function checkNegation(unsettled: Plan, span: Span): Plan {
  const plan = settleAsAmount(unsettled);
  if (!fits(plan.type, NUMBER) && !fits(plan.type, SIZE)) {
    const hint = plan.type.kind === "list"
      ? `write \`${operand(plan)} | map(-@)\``
      : "a pipe binds tighter than a minus, so write `(-1) | text`; to sort downwards, add `| reverse`";
    throw new QueryError(
      span,
      `\`-\` needs a number or a size, but gets ${aType(plan.type)}`,
      hint,
    );
  }
  const type = plan.type.kind === "number" ? NUMBER : plan.type;
  const apply = (value: unknown): Num | null => value === null ? null : negate(value as Num);
  if (plan.kind === "literal") return { kind: "literal", type, value: apply(plan.value), span };
  return through(plan, type, apply, span);
}

export function checkDefault(operands: readonly Plan[], span: Span): Plan {
  const first = operands[0]!;
  const inner = innermost(first.type);
  if (inner.kind === "map") {
    throw new QueryError(
      first.span,
      "a map is never null",
      "put the `??` inside `to_map`, or after a key",
    );
  }
  const leading = innermost(leadingType(operands));
  const plans = operands.map((plan) => settle(plan, leading));
  let result: Type = NULL;
  for (let i = plans.length - 1; i >= 0; i--) {
    const plan = plans[i]!;
    const type = i === 0 ? innermost(plan.type) : plan.type;
    if (type.kind === "list" || type.kind === "map") {
      throw new QueryError(
        plan.span,
        `\`??\` needs one value on its right, but gets ${aType(type)}`,
        "a list is never null, and `??` replaces null in each element; test `| count == 0` with `if`",
      );
    }
    // A version is text already, and would lose its order.
    const becomesText: boolean = result.kind === "text" && isScalar(type) &&
      type.kind !== "version";
    const common: Type | null = becomesText ? TEXT : commonType(type, result);
    if (!common) {
      const next = plans.slice(i + 1).find((other) => other.type.kind !== "null")!;
      const message = `\`??\` cannot replace ${aType(type)} with ${aType(result)}`;
      throw new QueryError(next.span, message, mismatchHint({ ...plan, type }, next));
    }
    result = common;
  }
  const type = bounded(withInnermost(first.type, result), span);
  const parts = plans.map((plan, i) => convert(plan, i === 0 ? type : result));
  return { kind: "??", parts, type, doc: first.doc, span };
}
