/** The digits of a double's binary value, rounded by the engine: half to even as Python does, unless a mode is given. */
import { topPlace } from "./decimal.js";
import { fromDouble } from "./double.js";
import { MODES, type Mode, roundAt } from "./round.js";
import { BINARY, decimalPlace, isInReach, powerOfTen, roundScaled, UNDECIDED } from "./scaled.js";

/** Digits × 10^place. A number is a count from the fast path. */
export interface Digits {
  readonly digits: number | string;
  readonly place: number;
}

/** `size` is finite and not negative. */
export function digitsAt(size: number, place: number, mode: Mode = MODES.halfEven): number | string {
  const count = isInReach(size) ? roundScaled(size, place, mode, false, BINARY) : size ? UNDECIDED : 0;
  return count === UNDECIDED ? roundAt(fromDouble(size, true), place, mode).digits : count;
}

function exactTop(size: number): number {
  const top = decimalPlace(size);
  return isInReach(size) && size !== powerOfTen(top) ? top : topPlace(fromDouble(size, true));
}

/** Exactly `figures` digits, also after a carry. */
export function significant(size: number, figures: number, mode?: Mode): Digits {
  const place = exactTop(size) - figures + 1;
  const digits = digitsAt(size, place, mode);
  const carried = typeof digits === "number" ? figures < 15 && digits >= powerOfTen(figures) : digits.length > figures;
  return carried ? { digits: digitsAt(size, place + 1, mode), place: place + 1 } : { digits, place };
}

/** Drops the trailing zeros below the place `units`. */
export function withoutZeros({ digits, place }: Digits, units: number): Digits {
  if (digits === 0 || digits === "0") return { digits, place: units };
  let [rest, last] = [digits, place];
  for (; last < units && (typeof rest === "number" ? rest % 10 === 0 : rest.endsWith("0")); last++) {
    rest = typeof rest === "number" ? rest / 10 : rest.slice(0, -1);
  }
  return { digits: rest, place: last };
}
