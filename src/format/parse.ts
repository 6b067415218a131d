import { fail, quote } from "../base/error.js";
import { fromLiteral } from "../decimal/decimal.js";
import { divide } from "../decimal/divide.js";
import { mapNumbers } from "../decimal/measurement.js";
import { builtinPlan, planFor } from "../engine/binding.js";
import type { Plan } from "../engine/plan.js";
import { type Reading, toReading } from "../engine/reading.js";
import { suffixFor } from "../layout/suffix.js";
import { layOutUnit } from "../layout/unit.js";
import type { Options } from "../options/definitions.js";
import { type Quantity, readMeasurement } from "../parse/measurement.js";
import { readQuantitySuffix } from "../parse/quantity.js";
import { readNumberSuffix, type SuffixReader } from "../parse/suffix.js";
import type { Unit } from "../units/unit.js";

/** A reading with its unit. */
export interface QuantityReading extends Reading {
  /** As `text` output spells it; "" where the text has none. */
  readonly unit: string;
}

function read(text: string, plan: Plan, readSuffix: SuffixReader): Quantity {
  if (typeof text !== "string") fail("input", `Only a string can be read, not ${quote(text)}.`);
  const { scale, options } = plan;
  const literal = options.decimalSeparator === "." ? fromLiteral(text) : undefined;
  const quantity = literal
    ? { value: literal, components: undefined }
    : readMeasurement(text, plan, readSuffix, options.decimalSeparator);
  if (!scale) return quantity;
  // Reading undoes formatting, and so undoes its scale.
  const inexact = (): never => fail("parse", `${quote(text)} divided by the scale ${scale} is no exact decimal.`);
  return { ...quantity, ...mapNumbers(quantity, (number) => divide(number, scale) ?? inexact()) };
}

/**
 * Reads a number or measurement exactly. A suffix is a prefix, or the unit of `options`.
 *
 * @example
 * const { value, uncertainty } = parse("6.674 30(15)×10⁻¹¹");
 * String(uncertainty); // "1.5e-15"
 */
export function parse(text: string, options?: Options | string): Reading {
  return toReading(read(text, planFor(options), readNumberSuffix));
}

/** A unit in the form it was typed, as text. */
export function unitText(unit: Unit | undefined): string {
  if (!unit) return "";
  const { options, spelling } = builtinPlan();
  return layOutUnit(suffixFor({ options, unit, table: undefined }, undefined), spelling, options);
}

/**
 * Reads a measurement and its unit. The prefix of the unit's first factor goes into the value.
 *
 * @example
 * const { value, unit } = parseQuantity("1.2 km");
 * [Number(value), unit]; // [1200, "m"]
 */
export function parseQuantity(text: string, options?: Options | string): QuantityReading {
  const quantity = read(text, planFor(options), readQuantitySuffix);
  return { ...toReading(quantity), unit: unitText(quantity.unit) };
}
