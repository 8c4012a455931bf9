/** Checks `contains`, `like` and `matches`. */

import type { Run } from "../budget.ts";
import { aType } from "../describe.ts";
import { EvaluationError, QueryError } from "../errors.ts";
import { searchSteps } from "../functions/values.ts";
import { compileGlob } from "../glob.ts";
import { operand } from "../hints/types.ts";
import type { Plan } from "../plan.ts";
import { compileRegex, MAX_REGEX_SIZE, regexSize } from "../regex.ts";
import { cite, quote, shorten } from "../span.ts";
import type { PatternOperator } from "../syntax.ts";
import { isTextual } from "../text.ts";
import { isScalar, TEXT } from "../types.ts";
import { convert } from "./coercion.ts";
import type { Comparison } from "./comparisons.ts";
import type { Context } from "./scope.ts";

type Test = (text: string, run: Run) => boolean;

/** The steps of compiling one unit of {@link regexSize}. */
const REGEX_STEPS = 60;

/** A final sigma is the one letter whose lower case depends on its neighbours. */
function fold(text: string): string {
  const lower = text.toLowerCase();
  return lower.includes("ς") ? lower.replaceAll("ς", "σ") : lower;
}

function caseless(operator: "contains" | "like", pattern: string): Test {
  const folded = fold(pattern);
  const test: Test = operator === "like" ? compileGlob(folded) : (text, run) => {
    run.spend(searchSteps(text, folded));
    return text.includes(folded);
  };
  return (text, run) => {
    run.spend(2);
    run.spendOnText(text.length);
    return test(fold(text), run);
  };
}

function regexHint(pattern: string): string {
  if (/\(\?<?[=!]|\\[1-9]/.test(pattern)) return "RE2 has no look-around and no back-references";
  if (pattern.startsWith("*")) return `for a glob, write \`like ${quote(pattern)}\``;
  return "put a backslash before a special character, or use `contains` for plain text";
}

function textOperand(operator: PatternOperator, plan: Plan): Plan {
  if (isTextual(plan.type) || plan.type.kind === "null") return convert(plan, TEXT);
  const hint = plan.kind === "literal"
    ? `put it in quotes: ${quote(cite(plan.span))}`
    : isScalar(plan.type)
    ? `convert it: \`${operand(plan)} | text\``
    : "pick one field, or test elements with `any` or `all`";
  throw new QueryError(plan.span, `\`${operator}\` needs text, but gets ${aType(plan.type)}`, hint);
}

export function checkPattern(
  operator: PatternOperator,
  a: Plan,
  b: Plan,
  context: Context,
): Comparison {
  const left = textOperand(operator, a), right = textOperand(operator, b);

  /** Without a run, the pattern is part of the query. */
  const compile = (pattern: string, run?: Run): Test => {
    if (operator !== "matches") {
      run?.spend(8 + 2 * pattern.length);
      return caseless(operator, pattern);
    }
    const Failure = run ? EvaluationError : QueryError;
    const size = regexSize(pattern);
    if ((run ? size : context.regexSize += size) > MAX_REGEX_SIZE) {
      const hint = "use fewer counted repeats, or `in […]` for a list of exact values";
      throw new Failure(right.span, "the regular expressions of this query are too large", hint);
    }
    run?.spend(REGEX_STEPS * (8 + size));
    const test = compileRegex(context.regexEngine!, pattern);
    if (typeof test !== "string") return test;
    const message = `${quote(pattern)} is not a valid regular expression: ${shorten(test, 100)}`;
    throw new Failure(right.span, message, regexHint(pattern));
  };

  const fixed = right.kind === "literal" && right.value !== null
    ? compile(right.value as string)
    : null;
  const testFor = (pattern: string, run: Run): Test => {
    const tests = run.once(compile, () => new Map<string, Test>());
    run.spendOnText(pattern.length);
    if (!tests.has(pattern)) tests.set(pattern, compile(pattern, run));
    return tests.get(pattern)!;
  };
  return {
    left,
    right,
    apply: (text, pattern, run) =>
      text !== null && pattern !== null &&
      (fixed ?? testFor(pattern as string, run))(text as string, run),
  };
}
