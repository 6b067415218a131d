import type { Output } from "../layout/spelling.js";
import { symbolForm } from "./symbol.js";
import { text } from "./text.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export const escapeHtml = (typed: string): string => typed.replace(/[&<>"']/g, (found) => ENTITIES[found]);

// Where styles are stripped, the two sides stand one after the other, still raised and lowered.
const STACK =
  '<span style="display:inline-flex;flex-direction:column;vertical-align:.55em;line-height:1;margin-left:.15em">';

export const html: Output = (options) => ({
  ...text(options),
  text: escapeHtml,
  separator: escapeHtml,
  blank: "\u2007",
  sides: (upper, lower) => [`${STACK}<sup>`, upper, "</sup><sub>", lower, "</sub></span>"],
  ellipsis: "…",
  exponent: (base, exponent) =>
    `${escapeHtml(options.product)}${base}<sup>${String(exponent).replace("-", options.minusSign)}</sup>`,
  product: escapeHtml(options.product),
  raises: true,
  relation: escapeHtml,
  slash: escapeHtml(options.perSymbol),
  symbol: (atom) => {
    const { letters, subscript, italic } = symbolForm(atom);
    return (italic ? `<i>${letters}</i>` : escapeHtml(letters)) + (subscript && `<sub>${subscript}</sub>`);
  },
  power: (base, power) => `${base}<sup>${power.replace("-", options.minusSign)}</sup>`,
  times: escapeHtml(options.unitSeparator),
  unitSpace: escapeHtml(options.unitSpace),
});
