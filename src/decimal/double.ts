import { timesPowerOfTwo, trim } from "./arithmetic.js";
import { Decimal } from "./decimal.js";

/** The shortest decimal that reads back as `double`, or with `exact` its binary value in full. */
export function fromDouble(double: number, exact = false): Decimal {
  const negative = double < 0 || Object.is(double, -0);
  let size = Math.abs(double);
  if (!size || !Number.isFinite(size)) return new Decimal(negative, String(size), 0);
  if (exact) {
    let power = 0;
    for (; !Number.isInteger(size); power -= 8) size *= 256;
    return trim(timesPowerOfTwo(new Decimal(negative, String(BigInt(size)), 0), power));
  }
  // Unlike String, it has one form, and does not go through V8's cache of strings, which is slow to miss.
  const text = size.toExponential();
  const end = text.lastIndexOf("e");
  const digits = text[0] + text.slice(2, end);
  return new Decimal(negative, digits, Number(text.slice(end + 1)) + 1 - digits.length);
}
