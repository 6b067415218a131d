import { fail } from "../base/error.js";

type Field = "fill" | "align" | "sign" | "symbol" | "zero" | "width" | "comma" | "precision" | "trim" | "type";

export type FormatSpecifierObject = { [Name in Field]?: string | number | boolean | undefined };

const toCount = (given: unknown): number | undefined => (given === undefined ? given : Number(given));
const written = (count: number | undefined, least: number, lead = ""): string =>
  count === undefined ? "" : lead + Math.max(least, count | 0);

/**
 * A specifier, taken apart. Its fields may be changed, and it may be given to `format`.
 *
 * @example
 * String(new FormatSpecifier({ type: "s", precision: 3 })); // " >-.3s"
 */
export class FormatSpecifier {
  declare fill: string;
  declare align: ">" | "<" | "^" | "=";
  declare sign: "-" | "+" | "(" | " ";
  declare symbol: "$" | "#" | "";
  declare zero: boolean;
  declare width: number | undefined;
  declare comma: boolean;
  declare precision: number | undefined;
  declare trim: boolean;
  /** It may also be `k`, which is left out here so that code typed for d3-format still compiles. */
  declare type: "e" | "f" | "g" | "r" | "s" | "%" | "p" | "b" | "o" | "d" | "x" | "X" | "c" | "" | "n";

  constructor({
    fill = " ",
    align = ">",
    sign = "-",
    symbol = "",
    zero,
    width,
    comma,
    precision,
    trim,
    type = "",
  }: FormatSpecifierObject) {
    Object.assign(this, {
      fill: `${fill}`,
      align: `${align}`,
      sign: `${sign}`,
      symbol: `${symbol}`,
      zero: !!zero,
      width: toCount(width),
      comma: !!comma,
      precision: toCount(precision),
      trim: !!trim,
      type: `${type}`,
    });
  }

  toString(): string {
    const { fill, align, sign, symbol, zero, width, comma, precision, trim, type } = this;
    return [
      fill,
      align,
      sign,
      symbol,
      zero ? 0 : "",
      written(width, 1),
      comma ? "," : "",
      written(precision, 0, "."),
      trim ? "~" : "",
      type,
    ].join("");
  }
}

const GRAMMAR =
  /^(?:(?<fill>.)?(?<align>[<=>^]))?(?<sign>[ (+-])?(?<symbol>[#$])?(?<zero>0)?(?<width>\d+)?(?<comma>,)?(?:\.(?<precision>\d+))?(?<trim>~)?(?<type>[%a-zA-Z])?$/;

/**
 * Reads `[[fill]align][sign][symbol][0][width][,][.precision][~][type]`.
 *
 * @example
 * formatSpecifier("$,.2f").precision; // 2
 */
export function formatSpecifier(specifier: string | FormatSpecifier): FormatSpecifier {
  return new FormatSpecifier(GRAMMAR.exec(`${specifier}`)?.groups ?? fail("spec", `invalid format: ${specifier}`));
}

// As in d3-format, a specifier is an instance of the function too.
formatSpecifier.prototype = FormatSpecifier.prototype;
