import { textOf } from "../layout/markup.js";
import type { Output } from "../layout/spelling.js";
import { latexText } from "./latex-text.js";
import { symbolForm } from "./symbol.js";
import { text } from "./text.js";

const PRODUCTS: Readonly<Record<string, string>> = { "×": "\\times", x: "\\times", "·": "\\cdot", "⋅": "\\cdot" };

/** Braces keep a comma from being spaced as punctuation. */
export const latexSeparator = (typed: string): string =>
  typed === "." ? typed : typed === "," ? "{,}" : latexText(typed);

export const latex: Output = (options) => {
  const dollar = options.mathDelimiters ? "$" : "";
  return {
    ...text(options),
    text: latexText,
    separator: latexSeparator,
    blank: "\\phantom{0}",
    plusMinus: options.plusMinusSpace ? "\\:\\pm\\:" : "\\pm",
    sides: (upper, lower, follows) => [follows === "value" ? "^{" : "\\,{}^{", upper, "}_{", lower, "}"],
    item: (inner) => (textOf(inner).match(/^[+-]/) ? ["{", inner, "}"] : inner),
    infinity: "\\infty",
    ellipsis: "\\ldots",
    exponent: (base, exponent) =>
      `${PRODUCTS[options.product.trim()] ?? latexText(options.product)}${base}^{${exponent}}`,
    symbol: (atom) => {
      const { letters, subscript, italic } = symbolForm(atom);
      return (italic && letters !== "ħ" ? letters : latexText(letters)) + (subscript && `_{${latexText(subscript)}}`);
    },
    // A symbol such as ° is a superscript already.
    power: (base, power) => `${base.includes("{}^") ? `{${base}}` : base}^{${power}}`,
    times: options.unitSeparator === " " ? "\\," : latexText(options.unitSeparator),
    fraction: (above, below) => `\\frac{${above}}{${below}}`,
    unitSpace: latexText(options.unitSpace),
    enclose: (whole) => [dollar, whole, dollar],
  };
};
