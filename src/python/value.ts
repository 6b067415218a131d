import { fail, quote } from "../base/error.js";

const FLOAT: unique symbol = Symbol.for("measurand.float");

/** A number that is a Python `float` even when it is whole. */
export interface Float {
  readonly [FLOAT]: number;
  valueOf(): number;
}

/** A bigint is an `int` and a string a `str`. A safe whole number is an `int` where the spec is valid for one. */
export type PythonValue = number | bigint | string | Float | Complex;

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

const COMPLEX: unique symbol = Symbol.for("measurand.complex");

/** A Python `complex`. */
export interface Complex {
  readonly [COMPLEX]: readonly [number, number];
}

/**
 * Makes a `complex`.
 *
 * @example
 * format(complex(1.5, -2), ".1f"); // "1.5-2.0j"
 */
export function complex(re: number, im = 0): Complex {
  if (typeof re !== "number" || typeof im !== "number")
    fail("input", `complex() takes numbers, not ${quote(re)} and ${quote(im)}.`);
  return { [COMPLEX]: [re, im] };
}

/** The parts of a `Complex`, or `undefined` for any other value. */
export function partsOf(value: unknown): readonly [number, number] | undefined {
  return Object(value)[COMPLEX];
}
