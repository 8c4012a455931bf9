/** Checks a query against the schema, without any data, and makes a plan of it. */

import { QueryError } from "../errors.ts";
import { Mistake } from "../mistake.ts";
import { applying, type Plan } from "../plan.ts";
import { worksOnValues } from "../functions/mod.ts";
import { builtRecord } from "../shapes.ts";
import { cite, quote, type Span } from "../span.ts";
import type { Entry, Expression } from "../syntax.ts";
import { BOOLEAN, TEXT } from "../types.ts";
import { asCondition, ifPlan, listPlan, withinLimits } from "./coercion.ts";
import { checkComparison } from "./comparisons.ts";
import { checkArithmetic, checkDefault, checkNegation } from "./operators.ts";
import { checkChain, checkField } from "./postfix.ts";
import { type Context, Scope } from "./scope.ts";

export function check(expression: Expression, setting: Omit<Context, "check">): Plan {
  const context = { ...setting, check: checkExpression };
  return new Scope(context, { type: setting.root }, false).check(expression);
}

function checkExpression(node: Expression, scope: Scope): Plan {
  const { span } = node;
  const test = (operand: Expression): Plan => asCondition(scope.check(operand));
  switch (node.kind) {
    case "literal":
      return node;
    case "root":
      return { kind: "root", type: scope.context.root, span };
    case "element":
      scope.usesElement = true;
      return { kind: "element", type: scope.element.type, doc: scope.element.doc, span };
    case "name": {
      const head = scope.check({ kind: "element", span });
      const step = checkField(head, node, scope, null);
      return { kind: "chain", head, steps: [step], type: step.type, doc: step.doc, span };
    }
    case "variable":
      return checkVariable(node.name, span, scope);
    case "list":
      return listPlan(node.items.map((item) => scope.check(item)), span);
    case "record":
      return checkRecord(node.entries, span, scope);
    case "chain":
      return checkChain(scope.check(node.head), node.steps, span, scope);
    case "not":
      return applying(test(node.operand), BOOLEAN, (value) => value !== true, span);
    case "negate":
      return checkNegation(scope.check(node.operand), span);
    case "and":
    case "or":
      return { kind: node.kind, parts: node.operands.map(test), type: BOOLEAN, span };
    case "??":
      return checkDefault(node.operands.map((operand) => scope.check(operand)), span);
    case "arithmetic":
      return checkArithmetic(node.first, node.rest, span, scope);
    case "comparison":
      return checkComparison(node.left, node.right, span, scope);
    case "if": {
      const branches = node.branches.map(({ condition, result }) => ({
        condition: test(condition),
        result: scope.check(result),
      }));
      return ifPlan(branches, scope.check(node.otherwise), span);
    }
  }
}

function checkVariable(name: string, span: Span, { context }: Scope): Plan {
  const value = context.variables.get(name);
  if (value !== undefined) return { kind: "literal", type: TEXT, value, variable: name, span };
  throw new Mistake(span, `the variable \`${cite(span)}\` is not set`, "unknownVariable", { name });
}

/** The last name of a path. Brackets and functions on values, as in `size | human`, keep it. */
function impliedKey(node: Expression): string | null {
  if (node.kind === "name" || node.kind === "variable") return node.name;
  if (node.kind !== "chain") return null;
  const last = node.steps.findLast((step) =>
    step.kind === "call" ? !worksOnValues(step.name) : step.kind !== "bracket"
  );
  return last === undefined ? impliedKey(node.head) : last.kind === "field" ? last.name : null;
}

function checkRecord(entries: readonly Entry[], span: Span, scope: Scope): Plan {
  if (entries.length === 0) {
    throw new QueryError(span, "a record needs a field", "name some, as in `{locator, size}`");
  }
  const fields = new Map<string, Plan>();
  for (const entry of entries) {
    const plan = scope.check(entry.value);
    const key = entry.key ?? impliedKey(entry.value);
    const named = `\`name: ${cite(entry.value.span)}\``;
    if (key === null) throw new QueryError(entry.span, "this value needs a key", `write ${named}`);
    if (fields.has(key)) {
      const hint = `give one of them another key, as in ${named}`;
      throw new QueryError(entry.span, `the key ${quote(key)} appears twice`, hint);
    }
    fields.set(key, plan);
  }
  const type = withinLimits(builtRecord(fields), span);
  return { kind: "record", parts: [...fields.values()], type, span };
}
