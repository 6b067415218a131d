/** One cell of the input, and what it says. */
import { MeasurandError } from "../base/error.js";
import { fromLiteral } from "../decimal/decimal.js";
import { builtinPlan } from "../engine/binding.js";
import { isRecord } from "../options/kinds.js";
import { UNSCALED } from "../parse/dialect.js";
import { type Measured, readInput } from "../parse/input.js";
import { type Quantity, readMeasurement } from "../parse/measurement.js";
import { readFactor, type SuffixReader, tryUnit } from "../parse/suffix.js";
import { readUnit } from "../units/read.js";
import { findAtom } from "../units/symbols.js";
import { factorsOf, type Unit } from "../units/unit.js";
import { type Mark, markShownBy } from "./decimal-mark.js";

/** Only text is subject to a file's decimal mark. */
export type Cell = string | number | Measured;

export function toCell(given: unknown): Cell {
  if (typeof given === "string") return given.trim();
  if (typeof given === "number") return given;
  if (given === null || given === undefined) return "";
  if (given instanceof Date) return given.toJSON()?.replace("T00:00:00.000Z", "") ?? "";
  // The input's reader checks the rest of it.
  if (isRecord(given) && "value" in given) return given as unknown as Measured;
  if (Array.isArray(given)) return jsonOf(given);
  if (isRecord(given) && (given.toString ?? Object.prototype.toString) === Object.prototype.toString)
    return jsonOf(given);
  const text = String(given);
  return fromLiteral(text) ? { value: text } : text;
}

const jsonOf = (value: unknown): string =>
  JSON.stringify(value, (_, each) => (typeof each === "bigint" ? String(each) : each));

export function typedText(cell: Cell): string {
  if (typeof cell !== "object") return String(cell);
  const { value, uncertainty, unit, ...others } = cell;
  if (uncertainty !== undefined || Object.keys(others).length || typeof value === "object") return jsonOf(cell);
  return unit ? `${value}${unit === "%" ? "" : " "}${unit}` : String(value);
}

const BLANK = /^(|n\/?a|n\.a\.|#n\/a|nan|null|none|--?|[–—])$/i;
export const isBlank = (cell: Cell): boolean => (typeof cell === "string" ? BLANK.test(cell) : Number.isNaN(cell));
export const isExact = (cell: Cell): boolean => cell === "(exact)" || cell === "exact";

export const isKnownUnit = (unit: Unit | undefined): unit is Unit =>
  Boolean(unit && factorsOf(unit.terms).every(({ base }) => base.known || base.custom));

/** A unit stays as typed, with its prefix. It must be a known one: `1.2O` is a slip, not 1.2 of a unit O. */
const readCellSuffix: SuffixReader = ({ text, at }, scanner, dialect) => {
  const factor = findAtom(text) ? undefined : readFactor(text, dialect);
  const unit = factor || /^[/(]/.test(text) ? undefined : tryUnit(text);
  return factor ?? (isKnownUnit(unit) ? { ...UNSCALED, unit } : scanner.fail("not a known unit", at));
};

const STARTS_AS_NUMBER = /^[(\s+\-−–]*([.,]?\d|∞|inf)/i;
const DATE_TIME_OR_ADDRESS = /^(\d+[-/:]\d|\d{1,3}(\.\d{1,3}){3}$)/;

/** To an accountant, this is a negative number. */
const BRACKETED = /^\([\d.,\s]+\)$/;

/** The cell's measurement, or `undefined` where it holds none. Without a `mark`, either will do. */
export function readCell(cell: Cell, mark?: Mark): Quantity | undefined {
  // Input is read the same way whatever the output's options are.
  const plain = builtinPlan();
  try {
    if (typeof cell !== "string") {
      const unit = typeof cell === "object" && cell.unit ? readUnit(String(cell.unit)) : undefined;
      return { ...readInput(cell, plain), unit };
    }
    const literal = mark === "," && cell.includes(".") ? undefined : fromLiteral(cell);
    if (literal) return { value: literal, components: undefined };
    if (!STARTS_AS_NUMBER.test(cell) || DATE_TIME_OR_ADDRESS.test(cell) || BRACKETED.test(cell)) return undefined;
    if (mark && (markShownBy(cell) ?? mark) !== mark) return undefined;
    return readMeasurement(cell, plain, readCellSuffix, mark ?? ".");
  } catch (error) {
    if (error instanceof MeasurandError) return undefined;
    throw error;
  }
}

export const isNumber = (cell: Cell): boolean => !isBlank(cell) && readCell(cell) !== undefined;
