import { timesPowerOfTwo, trim } from "./arithmetic.js";
import { Decimal, fromDigits } from "./decimal.js";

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
  const text = String(size);
  const mark = text.indexOf("e");
  const mantissa = mark < 0 ? text : text.slice(0, mark);
  const exponent = mark < 0 ? 0 : Number(text.slice(mark + 1));
  const point = mantissa.indexOf(".");
  if (point < 0) return trim(new Decimal(negative, mantissa, exponent));
  const fraction = mantissa.slice(point + 1);
  return fromDigits(negative, mantissa.slice(0, point) + fraction, exponent - fraction.length);
}
