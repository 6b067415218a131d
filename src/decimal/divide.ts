import { trim, withSign } from "./arithmetic.js";
import { Decimal, hasMagnitude } from "./decimal.js";

/** number ÷ divisor, or `undefined` where the quotient never ends. `divisor` is finite and not zero. */
export function divide(number: Decimal, divisor: Decimal): Decimal | undefined {
  const negative = number.negative !== divisor.negative && number.digits !== "NaN";
  if (!hasMagnitude(number)) return withSign(number, negative);
  // A divisor of n digits has fewer than 4n factors of 2 or 5.
  const extra = 4 * divisor.digits.length;
  const dividend = BigInt(number.digits) * 10n ** BigInt(extra);
  const by = BigInt(divisor.digits);
  if (dividend % by || (number.cut && by !== 1n)) return undefined;
  const exponent = number.exponent - divisor.exponent;
  const quotient = trim(new Decimal(negative, String(dividend / by), exponent - extra), exponent);
  return new Decimal(negative, quotient.digits, quotient.exponent, number.cut);
}
