/** Makes the components of one value's uncertainty from the columns that were nominated for it. */
import { quote } from "../../base/error.js";
import type { Nomination } from "./nominate.js";
import { readLoosely } from "./read-cell.js";
import type { Source } from "./source.js";

export interface Side {
  readonly source: Source;
  readonly relative: number | undefined;
}

/** It is symmetric when both sides are the same object. */
export interface PairedComponent {
  readonly plus: Side;
  readonly minus: Side;
  readonly label: string;
  /** The lower side is typed with a minus, so a row without one is a shift. */
  readonly signed?: boolean;
}

export interface Assembly {
  readonly components: readonly PairedComponent[];
  /** The columns that are the ends of an interval, and those that are left over, each with its reason. */
  readonly bounds: ReadonlyMap<Source, string>;
  readonly left: ReadonlyMap<Source, string>;
}

type Member = Pick<Nomination, "source" | "role">;

const sideOf = ({ source, role }: Member): Side => ({ source, relative: role.relative });

export const sidesOf = (components: readonly PairedComponent[]): Side[] =>
  components.flatMap(({ plus, minus }) => (plus === minus ? plus : [plus, minus]));

/** The first rows in which all these columns have numbers. */
function sampleOf(columns: readonly Source[]): number[][] {
  const rows = Array.from({ length: Math.min(columns[0].cells.length, 1000) }, (_, row) =>
    columns.map(({ cells }) => Number(readLoosely(cells.at(row))?.value)),
  );
  return rows.filter((row) => !row.some(Number.isNaN));
}

export function symmetric(member: Member, label: string): PairedComponent {
  const side = sideOf(member);
  return { plus: side, minus: side, label };
}

export function sided(plus: Member, minus: Member, label: string): PairedComponent {
  // A row whose upper side is negative too says nothing of the convention.
  const lower = sampleOf([plus.source, minus.source]).flatMap(([upper, size]) => (upper >= 0 && size ? size : []));
  const signed = lower.length > 0 && lower.filter((size) => size < 0).length * 2 >= lower.length;
  return { plus: sideOf(plus), minus: sideOf(minus), label, signed };
}

/** Why the two columns are ends and not sizes, if they are. Ends enclose their value, or at least lie near it. */
function whyEnds(value: Source, upper: Member, lower: Member): string | undefined {
  const rows = sampleOf([lower.source, value, upper.source]);
  const rising = rows.filter(([low, , high]) => low < high);
  const isNear = ([low, middle, high]: number[]): boolean =>
    Math.max(high - middle, middle - low) < Math.abs(middle) / 4;
  const encloses = ([low, middle, high]: number[]): boolean => low <= middle && middle <= high;
  const around = `Its cells lie around those of ${quote(value.header)}, as the ends of an interval do.`;
  if (upper.role.certain) return rows.length && rows.every((row) => isNear(row) && encloses(row)) ? around : undefined;
  const endLike = rising.filter((row) => encloses(row) || isNear(row)).length;
  const always = rows.length > 0 && rising.length === rows.length;
  if (endLike && (endLike * 2 >= rows.length || (always && endLike * 4 >= rows.length))) return around;
  if (always && rows.length > 1 && rows.slice(1).every(([low], row) => low === rows[row][2]))
    return "Each row starts where the last one ends, as bins do.";
  return always && rows.every(([low, middle]) => middle > 0 && low > middle)
    ? "Both sides would be larger than the value."
    : undefined;
}

/** One component for each label: two sides, or else one symmetric column, the standard deviation where it is there. */
export function assemble(value: Source, members: readonly Nomination[]): Assembly {
  const bounds = new Map<Source, string>();
  const labelOf = ({ role }: Member): string => role.label ?? "";
  const sizes = members.filter(({ role }) => !role.bound);
  const labels = [...new Set(sizes.map(labelOf))];
  // A lone "stat" is as likely a test statistic, and a total beside its parts would count them twice.
  const loneStat = labels.length === 1 && sizes.every(({ source }) => /^stat(istical)?$/i.test(source.name));
  const counted = loneStat ? [] : labels.length > 2 ? labels.filter(Boolean) : labels;
  for (const { source, role } of members)
    if (role.bound && role.side) bounds.set(source, "Its name says that it is an end of an interval.");
  const components = counted.flatMap((label) => {
    const withSide = (side: string | undefined): Member[] =>
      sizes.filter((each) => labelOf(each) === label && each.role.side === side);
    const [[plus], [minus], spreads] = ["plus", "minus", undefined].map(withSide);
    const ends = plus && minus && whyEnds(value, plus, minus);
    if (plus && minus && !ends) return sided(plus, minus, label);
    if (ends) bounds.set(plus.source, ends).set(minus.source, ends);
    const spread = spreads.find(({ role }) => role.deviation) ?? spreads[0];
    return spread ? symmetric(spread, label) : [];
  });
  const used = sidesOf(components).map(({ source }) => source);
  const reason = used.length
    ? `${quote(value.header)} has ${quote(used[0].header)} already.`
    : "It does not make a whole uncertainty.";
  const left = members.filter(
    ({ source, role }) => !used.includes(source) && !bounds.has(source) && (role.certain || role.bound || used.length),
  );
  return { components, bounds, left: new Map(left.map(({ source }) => [source, reason])) };
}
