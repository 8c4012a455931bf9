/** Compiles a plan to closures, once, so that running it does no more than the query asks. */

import { type Run, textSteps } from "./budget.ts";
import { EvaluationError } from "./errors.ts";
import { isInteger } from "./numbers.ts";
import type { Apply, Dictionary, Evaluate, List, Plan, Step, Unary } from "./plan.ts";
import { ALLOCATION, append, eachElement, eachInnermost } from "./shapes.ts";
import {
  absent,
  isScalar,
  type Member,
  type Num,
  type RecordValue,
  type Type,
  type Value,
} from "./types.ts";

/** The steps of reading a field from a table. */
const DECODING = 3;

/** What is learnt while compiling the expressions that share one `@`. */
interface Frame {
  /** The number of each member that the whole query reads. */
  readonly members: Map<Member, number>;
  readonly perElement: boolean;
  elementUses: number;
  /** What one evaluation costs, apart from work that depends on the size of the data. */
  steps: number;
}

export function compilePlan(plan: Plan): Evaluate {
  return compile(plan, { members: new Map(), perElement: false, elementUses: 0, steps: 0 });
}

function compileForEach(plan: Plan, { members }: Frame): Evaluate {
  const frame = { members, perElement: true, elementUses: 0, steps: 0 };
  const evaluate = compile(plan, frame);
  const { steps } = frame;
  const givesPlainValue = isScalar(plan.type);
  return (element, run) => {
    const mark = run.held;
    run.spend(steps);
    const value = evaluate(element, run);
    if (givesPlainValue) run.release(mark, value);
    return value;
  };
}

/** What does not depend on the element is worked out once, when it is first needed. */
function compile(plan: Plan, frame: Frame): Evaluate {
  const { elementUses, steps } = frame;
  const evaluate = compileNode(plan, frame);
  const isTrivial = plan.kind === "literal" || plan.kind === "root";
  if (!frame.perElement || isTrivial || frame.elementUses > elementUses) return evaluate;
  frame.steps = steps + 1;
  return (element, run) => run.once(evaluate, () => evaluate(element, run));
}

function compileNode(plan: Plan, frame: Frame): Evaluate {
  const part = (inner: Plan): Evaluate => compile(inner, frame);
  frame.steps++;
  switch (plan.kind) {
    case "literal": {
      const { value } = plan;
      return () => value;
    }
    case "root":
      return (_, run) => run.root;
    case "element":
      frame.elementUses++;
      return (element) => element;
    case "list":
    case "record": {
      const parts = plan.parts.map(part);
      frame.steps += ALLOCATION;
      return (element, run) => parts.map((evaluate) => evaluate(element, run));
    }
    case "and":
    case "or": {
      const parts = plan.parts.map(part);
      const decisive = plan.kind === "or";
      return (element, run) => {
        for (const test of parts) if ((test(element, run) === true) === decisive) return decisive;
        return !decisive;
      };
    }
    case "??":
      return compileDefault(plan.type, plan.parts.map(part));
    case "if": {
      const branches = plan.branches.map((b) => ({
        test: part(b.condition),
        result: part(b.result),
      }));
      const otherwise = part(plan.otherwise);
      return (element, run) => {
        for (const { test, result } of branches) {
          if (test(element, run)) return result(element, run);
        }
        return otherwise(element, run);
      };
    }
    case "fold": {
      const first = part(plan.first);
      const rest = plan.rest.map(({ operand, apply }) => ({ operand: part(operand), apply }));
      return (element, run) => {
        let value = first(element, run);
        for (const { operand, apply } of rest) value = apply(value, operand(element, run), run);
        return value;
      };
    }
    case "chain": {
      const head = part(plan.head);
      const steps = plan.steps.map((step) => compileStep(step, frame));
      frame.steps += steps.length - 1;
      return (element, run) => {
        let value = head(element, run);
        for (const apply of steps) value = apply(value, run, element);
        return value;
      };
    }
  }
}

function compileDefault(type: Type, parts: readonly Evaluate[]): Evaluate {
  const firstValue = (from: number, element: Value, run: Run): Value => {
    let value: Value = null;
    for (let i = from; value === null && i < parts.length; i++) value = parts[i]!(element, run);
    return value;
  };
  if (type.kind !== "list") return (element, run) => firstValue(0, element, run);
  return (element, run) => {
    let fallback: Value | undefined;
    const replace: Unary = (value) =>
      value ?? (fallback === undefined ? fallback = firstValue(1, element, run) : fallback);
    return eachInnermost(type, replace)(parts[0]!(element, run), run);
  };
}

function compileStep(step: Step, frame: Frame): Apply {
  switch (step.kind) {
    case "field":
      return compileField(step.input, step.member, frame);
    case "build":
      return compileBuild(step.input, compileForEach(step.record, frame));
    case "filter":
      return compileFilter(step.type, compileForEach(step.test, frame));
    case "index": {
      const selector = compile(step.selector, frame);
      return (list, run, element) => {
        const index = selector(element, run) as Num | null;
        if (index === null) return absent(step.type);
        if (isInteger(index)) return (list as List).at(Number(index)) ?? absent(step.type);
        throw new EvaluationError(
          step.selector.span,
          `an index must be a whole number, not ${index}`,
        );
      };
    }
    case "key": {
      const selector = compile(step.selector, frame);
      const { canonical } = step;
      return (input, run, element) => {
        const map = input as Dictionary, key = selector(element, run);
        if (typeof key !== "string") return absent(step.type);
        run.spendOnText(key.length);
        return map.get(canonical && !map.has(key) ? canonical(key) : key) ?? absent(step.type);
      };
    }
    case "call":
      return step.bind(
        ...step.args.map(({ plan, perElement }) =>
          perElement ? compileForEach(plan, frame) : compile(plan, frame)
        ),
      );
  }
}

/**
 * Steps cannot tell what a field costs to work out: a total may go through the whole table. So a
 * run reads each field of each record only once, and the size of the table limits that work.
 */
function reader(owner: Type, member: Member, { members }: Frame): Unary {
  const { type } = member;
  if (owner.kind === "record" && owner.built || member.isStored && type.kind !== "list") {
    return (record) => record === null ? absent(type) : member.get(record as RecordValue);
  }
  const read: Unary = (record, run) => {
    if (record === null) return absent(type);
    const value = member.get(record as RecordValue);
    if (type.kind === "list") run.spendOnList(value as List);
    run.spend(typeof value === "string" ? DECODING + textSteps(value.length) : DECODING);
    return value;
  };
  const number = members.get(member) ?? members.size;
  members.set(member, number);
  const { isQuick } = member;
  return (record, run) => {
    if (isQuick && run.isShort) return read(record, run);
    const known = run.reads[number] ??= new Map();
    let value: Value | undefined = known.get(record);
    if (value === undefined) known.set(record, value = read(record, run));
    return value;
  };
}

function compileField(input: Type, member: Member, frame: Frame): Unary {
  if (input.kind !== "list") return reader(input, member, frame);
  const read = compileField(input.element, member, frame);
  if (input.element.kind === "list" || member.type.kind !== "list") return eachElement(read);
  return (records, run) => {
    const flat: Value[] = [];
    for (const record of records as List) append(flat, read(record, run) as List, run);
    return flat;
  };
}

/** `.{…}` of a null record is null, just as its fields are. */
function compileBuild(input: Type, build: Evaluate): Unary {
  const { kind } = input.kind === "list" ? input.element : input;
  const one: Unary = kind === "record"
    ? (from, run) => from === null ? null : build(from, run)
    : build;
  return input.kind === "list" ? eachElement(one) : one;
}

function compileFilter(type: Type, test: Evaluate): Unary {
  if (type.kind === "list") {
    return (list, run) => {
      run.spend(ALLOCATION);
      return (list as List).filter((element) => test(element, run));
    };
  }
  return (map, run) => {
    run.spend(2 * ALLOCATION * (3 + (map as Dictionary).size));
    return new Map([...map as Dictionary].filter(([, value]) => test(value, run)));
  };
}
