/** Finds the columns that belong to each value: its uncertainties, and its units. */
import { fail, quote } from "../base/error.js";
import { conversion } from "../units/unit.js";
import { readCell } from "./cell.js";
import type { Reporter } from "./notes.js";
import { claimsOf, type Role, readRole, wordsOf } from "./roles.js";
import type { Pairing, Settings } from "./settings.js";
import { findSource, isIdentifier, isNumeric, type Source } from "./source.js";

export interface Side {
  readonly source: Source;
  readonly relative: number | undefined;
}

/** It is symmetric when both sides are the same object. */
export interface PairedComponent {
  readonly plus: Side;
  readonly minus: Side;
  readonly label: string;
}

/** The columns of the input that make one column of the table. */
export interface Group {
  readonly value: Source;
  readonly components: readonly PairedComponent[];
  readonly units: Source | undefined;
}

interface Member {
  readonly source: Source;
  readonly role: Role;
}

const keyOf = ({ name }: Source): string => wordsOf(name).join("");
const sideOf = ({ source, role }: Member): Side => ({ source, relative: role.relative });
const isUnitColumn = (source: Source): boolean => /units?$/i.test(source.name) && source.words >= source.numbers;

const sidesOf = (components: readonly PairedComponent[]): Side[] =>
  components.flatMap(({ plus, minus }) => (plus === minus ? plus : [plus, minus]));

export const membersOf = (components: readonly PairedComponent[]): Source[] =>
  sidesOf(components).map(({ source }) => source);

export const isMeasured = ({ value, components }: Pick<Group, "value" | "components">): boolean =>
  components.length > 0 || (value.uncertain && isNumeric(value));

/** By value column, the columns whose headers claim to be its uncertainty. */
function claims(sources: readonly Source[]): Map<Source, Member[]> {
  const byKey = new Map<string, Source[]>();
  for (const source of sources.filter(({ numbers, uncertain }) => numbers && !uncertain)) {
    const key = keyOf(source);
    const stem = key.replace(/^(mean|avg)|(mean|avg|value|val)$/i, "");
    for (const each of new Set([key, key.toLowerCase(), stem.toLowerCase()]))
      byKey.set(each, [...(byKey.get(each) ?? []), source]);
  }
  const members = new Map<Source, Member[]>();
  let previous: Source | undefined;
  for (const source of sources) {
    // Of columns whose names differ in letter case alone, the one typed alike is meant; of equal ones, the nearest.
    const named = (of: string): Source | undefined => {
      const all = (byKey.get(of.toLowerCase()) ?? []).filter((each) => each !== source);
      const alike = all.filter((each) => keyOf(each) === of);
      const best = alike.length ? alike : all;
      return best.findLast(({ index }) => index < source.index) ?? best[0];
    };
    let value: Source | undefined;
    let role: Role | undefined;
    if (!source.uncertain && (source.numbers || !source.words)) {
      const claim = claimsOf(source.name).find(({ of }) => named(of));
      role = claim?.role ?? readRole(keyOf(source));
      // After μ, a σ is the width of a distribution.
      const fits =
        previous &&
        isNumeric(previous) &&
        !previous.uncertain &&
        !isIdentifier(previous) &&
        !/^(mu|μ)$/i.test(keyOf(previous));
      value = claim ? named(claim.of) : fits ? previous : undefined;
    }
    if (value && role) members.set(value, [...(members.get(value) ?? []), { source, role }]);
    else if (!isUnitColumn(source)) previous = source;
  }
  return members;
}

/** Whether the value lies between the two in every row, as it does between the ends of an interval. */
function areBounds(value: Source, upper: Source, lower: Source): boolean {
  const rows = Array.from({ length: Math.min(value.cells.length, 1000) }, (_, row) =>
    [lower, value, upper].map(({ cells }) => Number(readCell(cells.at(row))?.value)),
  );
  const complete = rows.filter((row) => !row.some(Number.isNaN));
  return complete.length > 0 && complete.every(([low, middle, high]) => low <= middle && middle <= high && low < high);
}

/** One component for each label: a symmetric column, or two sides. */
function assemble(value: Source, members: readonly Member[], report: Reporter): PairedComponent[] {
  const labels = [...new Set(members.map(({ role }) => role.label ?? ""))];
  // A lone "stat" is as likely a test statistic.
  const loneStat = labels.length === 1 && members.every(({ source }) => /^stat(istical)?$/i.test(source.name));
  // A total beside its parts would count them twice.
  const counted = labels.length > 2 ? labels.filter(Boolean) : labels;
  return (loneStat ? [] : counted).flatMap((label) => {
    const [plus, minus, both] = ["plus", "minus", undefined].map((side) =>
      members.find(({ role }) => (role.label ?? "") === label && role.side === side),
    );
    if (plus && minus) {
      if (plus.role.certain || !areBounds(value, plus.source, minus.source))
        return { plus: sideOf(plus), minus: sideOf(minus), label };
      const names = `${quote(plus.source.header)} and ${quote(minus.source.header)}`;
      report.info(
        `${names} look like the ends of an interval, and were not paired. If they are uncertainties, give --pair.`,
      );
    }
    const side = both && sideOf(both);
    return side ? { plus: side, minus: side, label } : [];
  });
}

function given(sources: readonly Source[], pairing: Pairing): PairedComponent[] {
  const member = (name: string | number): Member => {
    const source = findSource(sources, name);
    return { source, role: readRole(keyOf(source)) ?? claimsOf(source.name)[0]?.role ?? {} };
  };
  if (typeof pairing === "object" && "plus" in pairing) {
    return [{ plus: sideOf(member(pairing.plus)), minus: sideOf(member(pairing.minus)), label: "" }];
  }
  const members = [pairing].flat().map(member);
  const [plus, minus] = ["plus", "minus"].map((side) => members.find(({ role }) => role.side === side));
  if (members.length === 2 && plus && minus) return [{ plus: sideOf(plus), minus: sideOf(minus), label: "" }];
  return members.map((each) => {
    const side = sideOf(each);
    return { plus: side, minus: side, label: members.length > 1 ? (each.role.label ?? each.source.name) : "" };
  });
}

/** Why the headers' units forbid the merge, if they do. */
function unitConflict(
  value: Source,
  components: readonly PairedComponent[],
  unitsElsewhere: boolean,
): string | undefined {
  const misfit = sidesOf(components).find(({ source: { unit } }) => {
    if (!unit || unit.typed === "%") return false;
    return value.unit ? !conversion(unit, value.unit) : !value.hasUnits && !unitsElsewhere;
  });
  return misfit && `The unit of ${quote(misfit.source.header)} cannot be converted to that of ${quote(value.header)}`;
}

/** The column `x_unit`, or else a column `unit` that comes before the next measurement. */
function unitsOf(value: Source, measured: readonly Source[], candidates: readonly Source[]): Source | undefined {
  const own = `${keyOf(value)}unit`.toLowerCase();
  const next = measured.find(({ index }) => index > value.index)?.index ?? Infinity;
  const stem = (source: Source): string => keyOf(source).toLowerCase().replace(/s$/, "");
  const bare = candidates.filter((source) => stem(source) === "unit");
  return (
    candidates.find((source) => stem(source) === own) ??
    (bare.length === 1 && measured.length === 1
      ? bare[0]
      : bare.find(({ index }) => index > value.index && index < next))
  );
}

export function pairColumns(sources: readonly Source[], settings: Settings, report: Reporter): Group[] {
  const paired = new Map<Source, PairedComponent[]>();
  const taken = new Set<Source>();
  const unitColumns = sources.filter(isUnitColumn);

  for (const [name, pairing] of Object.entries(settings.pairs)) {
    const value = findSource(sources, name);
    const components = given(sources, pairing);
    const conflict = unitConflict(value, components, unitColumns.length > 0);
    if (conflict) fail("unit", `${conflict}.`);
    paired.set(value, components);
    for (const source of membersOf(components)) taken.add(source);
  }
  const twice = [...paired.keys()].find((value) => taken.has(value));
  if (twice) fail("option", `The column ${quote(twice.header)} cannot be both a value and an uncertainty.`);

  for (const [value, members] of settings.pair ? claims(sources) : []) {
    if (paired.has(value) || taken.has(value)) continue;
    const components = assemble(
      value,
      members.filter(({ source }) => !taken.has(source) && !paired.has(source)),
      report,
    );
    const conflict = unitConflict(value, components, unitColumns.length > 0);
    if (conflict) report.problem(conflict, "They were not paired.");
    if (conflict || !components.length) continue;
    paired.set(value, components);
    for (const source of membersOf(components)) taken.add(source);
  }

  const measured = sources.filter((value) => isMeasured({ value, components: paired.get(value) ?? [] }));
  const groups = sources.map((value): Group => {
    const components = paired.get(value) ?? [];
    const units = settings.pair && measured.includes(value) ? unitsOf(value, measured, unitColumns) : undefined;
    if (units) taken.add(units);
    const partners = [...membersOf(components), ...(units ? [units] : [])].map(({ header }) => quote(header));
    if (partners.length) report.info(`Paired ${quote(value.header)} with ${partners.join(" and ")}.`);
    return { value, components, units };
  });
  return groups.filter(({ value }) => !taken.has(value));
}
