/** Sends an input down the fast path where that can answer, and else down the exact one. */
import type { Input, Measured } from "../parse/input.js";
import { formatExactly } from "./exact.js";
import { formatDouble, formatDoubles } from "./fast.js";
import type { Plan } from "./plan.js";

function formatQuickly(input: Input, plan: Plan): string | undefined {
  if (typeof input === "number") return formatDouble(input, plan);
  if (typeof input !== "object" || input === null) return undefined;
  // Any other object has no number as its `value`, which is checked next.
  const { value, uncertainty, unit } = input as Measured;
  const plain = typeof value === "number" && typeof uncertainty === "number" && unit === undefined;
  return plain ? formatDoubles(value, uncertainty, plan) : undefined;
}

export function formatWith(input: Input, plan: Plan): string {
  return (plan.fast ? formatQuickly(input, plan) : undefined) ?? formatExactly(input, plan);
}
