/** Sign, grouping and padding: what Python puts around the digits of any type. */
import { type Grouping, joined, type NumeralStyle, numeralStyle, writeCount, writeDigits } from "../layout/numeral.js";
import { type LocaleStyle, NO_LOCALE } from "../options/locale.js";
import type { ParsedSpec } from "./spec.js";

export interface Field {
  readonly fill: string;
  readonly align: string;
  readonly width: number;
  /** The sign of a number that is not negative. */
  readonly plus: string;
  /** The padding is zeros that are grouped like digits. */
  readonly zeros: boolean;
  readonly style: NumeralStyle;
}

export function fieldFor(spec: ParsedSpec, numeric: boolean, locale?: LocaleStyle): Field {
  const fill = spec.fill || (spec.zero ? "0" : " ");
  const align = spec.align || (numeric ? (spec.zero && !spec.fill ? "=" : ">") : "<");
  const separators = locale ?? { ...NO_LOCALE, group: spec.grouping };
  return {
    fill,
    align,
    width: spec.width ?? 0,
    plus: spec.sign === "-" ? "" : spec.sign,
    zeros: fill === "0" && align === "=",
    style: numeralStyle({ ...separators, fractionGroup: spec.fractionGrouping, joinLast: false, width: 1, pad: "0" }),
  };
}

/** Pads to the field's width in code points. `=` alignment pads between `lead` and `body`. */
export function pad(lead: string, body: string, { fill, align, width }: Field): string {
  const missing = width && width - lead.length - (body.length < 2 * width ? [...body].length : width);
  if (missing <= 0) return lead + body;
  if (align === "=") return lead + fill.repeat(missing) + body;
  const left = align === ">" ? missing : align === "^" ? missing >> 1 : 0;
  return fill.repeat(left) + lead + body + fill.repeat(missing - left);
}

/** The fewest digits that, with their separators, fill `columns`. */
function digitsToFill(columns: number, { group, firstGroup, laterGroups, leastGrouped }: Grouping): number {
  const length = (digits: number): number =>
    digits + (digits < leastGrouped ? 0 : group.length * Math.ceil((digits - firstGroup) / laterGroups));
  let digits = 1;
  while (length(digits) < columns) digits++;
  return digits;
}

/** Writes digits × 10^-decimals between `lead` and `tail`. The digits are a count from the fast path, or text. */
export function writeNumber(
  lead: string,
  digits: number | string,
  decimals: number,
  tail: string,
  field: Field,
): string {
  const { style } = field;
  const { grouping } = style;
  if (field.zeros) {
    const fraction = writeDigits("0", decimals, grouping).length - 1;
    const width = digitsToFill(field.width - lead.length - fraction - tail.length, grouping);
    return lead + writeDigits(String(digits), decimals, grouping, width) + tail;
  }
  const body =
    typeof digits === "number" ? writeCount(digits, decimals, style) : writeDigits(digits, decimals, grouping);
  return field.width ? pad(lead, body + tail, field) : joined(joined(lead, body), tail);
}
