/** Digits, separators and padding: the text of one unsigned number. */
import { cached } from "../base/cache.js";
import { checkResultLength } from "../base/limits.js";
import { powerOfTen } from "../decimal/scaled.js";
import type { LocaleStyle } from "../options/locale.js";

/** Its separators are already spelled for the output. */
export interface Grouping extends LocaleStyle {
  readonly fractionGroup: string;
  /** A lone last digit of the fraction joins the group before it. */
  readonly joinLast: boolean;
  /** The least number of places left of the mark. */
  readonly width: number;
  /** "0", which is grouped like any digit, or a blank as wide as a digit. */
  readonly pad: string;
}

export interface NumeralStyle {
  readonly grouping: Grouping;
  /** Ready-made runs of digits, where the grouping is plain threes. */
  readonly runs: Runs | undefined;
}

interface Runs {
  readonly leading: readonly string[];
  readonly grouped: readonly string[];
  readonly triples: readonly string[];
  /** By length: the mark with one, two or three digits. */
  readonly marked: readonly (readonly string[])[];
}

/** `lead` followed by each number below 10^length, padded to that length. Length 0 gives 0 to 999 unpadded. */
const digitRuns = /* @__PURE__ */ cached((lead: string) =>
  [0, 1, 2, 3].map((length) =>
    Array.from({ length: 10 ** (length || 3) }, (_, number) => lead + String(number).padStart(length, "0")),
  ),
);

export function numeralStyle(grouping: Grouping): NumeralStyle {
  const { mark, group, fractionGroup, firstGroup, laterGroups, leastGrouped, width } = grouping;
  const threes = !group || (firstGroup === 3 && laterGroups === 3 && leastGrouped === 4);
  if (!threes || fractionGroup || width > 1) return { grouping, runs: undefined };
  const [leading, , , triples] = digitRuns("");
  return { grouping, runs: { leading, triples, grouped: digitRuns(group)[3], marked: digitRuns(mark) } };
}

export function writeWhole(digits: string, grouping: Grouping, width = grouping.width): string {
  const { group, pad } = grouping;
  const whole = pad === "0" ? digits.padStart(width, "0") : digits;
  let text = "";
  let end = whole.length;
  if (group && end >= grouping.leastGrouped) {
    for (let size = grouping.firstGroup; end > size; end -= size, size = grouping.laterGroups) {
      text = group + whole.slice(end - size, end) + text;
    }
  }
  text = whole.slice(0, end) + text;
  return width > whole.length ? pad.repeat(width - whole.length) + text : text;
}

export function writeFraction(digits: string, { fractionGroup, joinLast }: Grouping): string {
  let text = "";
  let start = 0;
  for (; fractionGroup && digits.length - start > (joinLast ? 4 : 3); start += 3) {
    text += digits.slice(start, start + 3) + fractionGroup;
  }
  return text + digits.slice(start);
}

/** The digits left and right of the mark of digits × 10^-decimals. */
export function splitAtMark(digits: string, decimals: number): [string, string] {
  if (decimals <= 0 && digits === "0") return [digits, ""];
  checkResultLength(Math.max(decimals + 1, digits.length - Math.min(decimals, 0)));
  if (decimals <= 0) return [digits + "0".repeat(-decimals), ""];
  const padded = digits.padStart(decimals + 1, "0");
  return [padded.slice(0, -decimals), padded.slice(-decimals)];
}

/** Writes digits × 10^-decimals. */
export function writeDigits(digits: string, decimals: number, grouping: Grouping, width = grouping.width): string {
  const [whole, fraction] = splitAtMark(digits, decimals);
  const text = writeWhole(whole, grouping, width);
  return fraction ? text + grouping.mark + writeFraction(fraction, grouping) : text;
}

/** What `writeDigits` gives for the digits of `count`, a whole number up to 10^14, but by table look-ups. */
export function writeCount(count: number, decimals: number, { runs, grouping }: NumeralStyle): string {
  if (!runs || decimals < 0) return writeDigits(String(count), decimals, grouping);
  let text = "";
  let rest = count;
  let left = decimals;
  for (; left > 3; left -= 3) {
    const above = Math.floor(rest / 1000);
    text = runs.triples[(rest - above * 1000) | 0] + text;
    rest = above;
  }
  if (left > 0) {
    const unit = powerOfTen(left);
    const above = Math.floor(rest / unit);
    text = runs.marked[left][(rest - above * unit) | 0] + text;
    rest = above;
  }
  while (rest >= 1000) {
    const above = Math.floor(rest / 1000);
    text = runs.grouped[(rest - above * 1000) | 0] + text;
    rest = above;
  }
  return runs.leading[rest | 0] + text;
}

/** An exponent as C writes one after the `e`: a sign and at least two digits. */
export function exponentDigits(exponent: number): string {
  return (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
}
