import { checkResultLength } from "../base/limits.js";
import { Decimal, isFiniteDecimal, isZero } from "./decimal.js";

/** What is dropped, as a share of the last place kept, against one half. */
export const BELOW_HALF = -1;
export const HALF = 0;
export const ABOVE_HALF = 1;

/** A rounding mode: what to do with a remainder that is not zero. */
export interface Mode {
  /** Only a tie is left to `away`; everything else goes to the nearer neighbour. */
  readonly nearest: boolean;
  /** Whether to go away from zero. `kept` ends in the last digit kept. */
  readonly away: (negative: boolean, kept: number) => boolean;
}

const ceil = (negative: boolean): boolean => !negative;
const floor = (negative: boolean): boolean => negative;
const expand = (): boolean => true;
const trunc = (): boolean => false;

export const HALF_EXPAND: Mode = { nearest: true, away: expand };

export const MODES = {
  halfEven: { nearest: true, away: (_: boolean, kept: number): boolean => kept % 2 === 1 },
  halfExpand: HALF_EXPAND,
  halfTrunc: { nearest: true, away: trunc },
  halfCeil: { nearest: true, away: ceil },
  halfFloor: { nearest: true, away: floor },
  expand: { nearest: false, away: expand },
  trunc: { nearest: false, away: trunc },
  ceil: { nearest: false, away: ceil },
  floor: { nearest: false, away: floor },
  "05up": { nearest: false, away: (_: boolean, kept: number): boolean => kept % 5 === 0 },
} satisfies Record<string, Mode>;

/** The one rounding decision, for digit strings and for doubles alike. */
export function roundsAway(mode: Mode, remainder: number, negative: boolean, kept: number): boolean {
  return mode.nearest && remainder !== HALF ? remainder === ABOVE_HALF : mode.away(negative, kept);
}

const NOT_ZERO = /[1-9]/;

/** Rounds, or adds zeros, so that the last digit is at `place`. A cut-off number is never padded. */
export function roundAt(number: Decimal, place: number, mode: Mode): Decimal {
  const { negative, digits, cut } = number;
  const dropped = place - number.exponent;
  if (!dropped || !isFiniteDecimal(number) || (cut && dropped < 0)) return number;
  if (isZero(number)) return new Decimal(negative, digits, place);
  const length = digits.length - dropped;
  if (dropped < 0) {
    checkResultLength(length);
    return new Decimal(negative, digits.padEnd(length, "0"), place);
  }
  const kept = length > 0 ? digits.slice(0, length) : "0";
  const next = length < 0 ? 0 : digits.charCodeAt(length) - 48;
  // The digits after the next one matter only behind a 0 or a 5.
  const more = next % 5 !== 0 || cut || length < 0 || NOT_ZERO.test(digits.slice(length + 1));
  const remainder = next < 5 ? BELOW_HALF : more ? ABOVE_HALF : HALF;
  const away = (more || next > 0) && roundsAway(mode, remainder, negative, kept.charCodeAt(kept.length - 1) - 48);
  return new Decimal(negative, away ? increment(kept) : kept, place);
}

function increment(digits: string): string {
  return String(digits.length < 16 ? Number(digits) + 1 : BigInt(digits) + 1n);
}
