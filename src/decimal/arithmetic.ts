import { Decimal, hasMagnitude, isFiniteDecimal, isZero, topPlace } from "./decimal.js";

export function withSign(number: Decimal, negative: boolean): Decimal {
  return number.negative === negative ? number : new Decimal(negative, number.digits, number.exponent, number.cut);
}

/** number × 10^places */
export function shift(number: Decimal, places: number): Decimal {
  if (!places || !isFiniteDecimal(number)) return number;
  return new Decimal(number.negative, number.digits, number.exponent + places, number.cut);
}

/** Drops the trailing zeros below `place`. */
export function trim(number: Decimal, place = Infinity): Decimal {
  const { negative, digits, exponent } = number;
  if (isZero(number)) return new Decimal(negative, digits, Math.max(exponent, Math.min(place, 0)));
  let zeros = 0;
  while (!number.cut && exponent + zeros < place && digits[digits.length - 1 - zeros] === "0") zeros++;
  return zeros ? new Decimal(negative, digits.slice(0, -zeros), exponent + zeros) : number;
}

/** `factor` is finite and complete. Of a cut-off number, only the digits that the missing ones cannot change are kept. */
export function multiply(number: Decimal, factor: Decimal): Decimal {
  const negative = number.negative !== factor.negative && number.digits !== "NaN";
  if (!hasMagnitude(number)) return withSign(number, negative);
  const by = BigInt(factor.digits);
  let product = BigInt(number.digits) * by;
  let exponent = number.exponent + factor.exponent;
  if (number.cut) {
    for (let most = product + by - 1n; most !== product; most /= 10n, product /= 10n) exponent++;
  }
  return new Decimal(negative, String(product), exponent, number.cut);
}

/** number × 2^power. It is exact either way, because 2^-n is 5^n × 10^-n. */
export function timesPowerOfTwo(number: Decimal, power: number): Decimal {
  if (!power) return number;
  const factor = (power < 0 ? 5n : 2n) ** BigInt(Math.abs(power));
  // Division keeps the zeros that were written and adds none.
  return trim(multiply(number, new Decimal(false, String(factor), Math.min(power, 0))), number.exponent);
}

/** Whether |a| < |b|, for finite numbers. */
export function isSmaller(a: Decimal, b: Decimal): boolean {
  if (isZero(a) || isZero(b)) return !isZero(b);
  const gap = topPlace(a) - topPlace(b);
  return gap ? gap < 0 : a.digits.padEnd(b.digits.length, "0") < b.digits;
}

const rank = (number: Decimal): number => (hasMagnitude(number) ? (number.negative ? -1 : 1) : Number(number));

/** Whether a < b. Nothing is below or above NaN. */
export function isBelow(a: Decimal, b: Decimal): boolean {
  if (!hasMagnitude(a) || !hasMagnitude(b)) return rank(a) < rank(b);
  return a.negative === b.negative ? (a.negative ? isSmaller(b, a) : isSmaller(a, b)) : a.negative;
}

/** a ÷ b down to `place`, and marked as cut off unless it ends there. Both are finite, and `b` is not zero. */
export function quotient(a: Decimal, b: Decimal, place: number): Decimal {
  const gap = a.exponent - b.exponent - place;
  const dividend = BigInt(a.digits) * 10n ** BigInt(Math.max(gap, 0));
  const divisor = BigInt(b.digits) * 10n ** BigInt(Math.max(-gap, 0));
  return new Decimal(a.negative !== b.negative, String(dividend / divisor), place, dividend % divisor > 0n);
}
