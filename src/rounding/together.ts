import { isSmaller } from "../decimal/arithmetic.js";
import type { Decimal } from "../decimal/decimal.js";
import type { Measurement } from "../decimal/measurement.js";
import { largestNumber } from "./place.js";
import { round } from "./round.js";
import type { Rule } from "./rule.js";

/** `rule` with the one exponent that suits all the measurements: that of the largest, or for `lastDigit` the lowest. */
export function shareExponent(measurements: Iterable<Measurement>, rule: Rule): Rule {
  let leader: Measurement | undefined;
  let largest: Decimal | undefined;
  let lowest: number | undefined;
  for (const measurement of measurements) {
    const size = largestNumber(measurement);
    if (!size) continue;
    if (!largest || isSmaller(largest, size)) [leader, largest] = [measurement, size];
    if (rule.exponent === "lastDigit") lowest = Math.min(lowest ?? Infinity, round(measurement, rule).exponent ?? 0);
  }
  if (!leader) return rule;
  const exponent = round(leader, rule).exponent;
  return exponent === undefined ? { ...rule, stride: 0 } : { ...rule, exponent: lowest ?? exponent };
}
