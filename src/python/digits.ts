/** The digits of a double's binary value, rounded half to even by the engine. */
import { topPlace } from "../decimal/decimal.js";
import { fromDouble } from "../decimal/double.js";
import { MODES, roundAt } from "../decimal/round.js";
import { BINARY, decimalPlace, isInReach, powerOfTen, roundScaled, UNDECIDED } from "../decimal/scaled.js";

/** Digits × 10^place. A number is a count from the fast path. */
export interface Digits {
  readonly digits: number | string;
  readonly place: number;
}

/** `size` is finite and not negative. */
export function digitsAt(size: number, place: number): number | string {
  const count = isInReach(size) ? roundScaled(size, place, MODES.halfEven, false, BINARY) : size ? UNDECIDED : 0;
  return count === UNDECIDED ? roundAt(fromDouble(size, true), place, MODES.halfEven).digits : count;
}

export function exactTop(size: number): number {
  const top = decimalPlace(size);
  return isInReach(size) && size !== powerOfTen(top) ? top : topPlace(fromDouble(size, true));
}

/** Exactly `figures` digits, also after a carry. */
export function significant(size: number, figures: number): Digits {
  const place = exactTop(size) - figures + 1;
  const digits = digitsAt(size, place);
  const carried = typeof digits === "number" ? figures < 15 && digits >= powerOfTen(figures) : digits.length > figures;
  return carried ? { digits: digitsAt(size, place + 1), place: place + 1 } : { digits, place };
}

/** Drops the trailing zeros below the place `units`. */
export function withoutZeros({ digits, place }: Digits, units: number): Digits {
  const text = String(digits);
  if (text === "0") return { digits, place: units };
  let zeros = 0;
  while (place + zeros < units && text[text.length - 1 - zeros] === "0") zeros++;
  return { digits: text.slice(0, text.length - zeros), place: place + zeros };
}
