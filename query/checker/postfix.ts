/** Checks `.name`, `.{…}`, `[…]` and `| function`. */

import { aType } from "../describe.ts";
import { QueryError } from "../errors.ts";
import { type Definition, elementOf, type Parameter } from "../functions/definition.ts";
import { FUNCTIONS } from "../functions/mod.ts";
import { foreignFunctionHint, unknownFunctionHint } from "../hints/functions.ts";
import { fieldHint } from "../hints/names.ts";
import { conditionHint } from "../hints/types.ts";
import { isInteger } from "../numbers.ts";
import type { Argument, Plan, Step, Typed } from "../plan.ts";
import { innermost, withInnermost } from "../shapes.ts";
import { cite, shorten, type Span, spellKey } from "../span.ts";
import type { Expression, Postfix } from "../syntax.ts";
import { isTextual } from "../text.ts";
import { listOf, type Num, NUMBER, TEXT } from "../types.ts";
import { bounded, condition, convert, settle } from "./coercion.ts";
import type { Scope } from "./scope.ts";

type CallNode = Postfix & { kind: "call" };

export function checkChain(first: Plan, nodes: readonly Postfix[], span: Span, scope: Scope): Plan {
  const wanted = nodes[0]?.kind === "call" && FUNCTIONS.get(nodes[0].name)?.variable;
  const head = wanted ? settle(first, wanted) : first;
  let input: Typed = { type: head.type, doc: head.doc };
  const steps = nodes.map((node) => {
    const step = checkStep(input, node, first.span, scope);
    input = { type: bounded(step.type, node.span), doc: step.doc };
    return step;
  });
  return { kind: "chain", head, steps, ...input, span };
}

function checkStep(input: Typed, node: Postfix, head: Span, scope: Scope): Step {
  switch (node.kind) {
    case "field":
      return checkField(input, node, scope, head);
    case "build":
      return checkBuild(input, node.record, scope);
    case "bracket":
      return checkBracket(input, node.inside, node.span, scope);
    case "call":
      return checkCall(input, node, scope);
  }
}

/** `head` is where the path starts, or null for a bare name. */
export function checkField(
  { type: input }: Typed,
  { name, span }: { name: string; span: Span },
  { context, perElement }: Scope,
  head: Span | null,
): Step {
  const owner = innermost(input);
  const member = owner.kind === "record" ? owner.members().get(name) : undefined;
  if (!member) {
    const what = owner === context.root ? "the root" : aType(owner);
    const before = head && cite({ ...head, end: span.source.lastIndexOf(".", span.start) });
    const hint = fieldHint({ ...context, name, owner: input, before, perElement });
    throw new QueryError(span, `${what} has no field \`${shorten(spellKey(name))}\``, hint);
  }
  const flattened = input.kind === "list" && member.type.kind === "list";
  const type = withInnermost(input, flattened ? member.type.element : member.type);
  return { kind: "field", input, member, type, doc: member.doc };
}

function checkBuild({ type: input, doc }: Typed, node: Expression, scope: Scope): Step {
  const isList = input.kind === "list";
  const record = scope.within({ type: isList ? input.element : input, doc }).check(node);
  return { kind: "build", input, record, type: isList ? listOf(record.type) : record.type };
}

function refuseBrackets({ type }: Typed, inside: Expression, span: Span): never {
  const key = inside.kind === "literal" && typeof inside.value === "string" ? inside.value : null;
  const hint = type.kind !== "record"
    ? "this is one value: compare it directly, or cut text up with `| split(separator)`"
    : key !== null
    ? `read a field with a dot: \`.${shorten(spellKey(key))}\``
    : "this is one record: read its fields with a dot, and compare them directly";
  throw new QueryError(span, `brackets need a list or a map, but follow ${aType(type)}`, hint);
}

function checkBracket(input: Typed, node: Expression, span: Span, scope: Scope): Step {
  const { type, doc } = input;
  if (type.kind !== "list" && type.kind !== "map") refuseBrackets(input, node, span);
  const isList = type.kind === "list";
  const element = { type: isList ? type.element : type.value, doc };
  const inner = scope.within(element);
  const inside = settle(inner.check(node), isList ? NUMBER : TEXT);
  if (inside.type.kind === "boolean") return { kind: "filter", test: inside, type, doc };

  const found = `\`${cite(inside.span)}\` is ${aType(inside.type)}`;
  const fits = isList ? inside.type.kind === "number" : isTextual(inside.type);
  const selector = isList ? "an index" : "a key";
  if (inner.usesElement) {
    const message = fits
      ? `${selector} may not depend on the element, and a filter must be true or false: ${found}`
      : `a filter must be true or false, but ${found}`;
    throw new QueryError(inside.span, message, conditionHint(inside));
  }
  if (!fits) {
    const hint = isList
      ? 'filter with a test, as in `[locator == "A1"]`, or make a map with `to_map`'
      : "a map's keys are text: put it in quotes, or convert it with `| text`";
    throw new QueryError(inside.span, `expected a test or ${selector}, but ${found}`, hint);
  }
  if (!isList) return { kind: "key", selector: convert(inside, TEXT), ...element };
  if (inside.kind === "literal" && !isInteger(inside.value as Num)) {
    const hint = "the first element is `[0]`, and the last `[-1]`";
    throw new QueryError(inside.span, `an index must be a whole number, not ${inside.value}`, hint);
  }
  return { kind: "index", selector: inside, ...element };
}

function refuseFunction({ type }: Typed, { name, span }: CallNode): never {
  const owner = innermost(type);
  const isField = owner.kind === "record" && owner.members().has(name);
  const habit = type.kind === "list" && foreignFunctionHint(name);
  const hint = isField
    ? `read a field with a dot: \`.${name}\`${habit ? `; for the function, ${habit}` : ""}`
    : unknownFunctionHint(name);
  throw new QueryError(span, `there is no function \`${shorten(name)}\``, hint);
}

function checkArity({ name, args, span }: CallNode, definition: Definition): void {
  const most = definition.parameters?.length ?? 0;
  const least = most - (definition.optional ?? 0);
  if (args.length >= least && args.length <= most) return;
  const amount = most === 0 ? "no" : least === most ? `${most}` : `${least} or ${most}`;
  const given = args[0] && cite(args[0].span);
  let hint = `write \`| ${definition.usage}\``;
  if (name === "count") hint = `filter first: \`[${given}] | count\``;
  else if (["sum", "min", "max", "unique"].includes(name)) {
    hint = `write \`| map(${given}) | ${name}\``;
  } else if (given && (name === "sort" || name === "group")) {
    hint += "; several keys go in a record, `{a, b}`";
  }
  throw new QueryError(
    span,
    `\`${name}\` takes ${amount} argument${amount === "1" ? "" : "s"}`,
    hint,
  );
}

function checkArgument(
  input: Typed,
  call: CallNode,
  index: number,
  kind: Parameter,
  scope: Scope,
): Argument {
  const node = call.args[index]!;
  if (kind === "each" || kind === "test") {
    const plan = scope.within({ type: elementOf({ ...call, input }), doc: input.doc }).check(node);
    return { plan: kind === "test" ? condition(plan) : plan, perElement: true };
  }
  const wanted = kind === "number" ? NUMBER : TEXT;
  const plan = settle(scope.check(node), wanted);
  if (kind === "number" ? plan.type.kind === "number" : isTextual(plan.type)) {
    return { plan: convert(plan, wanted), perElement: false };
  }
  const message = `\`${call.name}\` needs ${aType(wanted)} here, but gets ${aType(plan.type)}`;
  throw new QueryError(
    node.span,
    message,
    `write \`${call.name}(${kind === "number" ? 3 : '","'})\``,
  );
}

function checkCall(input: Typed, node: CallNode, scope: Scope): Step {
  const definition = FUNCTIONS.get(node.name) ?? refuseFunction(input, node);
  checkArity(node, definition);
  const args = node.args.map((_, i) =>
    checkArgument(input, node, i, definition.parameters![i]!, scope)
  );
  const { isPlaceholder } = scope.context;
  const plans = args.map(({ plan }) => plan);
  return {
    kind: "call",
    args,
    ...definition.check({ ...node, input, args: plans, isPlaceholder }),
  };
}
