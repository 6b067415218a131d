import { raise } from "../base/power.js";
import { exponentDigits } from "../layout/numeral.js";
import type { Output } from "../layout/spelling.js";
import { symbolText } from "./symbol.js";

export const same = <Value>(value: Value): Value => value;

export const caretPower = (base: string, power: string): string =>
  power.includes("/") ? `${base}^(${power})` : `${base}^${power}`;

export const text: Output = (options) => {
  const { minusSign, product } = options;
  const gap = options.plusMinusSpace ? " " : "";
  return {
    text: same,
    separator: same,
    blank: " ",
    numeral: same,
    minus: minusSign,
    plus: "+",
    plusMinus: `${gap}±${gap}`,
    sides: (upper, lower, follows) => [follows === "opening" ? "" : gap, upper, gap, lower],
    brackets: (inner) => ["(", inner, ")"],
    squareBrackets: (inner) => ["[", inner, "]"],
    relation: same,
    item: same,
    infinity: options.uppercase ? "INF" : "inf",
    ellipsis: "...",
    exponent: (base, exponent) => {
      if (options.superscript) return product + base + raise(exponent);
      const letter = (base === 2 ? "bB" : "eE")[Number(options.uppercase)];
      // After a b, only the sign tells an exponent from the barn.
      const short = (base === 2 && exponent >= 0 ? "+" : "") + exponent;
      const digits = options.exponentStyle === "short" ? short : exponentDigits(exponent);
      return letter + digits.replace("-", minusSign);
    },
    product,
    raises: options.superscript,
    symbol: symbolText,
    power: (base, power) => (power.includes("/") ? caretPower(base, power) : base + raise(power)),
    times: options.unitSeparator,
    slash: options.perSymbol,
    unitSpace: options.unitSpace,
    enclose: same,
  };
};
