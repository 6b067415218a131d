import { isSmaller } from "../decimal/arithmetic.js";
import { type Decimal, hasMagnitude, isFiniteDecimal, topPlace } from "../decimal/decimal.js";
import { type Measurement, numbersOf } from "../decimal/measurement.js";
import { MODES, type Mode, roundAt } from "../decimal/round.js";
import { subtract } from "../decimal/subtract.js";
import type { Figures } from "../options/kinds.js";

/** The Particle Data Group's rule, by a number's top three digits: up to here it keeps two, */
export const PDG_LAST_OF_TWO = 354;
/** and from here it becomes `10`. */
export const PDG_FIRST_CARRIED = 950;

/** The smallest finite uncertainty, or distance to an end, other than zero. Its digits are the ones counted. */
export function smallestSide({ value, components, interval }: Measurement): Decimal | undefined {
  let smallest: Decimal | undefined;
  if (interval && isFiniteDecimal(value)) {
    for (const distance of interval.filter(isFiniteDecimal).map((end) => subtract(end, value))) {
      if (hasMagnitude(distance) && (!smallest || isSmaller(distance, smallest))) smallest = distance;
    }
  }
  for (const { plus, minus } of components ?? []) {
    if (hasMagnitude(plus) && (!smallest || isSmaller(plus, smallest))) smallest = plus;
    if (minus !== plus && hasMagnitude(minus) && (!smallest || isSmaller(minus, smallest))) smallest = minus;
  }
  return smallest;
}

/** The largest finite magnitude. The exponent follows it. */
export function largestNumber({ value, components, interval }: Measurement): Decimal | undefined {
  let largest = hasMagnitude(value) ? value : undefined;
  if (interval)
    for (const end of interval) if (hasMagnitude(end) && (!largest || isSmaller(largest, end))) largest = end;
  for (const { plus, minus } of components ?? []) {
    if (hasMagnitude(plus) && (!largest || isSmaller(largest, plus))) largest = plus;
    if (minus !== plus && hasMagnitude(minus) && (!largest || isSmaller(largest, minus))) largest = minus;
  }
  return largest;
}

const topThree = (number: Decimal): number => Number(number.digits.slice(0, 3).padEnd(3, "0"));

/** The mode for the number whose digits are counted: under `pdg`, 950–999 become 10 in every mode. */
export function modeFor(counted: Decimal, figures: Figures, mode: Mode): Mode {
  return figures === "pdg" && topThree(counted) >= PDG_FIRST_CARRIED ? MODES.expand : mode;
}

/** The last place that shows `figures` digits of `counted`, after any carry into a new digit. */
export function placeOfFigures(counted: Decimal, figures: Figures, mode: Mode): number {
  if (figures === "all") return counted.exponent;
  const top = topPlace(counted);
  // A carry leaves `10` at this same place, and that is two digits, as these rules ask.
  if (figures === "pdg") return topThree(counted) <= PDG_LAST_OF_TWO ? top - 1 : top;
  if (typeof figures === "string") return counted.digits[0] <= figures.slice(-1) ? top - 1 : top;
  const place = top - figures + 1;
  return counted.digits[0] === "9" && topPlace(roundAt(counted, place, mode)) > top ? place + 1 : place;
}

/** The finest last place of a measurement's finite numbers. */
export const finestPlace = (measurement: Measurement): number =>
  Math.min(
    ...numbersOf(measurement)
      .filter(isFiniteDecimal)
      .map(({ exponent }) => exponent),
  );
