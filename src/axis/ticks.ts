/** Ticks as the decimals that they were meant to be. */
import { fail, quote } from "../base/error.js";
import { checkResultLength } from "../base/limits.js";
import { trim } from "../decimal/arithmetic.js";
import { type Decimal, hasMagnitude, isFiniteDecimal, topPlace } from "../decimal/decimal.js";
import { MODES, roundAt } from "../decimal/round.js";
import { subtract } from "../decimal/subtract.js";
import { type Numeric, type Reader, readInput } from "../parse/input.js";

export function readTick(tick: unknown, reader: Reader): Decimal {
  const { value, components, relation, interval } = readInput(tick, reader);
  return components || relation || interval ? fail("input", `A tick is one number, not ${quote(tick)}.`) : value;
}

/** The differences between neighbours, once the ticks are in rising order. Equal ticks give none. */
export function gapsOf(ticks: readonly Decimal[]): Decimal[] {
  const sorted = [...ticks].sort((a, b) => (subtract(a, b).negative ? -1 : 1));
  return sorted
    .slice(1)
    .map((tick, index) => subtract(tick, sorted[index]))
    .filter(hasMagnitude);
}

/** The lowest place that any of them needs, or `undefined` where all are zero. */
export function lowestPlace(numbers: readonly Decimal[]): number | undefined {
  const places = numbers.filter(hasMagnitude).map((number) => trim(number).exponent);
  return places.length ? Math.min(...places) : undefined;
}

/** How much of a float may be noise, as a share of the largest, and the most digits that one without noise has. */
const DOUBLE = { noise: 1e-12, digits: 12 };
const SINGLE = { noise: 2 ** -22, digits: 6 };

/** The highest place at which `tick` rounds to within `tolerance` of itself. */
function placeWithin(tick: Decimal, tolerance: number): number {
  const misses = (place: number): boolean =>
    Math.abs(Number(subtract(roundAt(tick, place, MODES.halfEven), tick))) > tolerance;
  if (Math.abs(Number(tick)) <= tolerance) return Infinity;
  let place = topPlace(tick);
  while (misses(place)) place--;
  return place;
}

export interface Ticks {
  readonly exact: readonly Decimal[];
  /** Which of them came from floats with so many digits that the last may be noise. */
  readonly noisy: readonly boolean[];
  readonly noise: number;
}

export function readTicks(given: Iterable<Numeric>, reader: Reader): Ticks {
  if (typeof given !== "object" || !given?.[Symbol.iterator]) fail("input", `Ticks are an array, not ${quote(given)}.`);
  const { noise, digits } = given instanceof Float32Array ? SINGLE : DOUBLE;
  const list = [...given];
  checkResultLength(list.length);
  const exact = list.map((tick) => readTick(tick, reader));
  const odd = exact.find((tick) => !isFiniteDecimal(tick));
  if (odd) fail("input", `A tick must be finite, not ${odd}.`);
  const noisy = list.map(
    (tick, index) => typeof tick === "number" && !Number.isSafeInteger(tick) && exact[index].digits.length > digits,
  );
  return { exact, noisy, noise };
}

/**
 * Rounds all the ticks at one place, the highest that moves no noisy tick by more than its noise and no other at all.
 * With `apart`, no tick moves by more than a thousandth of the smallest gap, so distinct ticks stay distinct.
 */
export function withoutNoise({ exact, noisy, noise }: Ticks, apart = true): Decimal[] {
  const largest = Math.max(...exact.map((tick) => Math.abs(Number(tick))));
  const gap = Math.min(...gapsOf(exact).map(Number));
  const tolerance = Math.min(largest * noise, apart ? gap / 1000 : Infinity);
  const places = exact.map((tick, index) =>
    noisy[index] ? placeWithin(tick, tolerance) : (lowestPlace([tick]) ?? Infinity),
  );
  const place = Math.min(...places);
  return exact.map((tick, index) =>
    noisy[index] && place > tick.exponent ? trim(roundAt(tick, place, MODES.halfEven)) : tick,
  );
}

/** Each tick cleaned by itself, as on a logarithmic axis, where a small one is no noise beside a large one. */
export function eachWithoutNoise(ticks: Ticks): Decimal[] {
  const cleaned = ticks.exact.map(
    (tick, index) => withoutNoise({ ...ticks, exact: [tick], noisy: [ticks.noisy[index]] })[0],
  );
  return gapsOf(cleaned).length === gapsOf(ticks.exact).length ? cleaned : [...ticks.exact];
}

/** Whether ticks of one sign cover two decades in steps that grow: 1, 10, 100, or 1, 2, 5, 10, …, or 1, 16, 256. */
export function looksLogarithmic(ticks: readonly Decimal[]): boolean {
  const sizes = ticks.map((tick) => Math.abs(Number(tick))).sort((a, b) => a - b);
  const oneSign = ticks.every((tick) => hasMagnitude(tick) && tick.negative === ticks[0].negative);
  const last = sizes.length - 1;
  if (last < 2 || !oneSign || sizes[last] / sizes[0] < 99.9) return false;
  const widens = sizes[last] - sizes[last - 1] > 1.5 * (sizes[1] - sizes[0]);
  const geometric = sizes
    .slice(1)
    .every((size, index) => Math.abs(size / sizes[index] / (sizes[1] / sizes[0]) - 1) < 1e-6);
  const round =
    ticks.every((tick) => trim(tick).digits.length === 1) &&
    sizes.slice(1).every((size, index) => size / sizes[index] < 10.1);
  return widens && (geometric || round);
}
