/** Sign, symbols, groups and padding: what a locale and a specifier put around the digits. */
import { cached } from "../base/cache.js";
import { joined, splitAtMark } from "../layout/numeral.js";
import { prefixExponentOf } from "./precision.js";
import { type FormatSpecifier, formatSpecifier } from "./specifier.js";
import { prefixOf, typeWriter, type Write } from "./types.js";

/** One of d3-format's locale definitions. */
export interface FormatLocaleDefinition {
  decimal?: string | undefined;
  thousands?: string | undefined;
  /** The sizes of the groups from the mark leftwards, again and again. */
  grouping?: number[] | undefined;
  /** What stands before a sum of money, and what after. */
  currency?: [string, string] | string[] | undefined;
  numerals?: string[] | undefined;
  percent?: string | undefined;
  minus?: string | undefined;
  nan?: string | undefined;
}

type NumberFormat = (value: number | { valueOf(): number }) => string;

export interface FormatLocaleObject {
  format(specifier: string | FormatSpecifier): NumberFormat;
  formatPrefix(specifier: string | FormatSpecifier, value: number): NumberFormat;
}

/** Groups `digits` from the right, and stops once `room` columns are full. A separator counts as one. */
function grouped(digits: string, sizes: readonly number[], separator: string, room = Infinity): string {
  let text = "";
  for (let end = digits.length, turn = 0, used = 0; end > 0 && used <= room; turn++) {
    const size = Math.max(Math.min(sizes[turn % sizes.length] || end, room - used), 1);
    const group = digits.slice(Math.max(end - size, 0), end);
    text = turn ? group + separator + text : group;
    end -= size;
    used += size + 1;
  }
  return text;
}

/** By length, each count of up to three digits, with its zeros, between `lead` and `end`. */
const runsIn = /* @__PURE__ */ cached((lead: string) =>
  cached((end: string) =>
    [1, 10, 100, 1000].map((length) => Array.from({ length }, (_, count) => lead + `${count + length}`.slice(1) + end)),
  ),
);

/** A table of fractions with the whole digits before them that make three. It saves a join where digits are not grouped. */
const widened = /* @__PURE__ */ cached((fractions: readonly string[]) =>
  Array.from(
    { length: 1000 },
    (_, count) => `${((count + 1000) / fractions.length) | 0}`.slice(1) + fractions[count % fractions.length],
  ),
);

const LEADING = /* @__PURE__ */ Array.from({ length: 1000 }, (_, count) => `${count}`);

/** A count below 10^15, from the tables of its last digits and of its groups. JavaScript's own conversion is slower. */
function digitsOf(count: number, last: readonly string[], groups: readonly string[]): string {
  const above = Math.floor(count / last.length);
  let text = last[(count - above * last.length) | 0];
  if (above > 2e9) return digitsOf(above, groups, groups) + text;
  // Dividing a 32-bit integer by a constant compiles to a multiplication.
  let rest = above | 0;
  for (; rest > 999; rest = (rest / 1000) | 0) text = groups[rest % 1000] + text;
  return LEADING[rest] + text;
}

/**
 * `format` and `formatPrefix` for a locale.
 *
 * @example
 * formatLocale({ decimal: ",", thousands: ".", grouping: [3] }).format(",.1f")(1234.5); // "1.234,5"
 */
export function formatLocale(definition: FormatLocaleDefinition): FormatLocaleObject {
  const {
    decimal = ".",
    thousands,
    grouping,
    currency = ["", ""],
    numerals,
    percent = "%",
    minus = "−",
    nan = "NaN",
  } = definition;

  /** With `exponent`, the numbers are fixed, and stand under that SI prefix. */
  function make(given: string | FormatSpecifier, exponent?: number): NumberFormat {
    const specifier = formatSpecifier(given);
    const { sign, symbol, width = 0 } = specifier;
    const typed = exponent === undefined ? specifier.type : "f";
    const untyped = !/[%bcdefgknoprsxX]/.test(typed);
    const type = untyped || typed === "n" ? "g" : typed;
    const zero = specifier.zero || (specifier.fill === "0" && specifier.align === "=");
    const { fill, align } = zero ? { fill: "0", align: "=" } : specifier;
    const sizes =
      (specifier.comma || typed === "n") && thousands !== undefined && grouping?.length ? grouping : undefined;
    const separator = sizes ? `${thousands}` : "";
    const threes = !sizes || (!zero && sizes.every((size) => size === 3));
    const counted = /[gkprs]/.test(type) ? 1 : 0;
    const precision = Math.min(Math.max(specifier.precision ?? (untyped ? 12 : 6), counted), 20 + counted);
    const shifted = /[%p]/.test(type);
    const before = symbol === "$" ? currency[0] : symbol && /[boxX]/.test(type) ? `0${type.toLowerCase()}` : "";
    const after = (symbol === "$" ? currency[1] : shifted ? percent : "") + prefixOf(exponent ?? 0);
    const plus = (sign === "+" || sign === " " ? sign : "") + before;
    const [negativeLead, negativeEnd] = sign === "(" ? [sign + before, `${after})`] : [minus + before, after];

    /** `whole` is grouped already if it is to be grouped in threes. */
    function padded(lead: string, whole: string, rest: string): string {
      let digits = sizes && !threes && !zero ? grouped(whole, sizes, separator) : whole;
      let padding = width ? fill.repeat(Math.max(width - lead.length - digits.length - rest.length, 0)) : "";
      if (sizes && zero)
        [digits, padding] = [
          grouped(padding + digits, sizes, separator, padding ? width - rest.length : undefined),
          "",
        ];
      const left = align === ">" ? padding.length : align === "^" ? padding.length >> 1 : 0;
      const text =
        !padding || align === "="
          ? lead + padding + digits + rest
          : padding.slice(0, left) + lead + digits + rest + padding.slice(left);
      return numerals ? text.replace(/\d/g, (digit) => numerals[Number(digit)]) : text;
    }

    const bare = threes && !width && !numerals;
    const signed = (whole: string, rest: string, negative: boolean): string => {
      const lead = negative ? negativeLead : plus;
      const end = joined(rest, negative ? negativeEnd : after);
      return bare ? joined(joined(lead, whole), end) : padded(lead, whole, end);
    };
    const groups = runsIn(separator)("")[3];
    const [marked, ended] = ["", after].map(runsIn(`${decimal}`));
    const wide = separator ? ended : ended.map(widened);
    const inThrees = (whole: string): string => (sizes && threes ? grouped(whole, sizes, separator) : whole);
    const write: Write = (digits, decimals, tail, negative) => {
      // Only an explicit plus keeps the minus of a number that was rounded to zero.
      const shown = negative && (sign === "+" || (digits !== 0 && digits !== "0"));
      if (bare && typeof digits === "number" && decimals >= 0 && decimals < 4) {
        if (decimals && !negative && !tail)
          return joined(plus, digitsOf(digits, (digits > 999 ? wide : ended)[decimals], groups));
        const text =
          decimals || digits > 999
            ? digitsOf(digits, decimals ? marked[decimals] : groups, groups)
            : LEADING[digits | 0];
        return signed(text, tail, shown);
      }
      const [whole, fraction] = splitAtMark(`${digits}`, decimals);
      return signed(inThrees(whole), (fraction && decimal + fraction) + tail, shown);
    };
    const writeFinite = typeWriter(type, precision, specifier.trim || untyped, exponent ?? (shifted ? -2 : 0), write);

    const numeric = type !== "c" && !Number.isNaN(exponent);
    const formatOne: NumberFormat = (value) => {
      if (numeric && typeof value === "number" && value > 0 && value < Infinity) return writeFinite(value, false);
      if (type === "c") return padded(before, "", `${value}${after}`);
      const number = Number.isNaN(exponent) ? Number.NaN : Number(value);
      const negative = number < 0 || Object.is(number, -0);
      if (Number.isFinite(number)) return writeFinite(Math.abs(number), negative);
      const word = Number.isNaN(number) ? `${nan}` : type === "d" ? "∞" : type === "X" ? "INFINITY" : "Infinity";
      // In another base, letters are digits.
      return /[boxX]/.test(type) ? signed(inThrees(word), "", negative) : signed("", word, negative);
    };
    formatOne.toString = () => `${specifier}`;
    return formatOne;
  }

  return {
    format: (specifier) => make(specifier),
    formatPrefix: (specifier, value) => make(specifier, prefixExponentOf(value)),
  };
}
