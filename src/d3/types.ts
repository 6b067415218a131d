/** The digits of each type. As in d3-format, a double's exact value is rounded, and a tie goes away from zero. */
import { type Digits, digitsAt, significant, withoutZeros } from "../decimal/digits.js";
import { fromDouble } from "../decimal/double.js";
import { HALF_EXPAND } from "../decimal/round.js";
import { binaryPlace } from "../decimal/scaled.js";
import { prefixExponent } from "./precision.js";

/** Is given digits × 10^-decimals, and the exponent or prefix that follows them. */
export type Write = (digits: number | string, decimals: number, tail: string, negative: boolean) => string;

/** Takes a finite size. */
export type TypeWriter = (size: number, negative: boolean) => string;

const SI = [..."yzafpnµm", "", ..."kMGTPEZY"];
export const prefixOf = (exponent: number): string => SI[exponent / 3 + 8] ?? "";

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

const exponentText = (exponent: number): string => (exponent < 0 ? "e" : "e+") + exponent;

function shortest(size: number): Digits {
  const { digits, exponent } = fromDouble(size);
  return { digits, place: exponent };
}

/** `units` is the place that is shown left of the mark: -2 for a percentage, or the exponent of a fixed prefix. */
export function typeWriter(type: string, precision: number, trim: boolean, units: number, write: Write): TypeWriter {
  const shown = (rounded: Digits, at: number, tail: string, negative: boolean): string => {
    const { digits, place } = trim ? withoutZeros(rounded, at) : rounded;
    return write(digits, at - place, tail, negative);
  };
  const figures = (size: number, count = precision): Digits => significant(size, count, HALF_EXPAND);
  const at = (size: number, place: number): Digits => ({ digits: digitsAt(size, place, HALF_EXPAND), place });
  const withExponent = (rounded: Digits, count: number, negative: boolean): string => {
    const top = rounded.place + count - 1;
    return shown(rounded, top, exponentText(top - units), negative);
  };
  // From here on, JavaScript writes a fixed number with an exponent.
  const huge = Number(`1e${21 + units}`);

  const fixed: TypeWriter = (size, negative) => {
    if (size < huge && !trim) return write(digitsAt(size, units - precision, HALF_EXPAND), precision, "", negative);
    if (size < huge) return shown(at(size, units - precision), units, "", negative);
    const all = shortest(size);
    return withExponent(all, `${all.digits}`.length, negative);
  };
  const rounded: TypeWriter = (size, negative) => shown(size ? figures(size) : at(0, units), units, "", negative);
  const writers: Readonly<Record<string, TypeWriter>> = {
    f: fixed,
    "%": fixed,
    r: rounded,
    p: rounded,
    e: (size, negative) => withExponent(figures(size, precision + 1), precision + 1, negative),
    g: (size, negative) => {
      const found = figures(size);
      return found.place > 0 || found.place + precision < -5
        ? withExponent(found, precision, negative)
        : shown(found, 0, "", negative);
    },
    d: (size, negative) => shown(size < 2 ** 53 ? at(size, 0) : shortest(size), 0, "", negative),
    s: (size, negative) => {
      let found = figures(size);
      const top = found.place + precision - 1;
      const exponent = prefixExponent(top);
      // Below the smallest prefix, the zeros after the mark count among the figures.
      if (top < exponent) found = precision + top > exponent ? at(size, exponent + 1 - precision) : shortest(size);
      return shown(found, exponent, prefixOf(exponent), negative);
    },
    k: (size, negative) => {
      let power = Math.min(Math.max(Math.floor(binaryPlace(size) / 10), 0), 8);
      const mantissa = size / 1024 ** power;
      let found = figures(mantissa);
      if (found.place > 0) found = at(mantissa, 0);
      if (power < 8 && Number(`${found.digits}e${found.place}`) >= 1024)
        found = at(size / 1024 ** ++power, 1 - precision);
      return shown(found, 0, power ? `${"KMGTPEZY"[power - 1]}i` : "", negative);
    },
  };
  return (
    writers[type] ??
    ((size, negative) => {
      const digits = BigInt(at(size, 0).digits).toString(RADIXES[type]);
      return write(type === "X" ? digits.toUpperCase() : digits, 0, "", negative);
    })
  );
}
