import { fail, quote } from "../base/error.js";
import { multiply, quotient, trim } from "../decimal/arithmetic.js";
import { type Decimal, isFiniteDecimal } from "../decimal/decimal.js";
import { hasSpread, type Measurement, mapNumbers, numbersOf } from "../decimal/measurement.js";
import { planFor, planIn } from "../engine/binding.js";
import { formatExactly } from "../engine/exact.js";
import { readExactly } from "../engine/read.js";
import { type Bounds, type Reading, toBoundedReading } from "../engine/reading.js";
import { isOpenEnded, layOutBody } from "../layout/layout.js";
import { type Markup, textOf } from "../layout/markup.js";
import { type Grouping, splitAtMark, writeDigits } from "../layout/numeral.js";
import { writeNumerals } from "../layout/numerals.js";
import type { Spelling } from "../layout/spelling.js";
import type { Options, ResolvedOptions } from "../options/definitions.js";
import { raised } from "../output/signs.js";
import { readArcseconds, whole } from "../parse/angle.js";
import { type Input, readInput } from "../parse/input.js";
import { readNumberSuffix } from "../parse/suffix.js";
import { censor } from "../rounding/restate.js";
import { round } from "../rounding/round.js";
import type { Rule } from "../rounding/rule.js";
import { findAtom } from "../units/symbols.js";

/** By the degrees that `parseAngle` gave, the arcseconds that it read. */
const readAs = /* @__PURE__ */ new WeakMap<Decimal, Decimal>();

const toArcseconds = (degrees: Decimal): Decimal => readAs.get(degrees) ?? trim(multiply(degrees, whole(3600)));

const divided = (number: Decimal, by: number): Decimal =>
  isFiniteDecimal(number)
    ? trim(quotient(number, whole(by), Math.min(number.exponent, 0) - 20), number.exponent)
    : number;

/** What follows the degrees or hours, the minutes, and the seconds. */
function signsOf(spelling: Spelling, options: ResolvedOptions): string[] {
  const { angle, output } = options;
  if (output === "ascii") return [...(angle === "hms" ? "hms" : `d'"`)];
  if (angle !== "hms") return Array.from("°′″", (symbol) => spelling.symbol({ symbol }));
  return output === "text" ? [..."ʰᵐˢ"] : Array.from("hms", (letter) => raised(letter, { spelling, options }));
}

/** A size in seconds, which is rounded already, as whole degrees, whole minutes and seconds. */
function sexagesimal({ digits, exponent }: Decimal, grouping: Grouping): string[] {
  const [units, fraction] = splitAtMark(digits, -exponent);
  const seconds = BigInt(units);
  const two = { ...grouping, pad: "0", width: 2 };
  return [
    writeDigits(String(seconds / 3600n), 0, grouping),
    writeDigits(String((seconds / 60n) % 60n), 0, two),
    writeDigits(String(seconds % 60n) + fraction, fraction.length, two),
  ];
}

/** The last place is one of the seconds. Unless something sets it, it is the units. */
function ruleFor(seconds: Measurement, rule: Rule): Rule {
  const asked = rule.decimals !== undefined || rule.step || hasSpread(seconds) || rule.valueFigures !== "all";
  const spreadStyle = rule.spreadStyle === "none" ? rule.spreadStyle : "absolute";
  return {
    ...rule,
    base: 10,
    stride: 0,
    shift: 0,
    count: false,
    censorBelow: undefined,
    censorAbove: undefined,
    spreadStyle,
    decimals: asked ? rule.decimals : 0,
  };
}

/**
 * Formats an angle that is given in degrees. `decimals` counts places of the seconds.
 *
 * @example
 * formatAngle(12.504194, { decimals: 1 }); // "12°30′15.1″"
 * formatAngle(12.504194, { angle: "hms" }); // "0ʰ50ᵐ01ˢ"
 */
export function formatAngle(degrees: Input | null | undefined, options?: Options | string): string {
  const given = planFor(options);
  // siunitx would drop the zero of 05′, so the digits are plain LaTeX.
  const plan = given.options.output === "siunitx" ? planIn("latex", given) : given;
  const { spelling, options: resolved, style } = plan;
  const { unit } = Object(degrees);
  if (unit && findAtom(String(unit))?.symbol !== "°")
    fail("unit", `An angle is given in degrees, not in ${quote(unit)}.`);
  if (resolved.template) fail("option", "A template has no fields for an angle. Leave it out.");
  const exact =
    (typeof degrees === "string" && readArcseconds(degrees, plan)) ||
    mapNumbers(censor(readInput(degrees, plan), plan.rule), toArcseconds);
  if (!isFiniteDecimal(exact.value)) return formatExactly(exact.value, given);
  const seconds = resolved.angle === "hms" ? mapNumbers(exact, (number) => divided(number, 15)) : exact;
  const rounded = round(seconds, ruleFor(seconds, plan.rule));

  const signs = signsOf(spelling, resolved);
  const concise = Boolean(rounded.components?.length) && !isOpenEnded(rounded, resolved);
  const secondSign = concise ? "" : signs[2];
  const sizes = writeNumerals(rounded, resolved, style.grouping);
  const numerals = numbersOf(rounded).map((number, index): Markup => {
    const fields =
      (index && !rounded.interval) || !isFiniteDecimal(number) ? [sizes[index]] : sexagesimal(number, style.grouping);
    return fields.map((field, at) => [spelling.numeral(field), at + 1 < fields.length ? signs[at] : secondSign]);
  });
  const inner: Spelling = {
    ...spelling,
    numeral: (spelled) => spelled,
    // The sign of the seconds is raised already.
    sides: (upper, lower, follows) => spelling.sides(upper, lower, follows === "value" ? "component" : follows),
  };
  return textOf(given.spelling.enclose([layOutBody(rounded, numerals, inner, resolved), concise ? signs[2] : ""]));
}

/**
 * Reads `12°30′15.1″`, `0h50m01s` or `12:30:15.1`, and gives degrees. Degrees that never end are cut off after 20
 * more places than were written, and `formatAngle` still knows them exactly.
 *
 * @example
 * Number(parseAngle("12:30:36").value); // 12.51
 */
export function parseAngle(text: string, options?: Options | string): Reading & Bounds {
  const plan = planFor(options);
  const exact = typeof text === "string" ? readArcseconds(text, plan) : undefined;
  if (!exact) return toBoundedReading(readExactly(text, plan, readNumberSuffix));
  const toDegrees = (arcseconds: Decimal): Decimal => {
    const degrees = divided(arcseconds, 3600);
    readAs.set(degrees, arcseconds);
    return degrees;
  };
  return toBoundedReading(mapNumbers(exact, toDegrees));
}
