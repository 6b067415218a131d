/** The fast way to the digits of a double. Each function gives the exact path's answer, or says that it cannot. */
import { ABOVE_HALF, BELOW_HALF, HALF, type Mode, roundsAway } from "./round.js";

const REACH = 300;
/** The doubles nearest to 10^-300 … 10^300. Those from 10^0 to 10^22 are exact. */
const POWERS = /* @__PURE__ */ Float64Array.from({ length: 2 * REACH + 1 }, (_, index) => Number(`1e${index - REACH}`));
const DOUBLE = /* @__PURE__ */ Float64Array.of(1);
const WORDS = /* @__PURE__ */ new Int32Array(DOUBLE.buffer);
/** The word that holds the exponent, whatever the machine's byte order: of 1.0, it is the one that is not zero. */
const HIGH = WORDS[0] ? 0 : 1;

export const UNDECIDED = -1;

export const powerOfTen = (exponent: number): number => POWERS[exponent + REACH];

/** Whether the functions here take `size`. It keeps them clear of zero, subnormals, overflow and NaN. */
export const isInReach = (size: number): boolean => size > 1e-270 && size < 1e270;

/** floor(log2(size)) */
export function binaryPlace(size: number): number {
  DOUBLE[0] = size;
  return (WORDS[HIGH] >> 20) - 1023;
}

/**
 * The place of the top digit of the shortest decimal of `size`. The binary value has the same one, unless
 * `size` is the double nearest to a power of ten and lies just below it.
 */
export function decimalPlace(size: number): number {
  // 78913 / 2^18 is near enough to log10(2) to give floor(n log10(2)) for every exponent of a double.
  const place = (binaryPlace(size) * 78913) >> 18;
  return place + Number(size >= POWERS[place + 1 + REACH]);
}

/**
 * Rounds `size` at `place`, and returns the result as a count of that place, or UNDECIDED.
 *
 * Let D be the decimal that `size` stands for, and S = D × 10^-place. Three steps lie between S and `scaled`: D to
 * `size`, the tabled power, and the product. Each has a relative error of at most 2^-53, so
 * |scaled − S| < scaled × 2^-51, which is under 0.05 while scaled < 10^14. A mode changes its answer only at a
 * boundary: the half-integers for a nearest mode, the integers for the others. Where `scaled` is more than twice the
 * error away from the closest boundary B, S is on the same side of B.
 *
 * Otherwise T = B × 10^place decides. For |place| ≤ 22 one operation on exact operands gives the double nearest to T.
 * Rounding to a double keeps order, so if that double is not `size`, D is on the same side of T as `size` is. If it is
 * `size`, then T, having at most 15 digits, is the shortest decimal of `size`; with `exact` nothing is known.
 */
export function roundScaled(size: number, place: number, mode: Mode, negative: boolean, exact: boolean): number {
  if (place < -REACH || place > REACH) return UNDECIDED;
  const scaled = size * POWERS[REACH - place];
  const closest = Math.floor(scaled + 0.5);
  // Below 2^31 the error is under 2^-20. This is nearly every call, and is kept small enough to be inlined.
  if (mode.nearest && scaled < 2e9 && Math.abs(scaled - closest) < 0.49999) return closest | 0;
  return roundByBoundary(size, place, mode, negative, exact);
}

function roundByBoundary(size: number, place: number, mode: Mode, negative: boolean, exact: boolean): number {
  const scaled = size * POWERS[REACH - place];
  if (!(scaled < 1e14 && scaled > 1e-290)) return UNDECIDED;
  const { nearest } = mode;
  const below = Math.floor(nearest ? scaled : scaled + 0.5);
  const boundary = nearest ? below + 0.5 : below;
  let side = scaled - boundary;
  if (Math.abs(side) <= scaled * 2 ** -50) {
    if (place < -22 || place > 22) return UNDECIDED;
    side = size - (place < 0 ? boundary / POWERS[REACH - place] : boundary * POWERS[REACH + place]);
    if (side === 0 && exact) return UNDECIDED;
    if (side === 0) return nearest && roundsAway(mode, HALF, negative, below) ? below + 1 : below;
  }
  const kept = nearest || side > 0 ? below : below - 1;

  return kept + Number(roundsAway(mode, side > 0 ? ABOVE_HALF : BELOW_HALF, negative, kept));
}
