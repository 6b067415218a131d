/** The text of each number in a measurement: padded alike, and shortened inside parentheses. */
import { checkResultLength } from "../base/limits.js";
import { isSmaller } from "../decimal/arithmetic.js";
import { type Decimal, isFiniteDecimal, isZero, topPlace } from "../decimal/decimal.js";
import { type Measurement, numbersOf } from "../decimal/measurement.js";
import type { ResolvedOptions } from "../options/definitions.js";
import { type Grouping, splitAtMark, writeDigits } from "./numeral.js";

type Style = ResolvedOptions["uncertaintyStyle"];

/** Whether an uncertainty loses its leading zeros and separators. `small` is: zero, or below the value. */
export const isShortened = (style: Style, small: boolean): boolean =>
  style === "parenthesesDigits" || (small && style === "parentheses");

export function writeShortened(digits: string, decimals: number, style: Style, { mark }: Grouping): string {
  if (decimals <= 0) return splitAtMark(digits, decimals)[0];
  return style === "parentheses" && digits.length > decimals ? splitAtMark(digits, decimals).join(mark) : digits;
}

const wholePlaces = (number: Decimal): number =>
  isFiniteDecimal(number) && !isZero(number) ? Math.max(topPlace(number) + 1, 1) : 1;

/** One text for each of `numbersOf(rounded)`; "" for one that is not finite. */
export function writeNumerals(rounded: Measurement, options: ResolvedOptions, grouping: Grouping): string[] {
  const { value } = rounded;
  const style = options.uncertaintyStyle;
  const numbers = numbersOf(rounded);
  const width = options.padMatching ? Math.max(grouping.width, ...numbers.map(wholePlaces)) : grouping.width;
  // Digits alone tell their place only beside a value that reaches the same place.
  const placed = (number: Decimal): boolean => isFiniteDecimal(value) && number.exponent === value.exponent;
  let length = 0;
  return numbers.map((number, index) => {
    if (!isFiniteDecimal(number)) return "";
    const { digits, exponent } = number;
    const short =
      index > 0 &&
      !rounded.interval &&
      placed(number) &&
      isShortened(style, isZero(number) || isSmaller(number, value));
    length += short ? digits.length : Math.max(wholePlaces(number), width) - Math.min(exponent, 0);
    checkResultLength(length);
    return short ? writeShortened(digits, -exponent, style, grouping) : writeDigits(digits, -exponent, grouping, width);
  });
}
