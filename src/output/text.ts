import { raise } from "../base/power.js";
import { exponentDigits } from "../layout/numeral.js";
import type { Output } from "../layout/spelling.js";
import { symbolText } from "./symbol.js";

export const same = <Value>(value: Value): Value => value;

export const caretPower = (base: string, power: string): string =>
  power.includes("/") ? `${base}^(${power})` : `${base}^${power}`;

export const text: Output = (options) => {
  const gap = options.plusMinusSpace ? " " : "";
  return {
    text: same,
    separator: same,
    blank: " ",
    numeral: same,
    minus: "-",
    plus: "+",
    plusMinus: `${gap}±${gap}`,
    sides: (upper, lower, follows) => [follows === "opening" ? "" : gap, upper, gap, lower],
    brackets: (inner) => ["(", inner, ")"],
    item: same,
    infinity: options.uppercase ? "INF" : "inf",
    ellipsis: "...",
    exponent: (base, exponent) => {
      if (options.superscript) return options.product + base + raise(exponent);
      const letter = (base === 2 ? "bB" : "eE")[Number(options.uppercase)];
      return letter + exponentDigits(exponent);
    },
    symbol: symbolText,
    power: (base, power) => (power.includes("/") ? caretPower(base, power) : base + raise(power)),
    times: options.unitSeparator,
    slash: "/",
    unitSpace: options.unitSpace,
    enclose: same,
  };
};
