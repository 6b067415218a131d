import { fail, quote } from "../base/error.js";

const FLOAT: unique symbol = Symbol.for("measurand.float");

/** A number that is a Python `float` even when it is whole. */
export interface Float {
  readonly [FLOAT]: number;
  valueOf(): number;
}

/** A bigint is an `int` and a string a `str`. A safe whole number is an `int` where the spec is valid for one. */
export type PythonValue = number | bigint | string | Float;

/**
 * Marks a number as a `float`.
 *
 * @example
 * format(5); // "5"
 * format(float(5)); // "5.0"
 */
export function float(number: number): Float {
  if (typeof number !== "number") fail("input", `float() takes a number, not ${quote(number)}.`);
  return { [FLOAT]: number, valueOf: () => number };
}

/** The number inside a `Float`, or `undefined` for any other value. */
export function unwrap(value: unknown): number | undefined {
  return Object(value)[FLOAT];
}
