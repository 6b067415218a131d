import { isBelow } from "../../decimal/arithmetic.js";
import { hasSpread } from "../../decimal/measurement.js";
import type { Job } from "../job.js";
import type { ColumnName } from "../settings.js";
import { inUnit } from "./merge.js";
import { type Field, findNumbers, type Item, isExact, nameAt, type Results, replaced } from "./results.js";

const isMissing = (item: Item): boolean => !item || (!isExact(item) && Boolean(item.blank));

/** Merges the ends of an interval with their value, in place of its uncertainty. */
export function withInterval(results: Results, name: string, names: readonly ColumnName[], { report }: Job): Results {
  const [field, ...ends] = [name, ...names].map((each) => findNumbers(results, each, "--interval"));
  const at = (row: number): Item => {
    const item = field.at(row);
    const items = ends.map((end) => end.at(row));
    if (items.every(isMissing)) return isExact(item) && !item.relation ? { ...item, components: [] } : item;
    const [lower, upper] = items.map((end, index) =>
      isExact(item) && isExact(end) && !end.relation && !hasSpread(end)
        ? inUnit({ ...end, unit: end.unit ?? ends[index].unit ?? item.unit }, item.unit)?.value
        : undefined,
    );
    const reversed = lower && upper && isBelow(upper, lower);
    if (isExact(item) && !item.relation && lower && upper && !reversed)
      return { ...item, components: undefined, interval: [lower, upper] };
    const reason = reversed ? "the lower end is above the upper" : "the value and its two ends do not make an interval";
    report.problem({ reason, outcome: "Kept as typed.", row: results.lineOf(row), column: field.source.header });
    const relation = isExact(item) ? (item.relation ?? "") : "";
    return { kept: `${relation}${nameAt(field, row)} [${ends.map((end) => nameAt(end, row)).join(", ")}]`.trim() };
  };
  const merged: Field = { ...field, title: field.key, uncertain: true, literals: undefined, at };
  const { fields } = replaced(results, field, merged);
  return { ...results, fields: fields.map((each) => (ends.includes(each) ? { ...each, spare: true } : each)) };
}
