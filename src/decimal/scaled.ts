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

/** What a double stands for: its shortest decimal, its binary value, or a decimal that `nearLiteral` came near. */
export type Source = typeof SHORTEST | typeof BINARY | typeof NEAR;
export const SHORTEST = 0;
export const BINARY = 1;
export const NEAR = 2;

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

/** Whether the number that `size` stands for may have its top digit elsewhere than at `top`. */
export function isTopInDoubt(size: number, top: number, source: Source): boolean {
  if (source !== NEAR) return source === BINARY && size === POWERS[top + REACH];
  return size < POWERS[top + REACH] * (1 + 1e-14) || size > POWERS[top + 1 + REACH] * (1 - 1e-14);
}

/**
 * A double within 2^-50 of a literal such as `-12.5e3`, as a share of it, or NaN for any other text and for a literal
 * out of reach. It takes 17 digits. Dropping the rest costs 2^-53, the last two digits two roundings each, and the
 * power of ten two more.
 */
export function nearLiteral(text: string): number {
  const { length } = text;
  if (length === 0 || length > 100) return Number.NaN;
  const first = text.charCodeAt(0);
  const start = first === 45 || first === 43 ? 1 : 0;
  let at = start;
  let point = -1;
  let count = 0;
  let place = 0;
  for (; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit === -2 && point < 0) point = at;
    else if (digit < 0 || digit > 9) break;
    else if (count < 1e16) count = count * 10 + digit;
    else place++;
  }
  if (at - start === (point < 0 ? 0 : 1)) return Number.NaN;
  if (point >= 0) place -= at - point - 1;
  if (at < length) place += Number(/^e([+-]?\d+)$/i.exec(text.slice(at))?.[1]);
  return Math.abs(place) < REACH - 20 ? (first === 45 ? -count : count) * POWERS[place + REACH] : Number.NaN;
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
 * `size`, then T, having at most 15 digits, is the shortest decimal of `size`; of a BINARY one nothing is known.
 *
 * A NEAR double is within 2^-50 of D, so the error is under 2^-49, and nothing is known of D within twice that of B.
 */
export function roundScaled(size: number, place: number, mode: Mode, negative: boolean, source: Source): number {
  if (place < -REACH || place > REACH) return UNDECIDED;
  const scaled = size * POWERS[REACH - place];
  const closest = Math.floor(scaled + 0.5);
  // Below 2^31 the error is under 2^-18. This is nearly every call, and is kept small enough to be inlined.
  if (mode.nearest && scaled < 2e9 && Math.abs(scaled - closest) < 0.49999) return closest | 0;
  return roundByBoundary(size, place, mode, negative, source);
}

function roundByBoundary(size: number, place: number, mode: Mode, negative: boolean, source: Source): number {
  const scaled = size * POWERS[REACH - place];
  if (!(scaled < 1e14 && scaled > 1e-290)) return UNDECIDED;
  const { nearest } = mode;
  const below = Math.floor(nearest ? scaled : scaled + 0.5);
  const boundary = nearest ? below + 0.5 : below;
  let side = scaled - boundary;
  if (Math.abs(side) <= scaled * (source === NEAR ? 2 ** -48 : 2 ** -50)) {
    if (source === NEAR || place < -22 || place > 22) return UNDECIDED;
    side = size - (place < 0 ? boundary / POWERS[REACH - place] : boundary * POWERS[REACH + place]);
    if (side === 0 && source === BINARY) return UNDECIDED;
    if (side === 0) return nearest && roundsAway(mode, HALF, negative, below) ? below + 1 : below;
  }
  const kept = nearest || side > 0 ? below : below - 1;

  return kept + Number(roundsAway(mode, side > 0 ? ABOVE_HALF : BELOW_HALF, negative, kept));
}
