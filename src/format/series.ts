/** Ranges and lists: several measurements under one exponent and unit. */
import { fail, quote } from "../base/error.js";
import { checkResultLength } from "../base/limits.js";
import { isFiniteDecimal } from "../decimal/decimal.js";
import { planFor } from "../engine/binding.js";
import { planForInput, spell, suffixOf } from "../engine/exact.js";
import type { Plan } from "../engine/plan.js";
import { isEmpty, isOpenEnded, layOutBody, layOutSuffix } from "../layout/layout.js";
import { textOf } from "../layout/markup.js";
import { writeNumerals } from "../layout/numerals.js";
import type { Options } from "../options/definitions.js";
import { type Input, readInput } from "../parse/input.js";
import { round } from "../rounding/round.js";
import { shareExponent } from "../rounding/together.js";

function formatSeries(inputs: readonly Input[], given: Plan, joint: (index: number) => string): string {
  checkResultLength(inputs.length);
  const plan = inputs.reduce((each: Plan, input) => planForInput(input, each), given);
  const { spelling, options, style } = plan;
  const exact = inputs.map((input) => readInput(input, plan));
  const rule = shareExponent(exact, plan.rule);
  const items = exact.map((each) => round(each, rule));
  if (options.template || items.length < 2) {
    return items.map((item, index) => (index ? joint(index) : "") + spell(item, plan)).join("");
  }
  const body = items.map((item, index) => {
    const one = layOutBody(item, writeNumerals(item, options, style.grouping), spelling, options);
    return [
      index ? spelling.text(joint(index)) : "",
      spelling.item(isOpenEnded(item, options) ? spelling.brackets(one) : one),
    ];
  });
  const suffix = suffixOf(items.find(({ value }) => isFiniteDecimal(value)) ?? items[0], plan);
  return textOf(
    spelling.enclose([isEmpty(suffix) ? body : spelling.brackets(body), layOutSuffix(suffix, spelling, options)]),
  );
}

/**
 * Formats the two ends of a range under one exponent and unit.
 *
 * @example
 * formatRange(2, 4, { unit: "second" }); // "(2 to 4) s"
 */
export function formatRange(from: Input, to: Input, options?: Options | string): string {
  const plan = planFor(options);
  return formatSeries([from, to], plan, () => plan.options.rangeDelimiter);
}

/**
 * Formats a list under one exponent and unit. With a decimal comma, semicolons part the items.
 *
 * @example
 * formatList([1, 2, 3], { unit: "kg" }); // "(1, 2 and 3) kg"
 */
export function formatList(items: Iterable<Input>, options?: Options | string): string {
  if (typeof items !== "object" || !items?.[Symbol.iterator]) fail("input", `A list is an array, not ${quote(items)}.`);
  const inputs = [...items];
  const plan = planFor(options);
  const comma = plan.options.decimalSeparator === "," ? "; " : ", ";
  return formatSeries(inputs, plan, (index) => (index === inputs.length - 1 ? " and " : comma));
}
