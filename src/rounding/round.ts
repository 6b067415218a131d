import { checkExponent, MAX_BINARY_EXPONENT } from "../base/limits.js";
import { shift, timesPowerOfTwo, trim } from "../decimal/arithmetic.js";
import { Decimal, hasMagnitude, isZero, topPlace } from "../decimal/decimal.js";
import { type Measurement, mapNumbers } from "../decimal/measurement.js";
import { MODES, roundAt } from "../decimal/round.js";
import { exponentFor, exponentOfZero, topBit } from "./exponent.js";
import { largestNumber, modeFor, placeOfFigures, smallestSide } from "./place.js";
import type { Rule } from "./rule.js";

/** The mantissas to show, and their exponent, which is `undefined` in fixed form. */
export interface Rounded extends Measurement {
  readonly exponent: number | undefined;
}

interface Attempt extends Measurement {
  readonly place: number;
  /** Rounding left placeholder zeros. */
  readonly padded: boolean;
}

/**
 * Finds the last place and rounds every number there, once. `units` is the place that `decimals` count from.
 * `counted` stands in for the number whose digits are counted.
 */
function attempt(exact: Measurement, rule: Rule, units: number, counted?: Decimal): Attempt {
  const side = smallestSide(exact);
  const figures = side || !exact.components ? rule.figures : rule.fallbackFigures;
  const leader = side ?? exact.value;
  const mode = side ? rule.uncertaintyMode : rule.mode;
  let leaderMode = mode;
  let place = units;
  let asked = true;
  if (rule.decimals !== undefined) place -= rule.decimals;
  else if (rule.step) place = topPlace(rule.step) + rule.shift;
  else if (hasMagnitude(leader)) {
    place = placeOfFigures(counted ?? leader, figures, mode);
    leaderMode = modeFor(leader, figures, mode);
    asked = figures !== "all";
  } else if (figures === "all" && isZero(leader) && leader.exponent < 0) place = leader.exponent;
  const { value, components } = mapNumbers(
    exact,
    (number) => roundAt(number, place, side ? rule.mode : leaderMode),
    (number) => roundAt(number, place, number === side ? leaderMode : rule.uncertaintyMode),
  );
  return { value: rule.strip && !components ? trim(value) : value, components, place, padded: asked && place > 0 };
}

function roundDecimal(exact: Measurement, rule: Rule): Rounded {
  const before = largestNumber(exact);
  const first = before ? exponentFor(rule, topPlace(before), false) : exponentOfZero(rule);
  let rounded = attempt(exact, rule, first ?? 0);
  let largest = largestNumber(rounded);
  if (largest && rule.decimals !== undefined) {
    // A carry may move the exponent, and the last place with it: round the original numbers there.
    const moved = exponentFor(rule, topPlace(largest), false);
    if (moved !== first) rounded = attempt(exact, rule, moved ?? 0);
    largest = largestNumber(rounded);
    if (largest && rule.exponent !== "lastDigit") return withExponent(rounded, moved);
  }
  if (!largest) {
    const exponent = exponentOfZero(rule);
    // Zero shows the decimals that were asked for, whatever exponent they were counted from.
    const { decimals } = rule;
    const zero = (number: Decimal): Decimal => shift(number, (exponent ?? 0) - (decimals ?? 0) - number.exponent);
    return withExponent(
      decimals === undefined || (rule.strip && !exact.components) ? rounded : mapNumbers(rounded, zero),
      exponent,
    );
  }
  const last = rounded.components ? rounded.place : rounded.value.exponent;
  return withExponent(rounded, exponentFor(rule, topPlace(largest), rounded.padded, last));
}

function withExponent(rounded: Measurement, exponent: number | undefined): Rounded {
  if (!exponent) return { value: rounded.value, components: rounded.components, exponent };
  checkExponent(exponent);
  const { value, components } = mapNumbers(rounded, (number) => shift(number, -exponent));
  return { value, components, exponent };
}

function roundBinary(exact: Measurement, rule: Rule): Rounded {
  const at = (exponent: number, counted?: Decimal): Rounded => {
    checkExponent(exponent, MAX_BINARY_EXPONENT);
    const divide = (number: Decimal): Decimal =>
      exponent < 0 ? trim(timesPowerOfTwo(number, -exponent)) : timesPowerOfTwo(number, -exponent);
    const step = rule.step && divide(rule.step);
    const { value, components } = attempt(mapNumbers(exact, divide), step ? { ...rule, step } : rule, 0, counted);
    return { value, components, exponent };
  };
  const forced = typeof rule.exponent === "number";
  const before = forced ? undefined : largestNumber(exact);
  const exponent = (before ? exponentFor(rule, topBit(before), false) : exponentOfZero(rule)) ?? 0;
  const rounded = at(exponent);
  const largest = largestNumber(rounded);
  if (forced) return rounded;
  if (!largest) {
    // Zero has exponent 0, and so shows the decimals of the step itself.
    const zero = rule.step && at(0);
    return zero && !largestNumber(zero) ? zero : { ...rounded, exponent: 0 };
  }
  if (topPlace(largest) < 4 && Math.abs(Number(roundAt(largest, 0, MODES.trunc))) < 2 ** rule.stride) return rounded;
  // The number that carried becomes 1, so its figures are counted from there and not from 0.99….
  const countedCarried = (smallestSide(exact) ?? exact.value) === before && rule.figures !== "all";
  return at(exponent + rule.stride, countedCarried ? new Decimal(false, "1", 0) : undefined);
}

/** The one way from an exact measurement to the digits that are shown. */
export function round(exact: Measurement, rule: Rule): Rounded {
  if (rule.base === 2) return roundBinary(exact, rule);
  return roundDecimal(rule.shift ? mapNumbers(exact, (number) => shift(number, rule.shift)) : exact, rule);
}
