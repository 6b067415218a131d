import { textOf } from "../layout/markup.js";
import type { Output } from "../layout/spelling.js";
import { symbolForm } from "./symbol.js";

/** The inside of a Typst string. */
export const typstString = (typed: string): string => typed.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, " ");

/**
 * Typst shows the spaces around a string, and sets a formula that starts and ends with one as a display. So spaces stand
 * only around keywords. The class keeps a sign such as · from being spaced as an operator.
 */
function text(typed: string): string {
  const upright = typed && `upright("${typstString(typed)}")`;
  return /^[^\p{L} ]$/u.test(typed) ? `class("normal", ${upright})` : upright;
}
const space = (typed: string): string => (typed === " " ? " thin " : text(typed));

export const typst: Output = (options) => {
  const dollar = options.mathDelimiters ? "$" : "";
  const { decimalSeparator, groupSeparator, fractionSeparator, padDigits, padMatching } = options;
  const bare =
    decimalSeparator === "." &&
    !groupSeparator &&
    !fractionSeparator &&
    padDigits === 1 &&
    !padMatching &&
    options.leadingZero;
  const sign = options.product.trim();
  const product = ` ${sign === "×" ? "times" : `class("binary", upright("${typstString(sign)}"))`} `;
  return {
    text,
    separator: (typed) => typstString(typed.replace(" ", "\u2009")),
    blank: "\u2007",
    numeral: (digits) => (bare ? digits : ['class("normal", "', digits, '")']),
    minus: "-",
    plus: "+",
    plusMinus: options.plusMinusSpace ? " plus.minus " : 'class("normal", plus.minus)',
    sides: (upper, lower, follows) => [
      follows === "value" ? "^(" : follows === "opening" ? "zws^(" : " thin zws^(",
      upper,
      ")_(",
      lower,
      ")",
    ],
    // Escaped, they keep their size, and are never taken for a call or dropped from a fraction.
    brackets: (inner) => ["\\(", inner, "\\)"],
    squareBrackets: (inner) => ["\\[", inner, "\\]"],
    relation: (relation) => `class("normal", ${relation})`,
    product,
    raises: true,
    item: (inner) => (textOf(inner).match(/^[+-]/) ? ['class("normal", ', inner, ")"] : inner),
    infinity: "∞",
    ellipsis: "…",
    exponent: (base, exponent) => `${product}${base}^(${exponent})`,
    symbol: (atom) => {
      const { letters, subscript, italic } = symbolForm(atom);
      return (italic ? `italic(${letters})` : text(letters)) + (subscript && `_upright("${subscript}")`);
    },
    power: (base, power) => `${base}^(${power.replace("/", "\\/")})`,
    times: space(options.unitSeparator),
    slash: options.perSymbol === "/" ? "\\/" : text(options.perSymbol),
    fraction: (above, below) => `frac(${above}, ${below})`,
    unitSpace: space(options.unitSpace),
    enclose: (whole) => [dollar, whole, dollar],
  };
};
