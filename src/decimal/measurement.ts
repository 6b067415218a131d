import { withSign } from "./arithmetic.js";
import type { Decimal } from "./decimal.js";

/** One part of an uncertainty. It is symmetric when `plus` and `minus` are the same object. */
export interface Component {
  readonly plus: Decimal;
  readonly minus: Decimal;
  readonly label: string;
}

export interface Measurement {
  readonly value: Decimal;
  /** `undefined` where no uncertainty was given. An empty list says that the value is exact. */
  readonly components: readonly Component[] | undefined;
}

/** Drops the signs, and makes equal sides one. */
export function component(upper: Decimal, lower = upper, label = ""): Component {
  const plus = withSign(upper, false);
  const equal = upper.digits === lower.digits && upper.exponent === lower.exponent;
  return { plus, minus: equal ? plus : withSign(lower, false), label };
}

/** The value, then each distinct side, in the order they are shown. */
export function numbersOf({ value, components }: Measurement): Decimal[] {
  const numbers = [value];
  for (const { plus, minus } of components ?? []) {
    numbers.push(plus);
    if (minus !== plus) numbers.push(minus);
  }
  return numbers;
}

/** Changes every number. A change that makes sizes negative has mirrored the measurement, so the sides swap. */
export function mapNumbers(
  { value, components }: Measurement,
  changeValue: (value: Decimal) => Decimal,
  changeSide = changeValue,
): Measurement {
  return {
    value: changeValue(value),
    components: components?.map(({ plus, minus, label }) => {
      const upper = changeSide(plus);
      const lower = minus === plus ? upper : changeSide(minus);
      return upper.negative ? component(lower, upper, label) : component(upper, lower, label);
    }),
  };
}
