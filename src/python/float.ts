import { checkResultLength } from "../base/limits.js";
import { topPlace } from "../decimal/decimal.js";
import { type Digits, digitsAt, significant, withoutZeros } from "../decimal/digits.js";
import { fromDouble } from "../decimal/double.js";
import { exponentDigits } from "../layout/numeral.js";
import { type Field, pad, writeNumber } from "./field.js";
import { isOneOf, type ParsedSpec } from "./spec.js";

/** No double has more significant digits than this. */
const MOST_DIGITS = 767;

export const signFor = (double: number, field: Field): string =>
  double < 0 || Object.is(double, -0) ? "-" : field.plus;

export function writeNonFinite(double: number, upper: boolean, tail: string, field: Field): string {
  const word = Number.isNaN(double) ? "nan" : "inf";
  return pad(signFor(double, field), (upper ? word.toUpperCase() : word) + tail, field);
}

/** The writer for the types `e E f F g G n %` and for no type. A `part` of a complex number gets no `.0`. */
export function floatWriter(spec: ParsedSpec, field: Field, part = false): (double: number) => string {
  const { type, alternate, coerceZero, precision = 6 } = spec;
  const upper = isOneOf(type, "EFG");
  const percent = type === "%" ? "%" : "";
  const point = alternate ? field.style.grouping.mark : "";
  const exponents = new Map<number, string>();

  function exponentText(exponent: number): string {
    let text = exponents.get(exponent);
    if (!text) {
      text = (upper ? "E" : "e") + exponentDigits(exponent);
      exponents.set(exponent, text);
    }
    return text;
  }

  function write(double: number, digits: number | string, decimals: number, tail: string): string {
    if (!Number.isFinite(double)) return writeNonFinite(double, upper, percent, field);
    const sign = coerceZero && (digits === 0 || digits === "0") ? field.plus : signFor(double, field);
    return writeNumber(sign, digits, decimals, decimals > 0 ? tail : point + tail, field);
  }

  const sizeOf = (double: number): number => (Number.isFinite(double) ? Math.abs(double) : 0);

  if (alternate || isOneOf(type, "eEfF%")) checkResultLength(precision);
  if (isOneOf(type, "fF%")) {
    return (given) => {
      // CPython multiplies in floating point too.
      const double = percent ? given * 100 : given;
      return write(double, digitsAt(sizeOf(double), -precision), precision, percent);
    };
  }
  if (isOneOf(type, "eE")) {
    return (double) => {
      const { digits, place } = significant(sizeOf(double), precision + 1);
      return write(double, digits, precision, exponentText(place + precision));
    };
  }
  const shortest = !type && spec.precision === undefined;
  const figures = Math.max(alternate ? precision : Math.min(precision, MOST_DIGITS), 1);
  // Without a type, a fixed result keeps a digit after the point, and so an exponent comes one place sooner.
  const firstScientific = shortest ? 16 : type || part ? figures : figures - 1;
  return (double) => {
    const size = sizeOf(double);
    const exact = shortest ? fromDouble(size) : undefined;
    let rounded: Digits = exact ? { digits: exact.digits, place: exact.exponent } : significant(size, figures);
    const top = exact ? topPlace(exact) : rounded.place + figures - 1;
    const scientific = top < -4 || top >= firstScientific;
    if (!alternate) rounded = withoutZeros(rounded, scientific ? top : 0);
    const { digits, place } = rounded;
    if (scientific) return write(double, digits, top - place, exponentText(top));
    if (type || part || place < 0) return write(double, digits, -place, "");
    return write(double, size ? digits + "0".repeat(place + 1) : 0, 1, "");
  };
}
