/** The mean and the spread of repeats, from exact sums. */
import { checkResultLength } from "../../base/limits.js";
import { quotient, trim } from "../../decimal/arithmetic.js";
import { Decimal, topPlace } from "../../decimal/decimal.js";

/** Σx and Σx², as counts of `place` and of its square. */
export interface Sums {
  count: number;
  sum: bigint;
  squares: bigint;
  place: number;
  top: number;
}

export const noSums = (): Sums => ({ count: 0, sum: 0n, squares: 0n, place: Infinity, top: -Infinity });

/** `number` is finite. */
export function addTo(sums: Sums, number: Decimal): void {
  const { negative, digits, exponent } = number;
  sums.top = Math.max(sums.top, topPlace(number));
  checkResultLength(sums.top - Math.min(exponent, sums.place));
  if (exponent < sums.place) {
    const factor = sums.count ? 10n ** BigInt(sums.place - exponent) : 1n;
    sums.sum *= factor;
    sums.squares *= factor * factor;
    sums.place = exponent;
  }
  const size = exponent === sums.place ? BigInt(digits) : BigInt(digits) * 10n ** BigInt(exponent - sums.place);
  sums.count++;
  sums.sum += negative ? -size : size;
  sums.squares += size * size;
}

/** floor(√square), by Newton's steps from above. */
function squareRoot(square: bigint): bigint {
  if (square < 2n) return square;
  let root = 1n << BigInt(2 * square.toString(16).length);
  for (let next = (root + square / root) >> 1n; next < root; next = (root + square / root) >> 1n) root = next;
  return root;
}

/** The mean down to `place`. It is marked as cut off unless it ends there, so that rounding it is exact. */
export function meanOf({ count, sum, place: own }: Sums, place: number): Decimal {
  return trim(
    quotient(new Decimal(sum < 0n, String(sum < 0n ? -sum : sum), own), new Decimal(false, String(count), 0), place),
    own,
  );
}

/** The sample standard deviation, or that of the mean, likewise. `place` is below the sums' own, and count above 1. */
export function spreadOf({ count, sum, squares, place: own }: Sums, place: number, ofMean: boolean): Decimal {
  const n = BigInt(count);
  const dividend = (n * squares - sum * sum) * 100n ** BigInt(own - place);
  const divisor = n * (n - 1n) * (ofMean ? n : 1n);
  const root = squareRoot(dividend / divisor);
  return trim(new Decimal(false, String(root), place, root * root * divisor !== dividend), own);
}
