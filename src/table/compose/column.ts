/** Makes a column of the sheet from a field: of text, of numbers as typed, or of rounded results. */
import { quote } from "../../base/error.js";
import { shift } from "../../decimal/arithmetic.js";
import { fromLiteral, topPlace } from "../../decimal/decimal.js";
import { hasSpread, type Measurement } from "../../decimal/measurement.js";
import { NEAR } from "../../decimal/scaled.js";
import { planForInput } from "../../engine/exact.js";
import { formatDouble, formatDoubles } from "../../engine/fast.js";
import { makePlan, type Plan } from "../../engine/plan.js";
import { layOutScale } from "../../engine/scale-label.js";
import type { Output } from "../../layout/spelling.js";
import type { OutputName } from "../../options/definitions.js";
import { type Layer, overlay, setsPrecision } from "../../options/layer.js";
import { resolve } from "../../options/resolve.js";
import { scaled } from "../../parse/input.js";
import { exponentOfZero } from "../../rounding/exponent.js";
import { largestNumber } from "../../rounding/place.js";
import { round } from "../../rounding/round.js";
import type { Rule } from "../../rounding/rule.js";
import { shareExponent } from "../../rounding/together.js";
import { readUnit } from "../../units/read.js";
import type { Unit } from "../../units/unit.js";
import { withMark } from "../describe/decimal-mark.js";
import { splitMarks } from "../describe/read-cell.js";
import type { Job } from "../job.js";
import { type Exact, type Field, isExact } from "../shape/results.js";
import type { Column, Entry, Scale, Text } from "./sheet.js";

/** How a format spells its numbers. */
export interface Target {
  readonly output: OutputName;
  /** Its own spelling, in place of that output's. */
  readonly spelling?: Output;
  /** Options that suit it, under the user's. */
  readonly defaults?: Layer | undefined;
}

export interface ColumnContext extends Job {
  readonly target: Target;
  readonly rows: number;
  readonly toText: (text: string) => Text;
}

type Cells = Pick<Column, "scale" | "numeric" | "entry" | "quick">;

/** A field's layer has the global defaults in it. The writer puts the delimiters around a cell, outside its padding. */
function planOf(layer: Layer, { target }: ColumnContext): Plan {
  return makePlan(
    resolve({ ...target.defaults, ...layer, output: target.output, mathDelimiters: false }),
    target.spelling,
  );
}

const withUnit = (plan: Plan, unit: Unit | undefined): Plan =>
  unit ? planForInput({ value: 0, unit: unit.typed }, plan) : plan;

const scaleOf = (exponent: number | undefined, plan: Plan): Scale | undefined =>
  layOutScale(exponent, plan) ? { exponent, plan } : undefined;

function* exactsOf({ at }: Field, { rows }: ColumnContext): Generator<Exact> {
  for (let row = 0; row < rows; row++) {
    const item = at(row);
    if (isExact(item)) yield item;
  }
}

/** Under a style, `auto` is decided once for a whole column: fixed, unless a row lies outside `fixedRange`. */
function withOneNotation(layer: Layer, measurements: Iterable<Measurement>): Layer {
  if (!layer.style || layer.notation !== "auto" || (layer.exponent ?? "auto") !== "auto") return layer;
  const [lowest, highest] = resolve(layer).fixedRange;
  for (const measurement of measurements) {
    const largest = largestNumber(measurement);
    if (largest && (topPlace(largest) < lowest || topPlace(largest) > highest))
      return { ...layer, notation: "scientific" };
  }
  return { ...layer, notation: "fixed" };
}

/** The options that change how a number looks, and none of its digits. */
const LOOKS = [
  "minusSign",
  "superscript",
  "product",
  "unityMantissa",
  "zeroExponent",
  "exponentStyle",
  "latexStyle",
  "perSymbol",
] as const;
const STYLED = ["style", "fixedRange", "locale", "groupSeparator", "fractionSeparator", "grouping"] as const;

/** Every digit stays. Only the separators follow the table's, so that one table has one decimal mark. */
function typedCells(field: Field, context: ColumnContext): Cells {
  const given = field.request.layer;
  const { decimalSeparator, per, unitSeparator, minusSign, style } = resolve(given);
  const taken = Object.entries(given).filter(([name]) =>
    [...LOOKS, ...(style ? STYLED : [])].some((each) => each === name),
  );
  const layer: Layer = { ...Object.fromEntries(taken), decimalSeparator, per, unitSeparator, negativeZero: true };
  const plan = planOf(
    style ? withOneNotation({ ...layer, notation: "auto" }, exactsOf(field, context)) : layer,
    context,
  );
  const lifted = { exponent: undefined, plan: withUnit(plan, field.unit) };
  const entry = (row: number): Entry => {
    const item = field.at(row);
    if (!isExact(item)) return item && context.toText(item.kept);
    const { marks, relation, unit } = item;
    const [text] = splitMarks(item.typed ?? "", field.source.reading?.lettered);
    const typed = withMark(text, ".", decimalSeparator).replace(/^-/, minusSign);
    const literal = fromLiteral(text.replace(/^[<>≤≥≈~]=? ?/, "").replace("−", "-"));
    if (!literal && !style && !field.best) return typed + (marks ?? "");
    if (!literal || style)
      return { rounded: round(item, plan.rule), plan: withUnit(plan, unit), marks, lifted: unit ? undefined : lifted };
    const power = /e([+-]?\d+)$/i.exec(text);
    const exponent = power ? Number(power[1]) : undefined;
    return {
      rounded: { value: shift(literal, -(exponent ?? 0)), components: undefined, relation, exponent },
      plan,
      typed,
      marks,
      lifted,
    };
  };
  return { scale: scaleOf(undefined, lifted.plan), numeric: true, entry };
}

/** The table's defaults lie under the global ones and the caller's. */
function withTableDefaults({ request: { layer, shared }, uncertain }: Field, { settings }: ColumnContext): Layer {
  const prefixed = (layer.prefix ?? "none") !== "none";
  const notation = prefixed ? "engineering" : shared ? "scientific" : uncertain ? "auto" : "fixed";
  const options = overlay(uncertain && !setsPrecision(layer) ? { notation, sigFigs: 2 } : { notation }, layer);
  // Below its value, an uncertainty needs all its digits.
  const stacked = settings.stack && options.uncertaintyStyle?.startsWith("parentheses");
  return {
    ...options,
    ...(stacked && { uncertaintyStyle: "plusMinus" }),
    ...(options.style && shared && options.notation === "auto" && { notation }),
  };
}

/** The unit that all the rows have in common; `null` where they have none in common. */
function commonUnit(field: Field, context: ColumnContext): Unit | undefined | null {
  if (!field.ownUnits) return field.unit;
  const units = new Set<string | undefined>();
  for (const { unit } of exactsOf(field, context)) if (units.add(unit?.typed).size > 1) return null;
  const [only] = units;
  return only ? readUnit(only) : undefined;
}

function quickOf({ literals, best }: Field, plan: Plan): Column["quick"] {
  if (!literals || !plan.fast || best) return undefined;
  const { value, spread } = literals;
  if (!spread) return (row) => formatDouble(value.near(row), plan, NEAR);
  return (row) => {
    const size = spread.near(row);
    return size > 0 ? formatDoubles(value.near(row), size, plan, NEAR) : undefined;
  };
}

function roundedCells(field: Field, context: ColumnContext): Cells {
  const { shared } = field.request;
  const given = withTableDefaults(field, context);
  const { scale: factor } = planOf({ ...given, unit: null }, context);
  const exactOf = (item: Exact): Measurement => (factor ? scaled(item, factor) : item);
  function* measurements(): Generator<Measurement> {
    for (const item of exactsOf(field, context)) yield exactOf(item);
  }
  const options = withOneNotation(given, measurements());
  const bare = planOf({ ...options, unit: null }, context);

  // A unit that all the rows have in common goes in the heading, unless each row is to get its own prefix.
  const unit = commonUnit(field, context);
  const heading = withUnit(bare, unit ?? undefined);
  const common = shared && unit !== null ? shareExponent(measurements(), heading.rule) : undefined;
  if (shared && !common)
    context.report.info(`The units of ${quote(field.source.header)} differ, so it shares no exponent.`);
  const exponent = common && exponentOfZero(common);
  const lifted = unit !== null && (shared || bare.options.prefix === "none") ? { exponent, plan: heading } : undefined;
  // A percent sign stays with its number.
  const titled = bare.rule.shift
    ? planOf({ ...options, notation: "fixed", unit: heading.unit?.typed ?? null }, context)
    : heading;

  /** What was typed is not in the column's new scale, and says so. */
  const ownScale = (kept: string): string => {
    const rescaled = exponent || factor || bare.rule.shift;
    if (!/\d/.test(kept) || (!rescaled && lifted)) return kept;
    return field.unit && !factor ? `${kept} ${field.unit.typed}` : rescaled ? `${kept} (unscaled)` : kept;
  };
  const entry = (row: number): Entry => {
    const item = field.at(row);
    if (!isExact(item)) return item && ownScale(item.kept);
    const plan = lifted ? bare : withUnit(bare, item.unit);
    const own = common ?? plan.rule;
    // A limit among uncertain values takes their figures.
    const rule: Rule =
      item.relation && field.uncertain && !hasSpread(item) ? { ...own, valueFigures: own.figures } : own;
    const exact = exactOf(item);
    const rounded = round(exact, rule);
    return {
      rounded: common ? { ...rounded, exponent: undefined } : rounded,
      plan,
      marks: item.marks,
      origin: { exact, rule },
      lifted,
    };
  };
  const quick = common || field.ownUnits ? undefined : quickOf(field, lifted ? bare : heading);
  return { scale: lifted && scaleOf(exponent, titled), numeric: true, entry, quick };
}

function textCells({ at }: Field, { toText }: ColumnContext): Cells {
  const entry = (row: number): Entry => {
    const item = at(row);
    return item && !isExact(item) ? toText(item.kept) : undefined;
  };
  return { scale: undefined, numeric: false, entry };
}

export function toColumn(field: Field, context: ColumnContext): Column {
  const cells = (field.kind === "text" ? textCells : field.kind === "typed" ? typedCells : roundedCells)(
    field,
    context,
  );
  const { placeholder } = field.request.layer;
  const entry = typeof placeholder === "string" ? (row: number): Entry => cells.entry(row) ?? placeholder : cells.entry;
  return {
    ...cells,
    entry,
    title: field.title && context.toText(field.title),
    span: field.span && context.toText(field.span),
  };
}
