/** As in d3-format, and unlike those of the main entry: the prefixes end at y and Y, and a step of 0 gives NaN. */
import { topPlace } from "../decimal/decimal.js";
import { fromDouble } from "../decimal/double.js";

const placeOf = (number: number): number =>
  Number(number) && Number.isFinite(Number(number)) ? topPlace(fromDouble(Number(number))) : Number.NaN;

/** The exponent of the SI prefix for a top digit at `place`. */
export const prefixExponent = (place: number): number => Math.min(Math.max(Math.floor(place / 3), -8), 8) * 3;

export const prefixExponentOf = (value: number): number => prefixExponent(placeOf(value));

/**
 * The decimals that tell apart values which are `step` apart.
 *
 * @example
 * precisionFixed(0.05); // 2
 */
export const precisionFixed = (step: number): number => Math.max(0, -placeOf(step));

/**
 * The same, under the SI prefix of `value`.
 *
 * @example
 * precisionPrefix(1e5, 1.3e6); // 1
 */
export const precisionPrefix = (step: number, value: number): number =>
  Math.max(0, prefixExponentOf(value) - placeOf(step));

/**
 * The significant figures that tell apart values which are `step` apart and reach `max`.
 *
 * @example
 * precisionRound(0.01, 1.01); // 3
 */
export const precisionRound = (step: number, max: number): number =>
  Math.max(0, placeOf(Math.abs(max) - Math.abs(step)) - placeOf(step)) + 1;
