import { planFor } from "../engine/binding.js";
import { formatSeries, toItems } from "../engine/series.js";
import { listComma } from "../layout/layout.js";
import type { Options } from "../options/definitions.js";
import { operator } from "../output/signs.js";
import type { Input } from "../parse/input.js";

/**
 * Formats the two ends of a range under one exponent and unit.
 *
 * @example
 * formatRange(2, 4, { unit: "second" }); // "(2 to 4) s"
 */
export function formatRange(from: Input, to: Input, options?: Options | string): string {
  const plan = planFor(options);
  return formatSeries([from, to], plan, { joint: (_, { text }) => text(plan.options.rangeDelimiter) });
}

/**
 * Formats a list under one exponent and unit. With a decimal comma, semicolons part the items.
 *
 * @example
 * formatList([1, 2, 3], { unit: "kg" }); // "(1, 2 and 3) kg"
 */
export function formatList(items: Iterable<Input>, options?: Options | string): string {
  const inputs = toItems(items);
  const plan = planFor(options);
  return formatSeries(inputs, plan, {
    joint: (index, { text }) => text(index === inputs.length - 1 ? " and " : listComma(plan.options)),
  });
}

/**
 * Formats the sides of an area or a volume, each with its unit.
 *
 * @example
 * formatProduct([2, 3, 4], { unit: "cm" }); // "2 cm × 3 cm × 4 cm"
 */
export function formatProduct(factors: Iterable<Input>, options?: Options | string): string {
  const plan = planFor(options);
  return formatSeries(toItems(factors), plan, {
    joint: (_, spelling) => operator("product", { ...plan, spelling }),
    each: true,
  });
}
