import { isFiniteDecimal } from "../decimal/decimal.js";
import { numbersOf } from "../decimal/measurement.js";
import type { Output, Spelling } from "../layout/spelling.js";
import type { Suffix } from "../layout/suffix.js";
import { layOutUnit, powerText } from "../layout/unit.js";
import { type Factor, factorsOf } from "../units/unit.js";
import { latex, latexSeparator } from "./latex.js";
import { latexText } from "./latex-text.js";
import { text } from "./text.js";

function macros({ base: { prefix, known }, power }: Factor): string | undefined {
  if (!known?.macro || prefix?.name === "") return undefined;
  const size = powerText([Math.abs(power[0]), power[1]]);
  const raised = { 1: "", 2: "\\squared", 3: "\\cubed" }[size] ?? `\\tothe{${size}}`;
  return `${power[0] < 0 ? "\\per" : ""}${prefix ? `\\${prefix.name}` : ""}\\${known.macro}${raised}`;
}

/**
 * `\num` and `\qty` for what siunitx 3.1 can read. The rest (unequal sides, labels, NaN, ranges) is LaTeX math around
 * `\num` and `\unit`. Grouping and padding are left to the document's `\sisetup`.
 */
export const siunitx: Output = (options) => {
  const math = latex(options);
  const { per, decimalSeparator } = options;
  const keys = (...settings: (string | false)[]): string => {
    const set = settings.filter(Boolean).join(",");
    return set && `[${set}]`;
  };
  const marker = decimalSeparator !== "." && `output-decimal-marker={${latexSeparator(decimalSeparator)}}`;
  const perMode = per !== "auto" && `per-mode=${per === "slash" ? "symbol" : per}`;

  /** As siunitx's macros where it has them all, and otherwise as literal math. */
  function unitArgument(suffix: Suffix): string {
    const { terms, prefix, percent } = suffix;
    const named = terms && !suffix.words && !suffix.unit?.ambiguous ? factorsOf(terms).map(macros) : [];
    if (!prefix && (!terms || (named.length && named.every(Boolean))))
      return (percent ? "\\percent" : "") + named.join("");
    const pieces = [percent ? "\\%" : "", latexText(prefix), layOutUnit(suffix, math, options)];
    return `\\text{\\ensuremath{${pieces.filter(Boolean).join("\\:")}}}`;
  }

  // siunitx reads bare digits, and sets its own marks.
  const separator = (typed: string): string => (typed === decimalSeparator ? "." : "");
  const argument: Spelling = { ...text(options), separator, text: () => "", plusMinus: " \\pm " };
  return {
    ...math,
    separator,
    blank: "",
    numeral: (digits) => [`\\num${keys(marker)}{`, digits, "}"],
    enclose: (whole) => ["\\ensuremath{", whole, "}"],
    command: {
      spelling: argument,
      takes: (rounded) =>
        numbersOf(rounded).every((number) => isFiniteDecimal(number) && !number.cut) &&
        (rounded.components ?? []).every(({ plus, minus, label }) => plus === minus && !label),
      unit: (suffix) => `\\unit${keys(perMode)}{${unitArgument(suffix)}}`,
      write: (number, suffix) => {
        const { base, exponent } = suffix;
        const unit = unitArgument(suffix);
        const settings = keys(
          marker,
          Boolean(unit) && perMode,
          base === 2 && exponent !== undefined && "exponent-base=2",
          options.sign === "always" && "retain-explicit-plus",
          options.negativeZero && "retain-negative-zero",
        );
        const power = exponent === undefined ? "" : ` e${exponent}`;
        return [unit ? "\\qty" : "\\num", settings, "{", number, power, "}", unit && `{${unit}}`];
      },
    },
  };
};
