/** Arithmetic at run time: nulls, range and cost. */

import { EvaluationError } from "./errors.ts";
import {
  type ArithmeticOperator,
  calculate,
  calculateQuickly,
  inRange,
  MAX_BITS,
} from "./numbers.ts";
import type { Binary } from "./plan.ts";
import type { Span } from "./span.ts";
import type { Num, Type } from "./types.ts";

const EXACT_STEPS = 40;

export function operation(operator: ArithmeticOperator, result: Type, span: Span): Binary {
  const whole = result.kind === "size";
  return (a, b, run) => {
    if (a === null || b === null) return null;
    const quick = calculateQuickly(operator, a as Num, b as Num);
    if (quick !== undefined) return quick;
    run.spend(EXACT_STEPS);
    const value = calculate(operator, a as Num, b as Num, whole);
    if (value === null || inRange(value)) return value;
    const message = `the result does not fit in ${MAX_BITS} bits`;
    throw new EvaluationError(span, message, "divide before multiplying");
  };
}
