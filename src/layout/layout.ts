/** The one layout: sign, value, uncertainty, exponent and unit, put in order. */
import { type Decimal, isFiniteDecimal, isZero } from "../decimal/decimal.js";
import type { Measurement } from "../decimal/measurement.js";
import type { ResolvedOptions } from "../options/definitions.js";
import { isGroup } from "../units/unit.js";
import { type Markup, part } from "./markup.js";
import type { Spelling } from "./spelling.js";
import type { Suffix } from "./suffix.js";
import { layOutUnit } from "./unit.js";

export const NO_SIGN = 0;
export const MINUS = 1;
export const PLUS = 2;
export const BLANK = 3;

/** `signless` is for zero and NaN. */
export function signOf(negative: boolean, signless: boolean, options: ResolvedOptions): number {
  if (negative && (!signless || options.negativeZero)) return MINUS;
  if (options.sign === "negative") return NO_SIGN;
  return options.sign === "always" && !signless ? PLUS : BLANK;
}

export const signOfDecimal = (value: Decimal, options: ResolvedOptions): number =>
  signOf(value.negative, isZero(value) || value.digits === "NaN", options);

export function layOutSign(value: Decimal, spelling: Spelling, options: ResolvedOptions): Markup {
  const signs = ["", part("minusSign", spelling.minus), part("plusSign", spelling.plus), spelling.text(" ")];
  return signs[signOfDecimal(value, options)];
}

export function layOutNumber(number: Decimal, numeral: Markup, spelling: Spelling, options: ResolvedOptions): Markup {
  if (number.digits === "NaN") return part("nan", spelling.text(options.uppercase ? "NAN" : "nan"));
  if (!isFiniteDecimal(number)) return part("infinity", spelling.infinity);
  return [spelling.numeral(numeral), number.cut ? spelling.ellipsis : ""];
}

/** The signed value and its uncertainty. `numerals` stand for `numbersOf(rounded)`. */
export function layOutBody(
  { value, components = [] }: Measurement,
  numerals: readonly Markup[],
  spelling: Spelling,
  options: ResolvedOptions,
): Markup {
  let slot = 0;
  const next = (number: Decimal): Markup => layOutNumber(number, numerals[slot++], spelling, options);
  const concise = options.uncertaintyStyle !== "plusMinus";
  const pieces = [layOutSign(value, spelling, options), next(value)];
  for (const [index, { plus, minus, label }] of components.entries()) {
    const upper = next(plus);
    const follows = concise ? "opening" : index ? "component" : "value";
    const size =
      minus === plus
        ? [concise ? "" : part("plusMinus", spelling.plusMinus), upper]
        : spelling.sides(
            [part("plusSign", spelling.plus), upper],
            [part("minusSign", spelling.minus), next(minus)],
            follows,
          );
    const name = part("label", spelling.text(label));
    const labelled = label ? [size, spelling.text(" "), concise ? name : spelling.brackets(name)] : size;
    pieces.push(concise ? spelling.brackets(labelled) : labelled);
  }
  return pieces;
}

/** Whether a suffix could be taken for that of the last number alone. */
export const isOpenEnded = ({ components }: Measurement, options: ResolvedOptions): boolean =>
  Boolean(components?.length) && options.uncertaintyStyle === "plusMinus";

export const isEmpty = ({ exponent, percent, prefix, terms }: Suffix): boolean =>
  exponent === undefined && !percent && !prefix && !terms;

export function layOutSuffix(suffix: Suffix, spelling: Spelling, options: ResolvedOptions): Markup {
  const { exponent, prefix, terms, words } = suffix;
  const first = terms?.[0];
  const angle = first && !words && !first.divided && !isGroup(first.base) && /^[°′″]$/.test(first.base.symbol);
  return [
    exponent === undefined ? "" : part("exponent", spelling.exponent(suffix.base, exponent)),
    suffix.percent ? part("percentSign", spelling.symbol({ symbol: "%" })) : "",
    prefix ? [spelling.unitSpace, part("prefix", spelling.text(prefix))] : "",
    terms && (!angle || spelling.spacedAngles) ? (prefix ? spelling.text(" ") : spelling.unitSpace) : "",
    part("unit", layOutUnit(suffix, spelling, options)),
  ];
}

export function layOut(
  rounded: Measurement,
  numerals: readonly Markup[],
  suffix: Suffix,
  spelling: Spelling,
  options: ResolvedOptions,
): Markup {
  const { command } = spelling;
  if (command?.takes(rounded)) {
    return command.write(layOutBody(rounded, numerals, command.spelling, options), suffix);
  }
  const body = layOutBody(rounded, numerals, spelling, options);
  const wordEnds = !isFiniteDecimal(rounded.value) && !rounded.components?.length;
  const bracketed = isOpenEnded(rounded, options)
    ? !isEmpty(suffix)
    : wordEnds && (suffix.exponent !== undefined || suffix.percent);
  return spelling.enclose([bracketed ? spelling.brackets(body) : body, layOutSuffix(suffix, spelling, options)]);
}
