import { fail, quote } from "../base/error.js";
import { checkResultLength } from "../base/limits.js";
import { multiply, trim } from "../decimal/arithmetic.js";
import { Decimal, type ExactNumber, fromLiteral } from "../decimal/decimal.js";
import { fromDouble } from "../decimal/double.js";
import { type Component, component, type Measurement, mapNumbers } from "../decimal/measurement.js";
import { isRecord } from "../options/kinds.js";
import type { Dialect } from "./dialect.js";
import { percentOf, readMeasurement } from "./measurement.js";
import { readNumberSuffix } from "./suffix.js";

/** One number: a double, a bigint, text, a result of `parse`, or an object such as decimal.js and big.js make. */
export type Numeric = number | bigint | string | ExactNumber | { toFixed(): string };

/** One part of an uncertainty: a size, or unequal sides, with an optional label. */
export type UncertaintyComponent =
  | Numeric
  | { readonly size: Numeric; readonly label?: string | undefined }
  | { readonly plus: Numeric; readonly minus: Numeric; readonly label?: string | undefined };

/** A size, unequal sides, or a list of parts. `undefined` and `null` mean none. */
export type Uncertainty = UncertaintyComponent | readonly UncertaintyComponent[] | null | undefined;

/** A value with its uncertainty, and perhaps its unit. */
export interface Measured {
  readonly value: Numeric;
  readonly uncertainty?: Uncertainty;
  readonly unit?: string | null | undefined;
}

/** Anything that can be formatted. */
export type Input = Numeric | Measured;

export interface Reader extends Dialect {
  /** Unset where it is 1. */
  readonly scale: Decimal | undefined;
}

function readText(text: string, reader: Reader): Measurement {
  const { decimalSeparator, groupSeparator } = reader.options;
  // "1.234" is an exact literal, whatever mark the result will have, unless the options group with points.
  const pointIsMark = groupSeparator !== "." && (decimalSeparator === "." || !text.includes(decimalSeparator));
  const literal = pointIsMark ? fromLiteral(text) : undefined;
  if (literal) return { value: literal, components: undefined };
  if (!text.trim()) fail("input", "Cannot format an empty string. Give a number.");
  return readMeasurement(text, reader, readNumberSuffix, pointIsMark ? "." : decimalSeparator);
}

/** Reads and scales. The zeros that end a double's product are not its digits. */
function readNumeric(input: unknown, reader: Reader): Measurement {
  const { scale } = reader;
  if (typeof input === "number") {
    const value = fromDouble(input, reader.options.floatDigits === "exact");
    return { value: scale ? trim(multiply(value, scale)) : value, components: undefined };
  }
  const exact =
    typeof input === "string" ? readText(input, reader) : { value: readExact(input), components: undefined };
  return scale ? mapNumbers(exact, (number) => trim(multiply(number, scale), number.exponent + scale.exponent)) : exact;
}

function readExact(input: unknown): Decimal {
  if (input instanceof Decimal) return input;
  // Writing out a huge bigint in decimal is slow, so it is measured in hexadecimal first.
  if (typeof input === "bigint") checkResultLength(input.toString(16).length);
  const printable = typeof input === "bigint" || (isRecord(input) && typeof input.toString === "function");
  return (
    (printable ? fromLiteral(String(input)) : undefined) ??
    fail("input", `Cannot format ${quote(input)}. Give a number, a bigint, a string or { value, uncertainty }.`)
  );
}

/** The measurement that an input stands for, scaled. Its unit is the caller's to look at. */
export function readInput(input: unknown, reader: Reader): Measurement {
  if (!isRecord(input) || !("value" in input)) return readNumeric(input, reader);
  const { value, uncertainty } = input;
  const measured = readNumeric(value, reader);
  if (uncertainty === undefined || uncertainty === null) return measured;
  if (measured.components) fail("input", `${quote(value)} already has an uncertainty. Give only one.`);

  function size(given: unknown): Decimal {
    const percent = typeof given === "string" && given.endsWith("%");
    // As in "10 ± 5%", a percentage is relative unless the value is one too.
    const relative = percent && reader.options.unit !== "%" && !String(value).endsWith("%");
    const read = relative ? readText(given.slice(0, -1), reader) : readNumeric(given, reader);
    if (read.components) fail("input", `The uncertainty ${quote(given)} must be one number.`);
    return relative ? percentOf(measured.value, read.value) : read.value;
  }

  function part(given: unknown): Component {
    if (!isRecord(given) || !("size" in given || "plus" in given || "minus" in given)) return component(size(given));
    const { plus, minus, label = "" } = given;
    const sided = plus !== undefined || minus !== undefined;
    if (
      typeof label !== "string" ||
      (sided && (plus === undefined || minus === undefined || given.size !== undefined))
    ) {
      return fail("input", "An uncertainty is { size, label } or { plus, minus, label }, with text as its label.");
    }
    const sides = sided ? [size(plus), size(minus)] : [size(given.size)];
    // A negative scale mirrors the measurement.
    if (reader.scale?.negative) sides.reverse();
    return component(sides[0], sides[1], label);
  }

  if (!Array.isArray(uncertainty)) return { value: measured.value, components: [part(uncertainty)] };
  checkResultLength(uncertainty.length);
  const given = uncertainty.filter((each) => each !== undefined && each !== null);
  return uncertainty.length && !given.length ? measured : { value: measured.value, components: given.map(part) };
}
