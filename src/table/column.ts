/** A column of the finished table, and the three ways to make one: text, numbers as typed, and rounded numbers. */
import { fail, quote } from "../base/error.js";
import { shift } from "../decimal/arithmetic.js";
import { fromLiteral } from "../decimal/decimal.js";
import type { Measurement } from "../decimal/measurement.js";
import { bind } from "../engine/binding.js";
import { planForInput } from "../engine/exact.js";
import { globals } from "../engine/globals.js";
import type { Plan } from "../engine/plan.js";
import { toReading } from "../engine/reading.js";
import { scaleLabel } from "../engine/scale-label.js";
import { builtinDefaults } from "../format/defaults.js";
import type { ResolvedOptions } from "../options/definitions.js";
import { type Layer, overlay, toLayer } from "../options/layer.js";
import { readInput } from "../parse/input.js";
import type { Quantity } from "../parse/measurement.js";
import { exponentOfZero } from "../rounding/exponent.js";
import { type Rounded, round } from "../rounding/round.js";
import { shareExponent } from "../rounding/together.js";
import { readUnit } from "../units/read.js";
import { conversion, type Unit } from "../units/unit.js";
import { isBlank, typedText } from "./cell.js";
import { withMark } from "./decimal-mark.js";
import { type Fault, isFault, type MergeContext, mergeRow, readSource, typedRow } from "./merge.js";
import type { Reporter } from "./notes.js";
import type { Group } from "./pairing.js";
import type { Source } from "./source.js";

export interface NumberEntry {
  readonly rounded: Rounded;
  readonly plan: Plan;
  /** For a number that was not to be formatted: its text. Plain-text formats show that. */
  readonly typed?: string;
}

/** A number, users' text, or `undefined` for a missing value. */
export type Entry = NumberEntry | string | undefined;

export interface Column {
  /** Users' text. */
  readonly name: string;
  /** The unit with any shared exponent, spelled for the output; or "". */
  readonly scale: string;
  readonly numeric: boolean;
  /** Reports what it cannot read, so each row is asked for once. */
  readonly entry: (row: number) => Entry;
}

export interface ColumnContext extends MergeContext {
  readonly report: Reporter;
  readonly lines: readonly number[];
  readonly output: ResolvedOptions["output"];
}

/** The table's writer puts the delimiters around a cell, outside its padding. */
function planOf(layer: Layer, { output }: ColumnContext): Plan {
  return bind(overlay(layer, { output, mathDelimiters: false })).plan;
}

const withUnit = (plan: Plan, unit: Unit | undefined): Plan =>
  unit ? planForInput({ value: 0, unit: unit.typed }, plan) : plan;

function keep({ source, reason }: Fault, row: number, { report, lines }: ColumnContext): void {
  report.problem(reason, "Kept as typed.", lines[row], source.header);
}

export function textColumn({ header, cells }: Source): Column {
  return { name: header, scale: "", numeric: false, entry: (row) => typedText(cells.at(row)) };
}

/** Every digit stays. Only the separators follow the table's, so that one table has one decimal mark. */
export function typedColumn(source: Source, layer: Layer, context: ColumnContext): Column {
  const { decimalSeparator, per, unitSeparator } = planOf(layer, context).options;
  const plan = planOf(
    toLayer({ ...builtinDefaults, decimalSeparator, per, unitSeparator, negativeZero: true }),
    context,
  );
  const mark = context.marks.get(source);
  return {
    name: source.name,
    scale: scaleLabel(undefined, withUnit(plan, source.unit)),
    numeric: true,
    entry: (row) => {
      const cell = source.cells.at(row);
      const text = typedText(cell);
      const found = readSource(source, row, context);
      if (!found) return isBlank(cell) && !context.isSentinel(cell, undefined) ? text : undefined;
      if (isFault(found)) keep(found, row, context);
      const from = typeof cell === "string" ? mark : ".";
      if (isFault(found) || !from) return text;
      const typed = withMark(text, from, decimalSeparator);
      const literal = fromLiteral(withMark(text, from, ".").replace("−", "-"));
      if (!literal) return typed;
      const power = /e([+-]?\d+)$/i.exec(text);
      const exponent = power ? Number(power[1]) : undefined;
      return { rounded: { value: shift(literal, -(exponent ?? 0)), components: undefined, exponent }, plan, typed };
    },
  };
}

/** The table's defaults lie under the global ones and the caller's. */
function withTableDefaults(layer: Layer, uncertain: boolean, shared: boolean): Layer {
  const given = overlay(globals.defaults, layer);
  const prefixed = (given.prefix ?? "none") !== "none";
  const notation = prefixed ? "engineering" : shared ? "scientific" : uncertain ? "auto" : "fixed";
  return overlay(uncertain ? { notation, sigFigs: 2 } : { notation }, given);
}

export function roundedColumn(group: Group, layer: Layer, shared: boolean, context: ColumnContext): Column {
  const { value: source } = group;
  const options = withTableDefaults(layer, group.components.length > 0 || source.uncertain, shared);
  const asked = options.unit?.trim() ? readUnit(options.unit) : undefined;
  const same = asked && source.unit && conversion(asked, source.unit);
  if (asked && source.unit && (!same || same.ten || same.two)) {
    fail("unit", `The column ${quote(source.header)} is not in ${quote(asked.typed)}. Leave the unit option out.`);
  }
  const declared = source.unit ?? asked;
  const bare = planOf(overlay(options, { unit: null }), context);
  const scaled = (quantity: Quantity): Measurement => (bare.scale ? readInput(toReading(quantity), bare) : quantity);

  function* quantities(): Generator<Quantity> {
    for (let row = 0; row < source.cells.length; row++) {
      const found = mergeRow(group, declared, row, context);
      if (found && !isFault(found)) yield found;
    }
  }
  function* measurements(): Generator<Measurement> {
    for (const quantity of quantities()) yield scaled(quantity);
  }

  // A unit that all the rows have in common goes in the heading, unless each row is to get its own prefix.
  const units = new Set(source.hasUnits || group.units ? [] : [declared?.typed]);
  if (!units.size) for (const { unit } of quantities()) if (units.add(unit?.typed).size > 1) break;
  const [only] = units;
  const uniform = units.size <= 1;
  const heading = withUnit(bare, uniform && only ? readUnit(only) : undefined);
  const lifted = uniform && (shared || bare.options.prefix === "none");
  const rule = shared && uniform ? shareExponent(measurements(), heading.rule) : undefined;
  if (shared && !uniform) context.report.info(`The units of ${quote(source.header)} differ, so it shares no exponent.`);
  const exponent = rule && exponentOfZero(rule);
  // A percent sign stays with its number.
  const titled = bare.rule.shift
    ? planOf(overlay(options, { notation: "fixed", unit: heading.unit?.typed ?? null }), context)
    : heading;

  return {
    name: source.name,
    scale: lifted ? scaleLabel(exponent, titled) : "",
    numeric: true,
    entry: (row) => {
      const found = mergeRow(group, declared, row, context);
      if (!found) return undefined;
      if (isFault(found)) {
        keep(found, row, context);
        return typedRow(group, row);
      }
      const plan = lifted ? bare : withUnit(bare, found.unit);
      const rounded = round(scaled(found), rule ?? plan.rule);
      return { rounded: rule ? { ...rounded, exponent: undefined } : rounded, plan };
    },
  };
}
