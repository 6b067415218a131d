/** Sends an input down the fast path where that can answer, and else down the exact one. */
import { NEAR, nearLiteral } from "../decimal/scaled.js";
import type { Measured } from "../parse/input.js";
import { formatExactly } from "./exact.js";
import { formatDouble, formatDoubles } from "./fast.js";
import type { Plan } from "./plan.js";

export function formatQuickly(input: unknown, plan: Plan): string | undefined {
  if (typeof input === "number") return formatDouble(input, plan, plan.source);
  if (typeof input === "string") return plan.literals ? formatDouble(nearLiteral(input), plan, NEAR) : undefined;
  if (typeof input !== "object" || input === null) return undefined;
  // Any other object has no number or string as its `value`, which is checked next.
  const { value, uncertainty, unit, relation, interval } = input as Measured;
  if (unit !== undefined || relation !== undefined || interval !== undefined) return undefined;
  if (typeof value === "number" && typeof uncertainty === "number")
    return formatDoubles(value, uncertainty, plan, plan.source);
  const literals = typeof value === "string" && typeof uncertainty === "string" && plan.literals;
  return literals ? formatDoubles(nearLiteral(value), nearLiteral(uncertainty), plan, NEAR) : undefined;
}

export function formatWith(input: unknown, plan: Plan): string {
  return (plan.fast ? formatQuickly(input, plan) : undefined) ?? formatExactly(input, plan);
}
