import type { Options } from "../options/table.js";
import type { Input, Measured } from "../parse/input.js";
import { planFor } from "./binding.js";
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

/**
 * Formats a number or measurement. `options` may be a spec string.
 *
 * @example
 * format(123456.78, { notation: "engineering", sigFigs: 4 }); // "123.5e+03"
 * format(pm(1.03789291, 0.00089), "!1()"); // "1.0379(9)"
 */
export function format(input: Input, options?: Options | string): string {
  return formatWith(input, planFor(options));
}
