import { Decimal, type ExactNumber, fromLiteral } from "../decimal/decimal.js";

/** A constant, as a measurement that `format` takes. */
export interface Constant {
  /** As NIST lists it. */
  readonly name: string;
  /** An exact value that never ends has its first 30 digits, and is shown with "..." unless it is rounded to fewer. */
  readonly value: ExactNumber;
  /** The standard uncertainty, or `undefined` for an exact value. */
  readonly uncertainty: ExactNumber | undefined;
  /** As NIST types it, or "" for a pure number. */
  readonly unit: string;
}

/** Name, value, uncertainty and unit. A value that is cut off ends in "...". */
export type Row = readonly [string, string, string, string];

export function define([name, text, uncertainty, unit]: Row): Constant {
  const cut = text.endsWith("...");
  // The rows are generated, and every value in them is a literal.
  const { negative, digits, exponent } = fromLiteral(cut ? text.slice(0, -3) : text) as Decimal;
  return Object.freeze({
    name,
    value: new Decimal(negative, digits, exponent, cut),
    uncertainty: fromLiteral(uncertainty),
    unit,
  });
}
