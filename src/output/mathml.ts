import type { Output } from "../layout/spelling.js";
import { escapeHtml } from "./html.js";
import { symbolForm } from "./symbol.js";

/** MathML trims spaces, but not no-break ones. */
const content = (typed: string): string => escapeHtml(typed).replaceAll(" ", "\u00a0");
const text = (typed: string): string => typed && `<mtext>${content(typed)}</mtext>`;
const tight = (operator: string): string => `<mo lspace="0" rspace="0">${content(operator)}</mo>`;
const space = (typed: string): string => (typed === " " ? '<mspace width="0.1667em"></mspace>' : text(typed));

function raised(base: string, power: string): string {
  const size = `<mn>${power.replace("-", "")}</mn>`;
  return `<msup>${base}${power[0] === "-" ? `<mrow>${tight("−")}${size}</mrow>` : size}</msup>`;
}

const product = (sign: string): string => `<mo>${content(sign.trim())}</mo>`;

export const mathml: Output = (options) => ({
  text,
  separator: (typed) => content(typed.replace(" ", "\u202f")),
  blank: "\u2007",
  numeral: (digits) => ["<mn>", digits, "</mn>"],
  minus: tight("−"),
  plus: tight("+"),
  plusMinus: options.plusMinusSpace ? "<mo>±</mo>" : tight("±"),
  // The empty base gives the scripts the height of a digit to stand by.
  sides: (upper, lower) => [
    '<msubsup><mspace width="0.05em" height="0.7em"></mspace><mrow>',
    lower,
    "</mrow><mrow>",
    upper,
    "</mrow></msubsup>",
  ],
  brackets: (inner) => ['<mrow><mo stretchy="false">(</mo>', inner, '<mo stretchy="false">)</mo></mrow>'],
  squareBrackets: (inner) => ['<mrow><mo stretchy="false">[</mo>', inner, '<mo stretchy="false">]</mo></mrow>'],
  relation: tight,
  product: product(options.product),
  raises: true,
  item: (inner) => inner,
  infinity: '<mi mathvariant="normal">∞</mi>',
  ellipsis: tight("…"),
  exponent: (base, exponent) => product(options.product) + raised(`<mn>${base}</mn>`, String(exponent)),
  symbol: (atom) => {
    const { letters, subscript, italic } = symbolForm(atom);
    const symbol = `<mi${italic ? "" : ' mathvariant="normal"'}>${content(letters)}</mi>`;
    return subscript ? `<msub>${symbol}${text(subscript)}</msub>` : symbol;
  },
  power: raised,
  times: space(options.unitSeparator),
  slash: options.perSymbol === "/" ? tight("/") : text(options.perSymbol),
  fraction: (above, below) => `<mfrac><mrow>${above}</mrow><mrow>${below}</mrow></mfrac>`,
  unitSpace: space(options.unitSpace),
  enclose: (whole) => ['<math xmlns="http://www.w3.org/1998/Math/MathML">', whole, "</math>"],
});
