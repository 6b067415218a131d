import { checkResultLength } from "../base/limits.js";
import { Decimal, topPlace } from "./decimal.js";

/** a − b, for finite numbers. */
export function subtract(a: Decimal, b: Decimal): Decimal {
  const place = Math.min(a.exponent, b.exponent);
  checkResultLength(Math.max(topPlace(a), topPlace(b)) - place);
  const count = ({ negative, digits, exponent }: Decimal): bigint =>
    BigInt(negative ? `-${digits}` : digits) * 10n ** BigInt(exponent - place);
  const difference = count(a) - count(b);
  return new Decimal(difference < 0n, String(difference < 0n ? -difference : difference), place);
}
