/** Checks `==`, `<` and their kin, and `in`. */

import { aType } from "../describe.ts";
import { type Equal, equality, identical } from "../equality.ts";
import { QueryError } from "../errors.ts";
import { nearest } from "../hints/nearest.ts";
import { mismatchHint, operand, quantifierHint } from "../hints/types.ts";
import { comparisonOrder } from "../ordering.ts";
import type { Binary, List, Plan } from "../plan.ts";
import { commonType, innermost } from "../shapes.ts";
import { cite, quote, type Span } from "../span.ts";
import type { ComparisonOperator, Expression, Operation, OrderOperator } from "../syntax.ts";
import { isTextual } from "../text.ts";
import { BOOLEAN, listOf, type Type } from "../types.ts";
import { isVariable, refuseTwoAmounts, settleForComparison } from "./coercion.ts";
import { checkPattern } from "./patterns.ts";
import type { Scope } from "./scope.ts";

export interface Comparison {
  readonly left: Plan;
  readonly right: Plan;
  readonly apply: Binary;
}

const ORDER_TESTS: Record<OrderOperator, (order: number) => boolean> = {
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

export function checkComparison(
  leftNode: Expression,
  { operator, operand: rightNode, span: place }: Operation<ComparisonOperator>,
  span: Span,
  scope: Scope,
): Plan {
  const a = scope.check(leftNode);
  const b = checkRight(rightNode, a, scope);
  if (operator !== "in") refuseListWithValue(operator, a, b, place);
  const { left, right, apply } = operator === "in"
    ? checkMembership(a, b, place)
    : operator === "contains" || operator === "like" || operator === "matches"
    ? checkPattern(operator, a, b, scope.context)
    : checkRelation(operator, a, b, place);
  return { kind: "fold", first: left, rest: [{ operand: right, apply }], type: BOOLEAN, span };
}

/** In `type == DDR4`, the shell has most likely eaten the quotes. */
function checkRight(node: Expression, left: Plan, scope: Scope): Plan {
  try {
    return scope.check(node);
  } catch (error) {
    if (!(error instanceof QueryError) || node.kind !== "name" || !isTextual(left.type)) {
      throw error;
    }
    const owner = innermost(scope.element.type);
    const fields = owner.kind === "record" ? [...owner.members().keys()] : [];
    if (nearest(node.name, [...fields, ...scope.context.root.members().keys(), "null"])) {
      throw error;
    }
    const hint = `text goes in quotes, ${quote(node.name)}, with the whole query in single quotes`;
    throw new QueryError(error, error.message, hint);
  }
}

function refuseListWithValue(operator: string, a: Plan, b: Plan, place: Span): void {
  const leftIsList = a.type.kind === "list";
  if (leftIsList === (b.type.kind === "list")) return;
  const [list, value] = leftIsList ? [a, b] : [b, a];
  // Inside `any`, a bare name would be the element's field.
  const text = value.kind === "literal" || cite(value.span).startsWith("$")
    ? cite(value.span)
    : "…";
  let hint = quantifierHint(
    list,
    (it) => leftIsList ? `${it} ${operator} ${text}` : `${text} ${operator} ${it}`,
  );
  if (value.type.kind === "null") hint += "; a list is never null, but its `count` can be 0";
  else if (!leftIsList && operator === "==") {
    hint = "write `in` for one of several values, or use `any` or `all`";
  }
  throw new QueryError(place, `\`${operator}\` cannot compare a list with a single value`, hint);
}

function refuseMismatch(a: Plan, b: Plan, place: Span): never {
  const culprit = b.kind === "literal" ? b.span : a.kind === "literal" ? a.span : place;
  throw new QueryError(
    culprit,
    `cannot compare ${aType(a.type)} with ${aType(b.type)}`,
    mismatchHint(a, b),
  );
}

function checkRelation(
  operator: "==" | "!=" | OrderOperator,
  a: Plan,
  b: Plan,
  place: Span,
): Comparison {
  const right = settleForComparison(b, a.type);
  const left = settleForComparison(a, right.type);
  const hasMap = left.type.kind === "map" || right.type.kind === "map";
  if (hasMap && left.type.kind !== right.type.kind) refuseMismatch(left, right, place);
  const equal = equality(left.type, right.type) ?? refuseMismatch(left, right, place);
  if (operator === "==") return { left, right, apply: equal };
  if (operator === "!=") return { left, right, apply: (x, y, run) => !equal(x, y, run) };

  refuseTwoAmounts(left, right, place);
  const unordered = [left, right].find(({ type }) => !comparisonOrder(type));
  if (unordered) {
    const hint = unordered.type.kind === "enum"
      ? `list the labels with \`in […]\`, or compare \`${operand(unordered)} | code\``
      : unordered.type.kind === "list"
      ? "compare elements with `any` or `all`"
      : "use `==` or `!=`";
    throw new QueryError(place, `${aType(unordered.type)} has no order for \`${operator}\``, hint);
  }
  const order = comparisonOrder(commonType(left.type, right.type)!)!;
  const holds = ORDER_TESTS[operator];
  return { left, right, apply: (x, y, run) => x !== null && y !== null && holds(order(x, y, run)) };
}

function refuseNoList(a: Plan, b: Plan): never {
  const text = cite(b.span);
  const hint = isVariable(b)
    ? `a variable is one value; make a list of it with \`${text} | split(",")\``
    : b.type.kind === "map"
    ? `look the key up: \`${text}[${cite(a.span)}] != null\``
    : isTextual(b.type) && b.kind !== "literal"
    ? `for a part of a text, write \`${text} contains ${cite(a.span)}\``
    : "write a list in square brackets, `[a, b]`";
  throw new QueryError(b.span, `\`in\` needs a list on its right, but gets ${aType(b.type)}`, hint);
}

function checkMembership(a: Plan, b: Plan, place: Span): Comparison {
  if (b.type.kind !== "list") refuseNoList(a, b);
  if (a.type.kind === "list" && b.type.element.kind !== "list") {
    const hint = quantifierHint(a, (it) => `${it} in ${cite(b.span)}`);
    throw new QueryError(place, "`in` needs a single value on its left, but gets a list", hint);
  }
  const right = settleForComparison(b, listOf(a.type));
  const { element } = right.type as Type & { kind: "list" };
  const left = settleForComparison(a, element);
  const example = right.kind === "list" && right.parts.find(({ type }) => type.kind !== "null");
  const equal = equality(left.type, element) ??
    refuseMismatch(left, { ...example || right, type: element }, place);
  return { left, right, apply: membership(equal) };
}

const LONG_LIST = 16;

/** A long list that comes up again is indexed, so `a[x in $.b]` takes linear time. */
function membership(equal: Equal): Binary {
  const search: Binary = (value, haystack, run) => {
    const list = haystack as List;
    if (value === null) return false;
    if (equal === identical && list.length > LONG_LIST) {
      const last = run.once(search, (): { list?: List; index?: Set<unknown> } => ({}));
      if (last.list === list) {
        run.spend(last.index ? 2 : 8 * list.length);
        if (typeof value === "string") run.spendOnText(value.length);
        return (last.index ??= new Set(list)).has(value);
      }
      last.list = list;
      last.index = undefined;
    }
    run.spend(list.length);
    return list.some((element) => equal(value, element, run));
  };
  return search;
}
