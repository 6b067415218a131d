import { isSmaller, timesPowerOfTwo, trim, withSign } from "../decimal/arithmetic.js";
import { type Decimal, hasMagnitude, isFiniteDecimal, topPlace, ZERO } from "../decimal/decimal.js";
import { alone } from "../decimal/measurement.js";
import { MODES, roundAt } from "../decimal/round.js";
import { subtract } from "../decimal/subtract.js";
import { bind } from "../engine/binding.js";
import { spell } from "../engine/exact.js";
import { globals } from "../engine/globals.js";
import type { Plan } from "../engine/plan.js";
import { layOutScale } from "../engine/scale-label.js";
import { layOut } from "../layout/layout.js";
import { type Markup, textOf } from "../layout/markup.js";
import { writeNumerals } from "../layout/numerals.js";
import { suffixFor } from "../layout/suffix.js";
import { splitOptions } from "../options/extras.js";
import { type Layer, overDefaults, overlay, setsPrecision } from "../options/layer.js";
import type { Numeric } from "../parse/input.js";
import { exponentOfZero } from "../rounding/exponent.js";
import { round } from "../rounding/round.js";
import type { Rule } from "../rounding/rule.js";
import { shareExponent } from "../rounding/together.js";
import { isGroup } from "../units/unit.js";
import { AXIS_OPTIONS, type AxisOptions } from "./options.js";
import { eachWithoutNoise, looksLogarithmic, lowestPlace, readTick, readTicks, withoutNoise } from "./ticks.js";

export interface Axis {
  readonly labels: string[];
  /** The shared power of ten, or of two in binary notation. It is 0 where each tick has its own. */
  readonly exponent: number;
  /** The prefix that stands for `exponent`, or "". */
  readonly prefix: string;
  /** Labels one more value the same way. It reads one argument, so it suits any chart's tick callback. */
  readonly format: (value: Numeric) => string;
  /** Such as `Frequency (GHz)`; "" unless the `title` option is given. */
  readonly title: string;
  /** What was taken from each tick before it was labelled; 0 unless the `offset` option is set. */
  readonly offset: number;
  /** The offset as it is to be added to the labels, such as `+1 GHz`; or "". */
  readonly offsetLabel: string;
}

/** A binary prefix is given up for a smaller one where the labels would need more decimals than this. */
const MOST_BINARY_DECIMALS = 3;

/** The rule with one exponent for all the ticks, and, unless `asked`, the fewest decimals that show each in full. */
function ruleFor(ticks: readonly Decimal[], given: Rule, asked: boolean): Rule {
  if (asked) return shareExponent(ticks.map(alone), given);
  const whole: Rule = { ...given, valueFigures: "all", decimals: undefined, step: undefined, mode: MODES.halfEven };
  const rule = shareExponent(ticks.map(alone), whole);
  let exponent = exponentOfZero(rule) ?? 0;
  if (rule.base === 10)
    return { ...rule, decimals: Math.max(0, exponent - rule.shift - (lowestPlace(ticks) ?? Infinity)) };
  const decimalsAt = (power: number): number =>
    Math.max(0, -(lowestPlace(ticks.map((tick) => timesPowerOfTwo(tick, -power))) ?? 0));
  while (given.exponent === "auto" && exponent > 0 && decimalsAt(exponent) > MOST_BINARY_DECIMALS)
    exponent -= rule.stride;
  return { ...rule, exponent, decimals: decimalsAt(exponent) };
}

/** The digits of the largest tick that lie above the span of all. In binary notation, the first tick. */
function commonOffset(ticks: readonly Decimal[], base: number): Decimal {
  const largest = ticks.reduce((most, tick) => (isSmaller(most, tick) ? tick : most), ZERO);
  const distances = ticks.map((tick) => subtract(largest, tick)).filter(hasMagnitude);
  if (!distances.length) return ZERO;
  const offset = roundAt(largest, Math.max(...distances.map(topPlace)) + 1, MODES.trunc);
  if (!hasMagnitude(offset) || ticks.some((tick) => tick.negative !== largest.negative)) return ZERO;
  return base === 2 ? ticks[0] : trim(offset);
}

function prefixOf(exponent: number, plan: Plan): string {
  const suffix = suffixFor(plan, exponent);
  const first = suffix.terms?.[0].base;
  const merged = plan.table && suffix.exponent === undefined && first && !isGroup(first) ? first.prefix : undefined;
  return suffix.prefix || (merged && (suffix.words ? merged.name : merged.symbol)) || "";
}

/** `name − offset (scale)`, each part only where there is one. */
function titleOf(name: string, offset: Decimal, scale: string, plan: Plan): string {
  const { spelling, options, style } = plan;
  const pieces: Markup[] = name ? [spelling.text(name)] : [];
  if (hasMagnitude(offset)) {
    const rounded = round(alone(withSign(offset, false)), ruleFor([offset], plan.rule, false));
    const inner = { ...spelling, enclose: (whole: Markup): Markup => whole };
    const numerals = writeNumerals(rounded, options, style.grouping);
    pieces.push(
      offset.negative ? spelling.plus : spelling.minus,
      layOut(rounded, numerals, suffixFor(plan, rounded.exponent), inner, options),
    );
  }
  if (scale) pieces.push(pieces.length ? spelling.brackets(scale) : scale);
  return pieces.length ? textOf(spelling.enclose(pieces.map(textOf).join(spelling.text(" ")))) : "";
}

/**
 * Labels for the ticks of an axis: one shared exponent, and the fewest decimals that show every tick truly.
 *
 * @example
 * const { labels, title } = axis([1.1e6, 1.2e6, 1.3e6], { prefix: "symbol", unit: "Hz", title: "Frequency" });
 * labels; // ["1.1", "1.2", "1.3"]
 * title; // "Frequency (MHz)"
 */
export function axis(ticks: Iterable<Numeric>, options?: AxisOptions | string): Axis {
  const [own, given] = splitOptions(AXIS_OPTIONS, options);
  const set = overDefaults(globals.defaults, given);
  const layer = overlay(set.prefix && set.prefix !== "none" ? { notation: "engineering" } : {}, set);
  const planWith = (changes: Layer): Plan => bind(overlay(layer, changes)).plan;
  const plan = planWith({});
  const read = readTicks(ticks, plan);
  const separately = eachWithoutNoise(read);
  const logarithmic = own.logarithmic ?? looksLogarithmic(separately);
  const cleaned = logarithmic ? separately : withoutNoise(read);
  const offset = own.offset && !logarithmic ? commonOffset(cleaned, plan.rule.base) : ZERO;
  const relative = (tick: Decimal): Decimal =>
    offset !== ZERO && isFiniteDecimal(tick) ? subtract(tick, offset) : tick;

  const lifted = own.title !== undefined;
  const shown = lifted ? planWith({ unit: null, ...(!logarithmic && { notation: "fixed", exponent: "auto" }) }) : plan;
  const asked = setsPrecision({ ...overDefaults({}, given), uncertaintySigFigs: undefined });
  const shared = logarithmic ? undefined : ruleFor(cleaned.map(relative), plan.rule, asked);
  const exponent = (shared && exponentOfZero(shared)) ?? 0;
  const label = (tick: Decimal): string => {
    const rounded = round(alone(relative(tick)), shared ?? ruleFor([tick], shown.rule, asked));
    return spell(lifted && shared ? { ...rounded, exponent: undefined } : rounded, shown);
  };
  const scaled = logarithmic && plan.rule.shift ? planWith({ notation: "fixed" }) : plan;
  return {
    labels: cleaned.map(label),
    exponent,
    prefix: shared ? prefixOf(exponent, plan) : "",
    format: (value) => {
      const tick = readTick(value, plan);
      const known = read.exact.findIndex((each) => String(each) === String(tick));
      return label(
        cleaned[known] ?? (shared || !isFiniteDecimal(tick) ? tick : eachWithoutNoise(readTicks([value], plan))[0]),
      );
    },
    title: own.title === undefined ? "" : titleOf(own.title, offset, layOutScale(exponent, scaled), plan),
    offset: Number(offset),
    offsetLabel:
      offset === ZERO
        ? ""
        : spell(round(alone(offset), ruleFor([offset], plan.rule, false)), planWith({ sign: "always" })),
  };
}
