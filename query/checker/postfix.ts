/** Checks `.name`, `.{…}`, `[…]` and `| function`. */

import { aType } from "../describe.ts";
import { QueryError } from "../errors.ts";
import { type Definition, elementOf, type Parameter } from "../functions/definition.ts";
import { functions } from "../functions/mod.ts";
import { Mistake } from "../mistake.ts";
import { isInteger } from "../numbers.ts";
import type { Argument, Plan, Step, Typed } from "../plan.ts";
import { innermost, withInnermost } from "../shapes.ts";
import { cite, shorten, type Span, spellKey } from "../span.ts";
import type { Expression, Postfix } from "../syntax.ts";
import { isTextual } from "../text.ts";
import { listOf, memberOf, type Num, NUMBER, TEXT } from "../types.ts";
import { asCondition, coerceLiteral, convert, withinLimits } from "./coercion.ts";
import type { Scope } from "./scope.ts";

type CallNode = Postfix & { kind: "call" };

export function checkChain(first: Plan, nodes: readonly Postfix[], span: Span, scope: Scope): Plan {
  const wanted = nodes[0]?.kind === "call" && functions().get(nodes[0].name)?.variable;
  const head = wanted ? coerceLiteral(first, wanted) : first;
  let input: Typed = { type: head.type, doc: head.doc };
  const steps = nodes.map((node) => {
    const step = checkStep(input, node, first.span, scope);
    input = { type: withinLimits(step.type, node.span), doc: step.doc };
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
  const member = owner.kind === "record" ? memberOf(owner, name) : undefined;
  if (!member) {
    const what = owner === context.root ? "the root" : aType(owner);
    const message = `${what} has no field \`${shorten(spellKey(name))}\``;
    throw new Mistake(span, message, "unknownField", { name, owner: input, head, perElement });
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

function checkBracket(input: Typed, node: Expression, span: Span, scope: Scope): Step {
  const { type, doc } = input;
  if (type.kind !== "list" && type.kind !== "map") {
    const message = `brackets need a list or a map, but follow ${aType(type)}`;
    throw new Mistake(span, message, "bracketsWithoutList", { input: type, inside: node });
  }
  const isList = type.kind === "list";
  const element = { type: isList ? type.element : type.value, doc };
  const inner = scope.within(element);
  const inside = coerceLiteral(inner.check(node), isList ? NUMBER : TEXT);
  if (inside.type.kind === "boolean") return { kind: "filter", test: inside, type, doc };

  const found = `\`${cite(inside.span)}\` is ${aType(inside.type)}`;
  const fits = isList ? inside.type.kind === "number" : isTextual(inside.type);
  const selector = isList ? "an index" : "a key";
  if (inner.usesElement) {
    const message = fits
      ? `${selector} may not depend on the element, and a filter must be true or false: ${found}`
      : `a filter must be true or false, but ${found}`;
    throw new Mistake(inside.span, message, "notACondition", { plan: inside });
  }
  if (!fits) {
    const hint = isList
      ? 'filter with a test, as in `[locator == "A1"]`, or make a map with `to_map`'
      : "a map's keys are text: put it in quotes, or convert it with `| text`";
    throw new QueryError(inside.span, `expected a test or ${selector}, but ${found}`, hint);
  }
  if (!isList) {
    return {
      kind: "key",
      selector: convert(inside, TEXT),
      canonical: type.canonicalKey,
      ...element,
    };
  }
  if (inside.kind === "literal" && !isInteger(inside.value as Num)) {
    const hint = "the first element is `[0]`, and the last `[-1]`";
    throw new QueryError(inside.span, `an index must be a whole number, not ${inside.value}`, hint);
  }
  return { kind: "index", selector: inside, ...element };
}

function refuseFunction({ type }: Typed, { name, span }: CallNode): never {
  const message = `there is no function \`${shorten(name)}\``;
  throw new Mistake(span, message, "unknownFunction", { name, input: type });
}

function checkArity({ name, args, span }: CallNode, definition: Definition): void {
  const most = definition.parameters?.length ?? 0;
  const least = most - (definition.optional ?? 0);
  if (args.length >= least && args.length <= most) return;
  const amount = most === 0 ? "no" : least === most ? `${most}` : `${least} or ${most}`;
  const message = `\`${name}\` takes ${amount} argument${amount === "1" ? "" : "s"}`;
  throw new Mistake(span, message, "argumentCount", { name, args });
}

function checkArgument(
  input: Typed,
  call: CallNode,
  node: Expression,
  kind: Parameter,
  scope: Scope,
): Argument {
  if (kind === "each" || kind === "test") {
    const plan = scope.within({ type: elementOf({ ...call, input }), doc: input.doc }).check(node);
    return { plan: kind === "test" ? asCondition(plan) : plan, perElement: true };
  }
  const wanted = kind === "number" ? NUMBER : TEXT;
  const plan = coerceLiteral(scope.check(node), wanted);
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
  const definition = functions().get(node.name) ?? refuseFunction(input, node);
  checkArity(node, definition);
  const args = node.args.map((argument, i) =>
    checkArgument(input, node, argument, definition.parameters![i]!, scope)
  );
  const { isPlaceholder } = scope.context;
  const plans = args.map(({ plan }) => plan);
  return {
    kind: "call",
    args,
    ...definition.check({ ...node, input, args: plans, isPlaceholder }),
  };
}
