import { fail } from "../base/error.js";
import { checkResultLength } from "../base/limits.js";
import { type Field, pad, writeNumber } from "./field.js";
import type { ParsedSpec } from "./spec.js";

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };
/** CPython's default limit for an int in decimal. */
const MAX_DIGITS = 4300;

/** The writer for the types `b c d n o x X` and for no type. */
export function integerWriter({ type, alternate }: ParsedSpec, given: Field): (integer: number | bigint) => string {
  if (type === "c") {
    return (integer) =>
      integer >= 0 && integer <= 0x10ffff
        ? pad("", String.fromCodePoint(Number(integer)), given)
        : fail("input", 'The type "c" takes a code point from 0 to 0x10FFFF.');
  }
  const radix = RADIXES[type];
  const fours = { ...given.style.grouping, firstGroup: 4, laterGroups: 4, leastGrouped: 5 };
  const field = radix ? { ...given, style: { grouping: fours, runs: undefined } } : given;
  const base = alternate && radix ? `0${type}` : "";
  return (integer) => {
    const lead = (integer < 0 ? "-" : field.plus) + base;
    const size = integer < 0 ? -integer : integer;
    if (!radix && size < 1e14) return writeNumber(lead, Number(size), 0, "", field);
    checkResultLength(size.toString(16).length);
    const digits = size.toString(radix);
    if (!radix && digits.length > MAX_DIGITS)
      fail("limit", `As in CPython, an int has at most ${MAX_DIGITS} decimal digits.`);
    return writeNumber(lead, type === "X" ? digits.toUpperCase() : digits, 0, "", field);
  };
}
