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
  /** A fraction stands without the zero before its mark. */
  readonly bare?: boolean;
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
  /** By decimals: the whole text of each count below 1000, filled in as it is met. */
  readonly heads: readonly string[][];
}

/** `lead` followed by each number below 10^length, padded to that length. Length 0 gives 0 to 999 unpadded. */
const digitRuns = /* @__PURE__ */ cached((lead: string) =>
  [0, 1, 2, 3].map((length) =>
    Array.from({ length: 10 ** (length || 3) }, (_, number) => lead + String(number).padStart(length, "0")),
  ),
);

const MOST_DECIMALS = 20;
const headsFor = /* @__PURE__ */ cached((_markAndBareness: string) =>
  Array.from({ length: MOST_DECIMALS + 1 }, () => new Array<string>(1000)),
);

export function numeralStyle(grouping: Grouping): NumeralStyle {
  const { mark, group, fractionGroup, firstGroup, laterGroups, leastGrouped, width } = grouping;
  const threes = !group || (firstGroup === 3 && laterGroups === 3 && leastGrouped === 4);
  if (!threes || fractionGroup || width > 1) return { grouping, runs: undefined };
  const [leading, , , triples] = digitRuns("");

  return {
    grouping,
    runs: {
      leading,
      triples,
      grouped: digitRuns(group)[3],
      marked: digitRuns(mark),
      heads: headsFor(grouping.bare ? `0${mark}` : mark),
    },
  };
}

function writeWhole(digits: string, grouping: Grouping, width = grouping.width): string {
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

function writeFraction(digits: string, { fractionGroup, joinLast }: Grouping): string {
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
  const text = grouping.bare && fraction && whole === "0" && width < 2 ? "" : writeWhole(whole, grouping, width);
  return fraction ? text + grouping.mark + writeFraction(fraction, grouping) : text;
}

const MAX_INT32 = 2 ** 31 - 1;

/** Joining is a call even where one side is empty, and comparing is not. */
export const joined = (left: string, right: string): string =>
  right.length === 0 ? left : left.length === 0 ? right : left + right;

/** What `writeDigits` gives for the digits of `count`, a whole number up to 10^15, but by table look-ups. */
export function writeCount(count: number, decimals: number, style: NumeralStyle): string {
  const { runs } = style;
  if (!runs || decimals < 0 || decimals > MOST_DECIMALS || count > MAX_INT32)
    return writeLongCount(count, decimals, style);
  // Dividing a 32-bit integer by a constant compiles to a multiplication.
  const all = count | 0;
  if (all < 1000) {
    const heads = runs.heads[decimals];
    heads[all] ??= writeDigits(String(all), decimals, style.grouping);
    return heads[all];
  }
  if (decimals > 3) {
    const above = (all / 1000) | 0;
    return writeCount(above, decimals - 3, style) + runs.triples[all - above * 1000];
  }
  const last = decimals ? runs.marked[decimals] : runs.grouped;
  let rest = decimals === 2 ? (all / 100) | 0 : decimals === 1 ? (all / 10) | 0 : (all / 1000) | 0;
  let text = last[all - rest * last.length];
  while (rest >= 1000) {
    const above = (rest / 1000) | 0;
    text = runs.grouped[rest - above * 1000] + text;
    rest = above;
  }
  return runs.leading[rest] + text;
}

function writeLongCount(count: number, decimals: number, style: NumeralStyle): string {
  const { runs, grouping } = style;
  const whole = count * powerOfTen(-decimals);
  if (!runs || decimals > MOST_DECIMALS || !(whole < 1e15)) return writeDigits(String(count), decimals, grouping);
  if (decimals < 0) return writeCount(whole, 0, style);
  const last = decimals > 3 ? runs.triples : decimals ? runs.marked[decimals] : runs.grouped;
  const above = Math.floor(count / last.length);
  return writeCount(above, Math.max(decimals - 3, 0), style) + last[(count - above * last.length) | 0];
}

/** An exponent as C writes one after the `e`: a sign and at least two digits. */
export function exponentDigits(exponent: number): string {
  return (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
}
