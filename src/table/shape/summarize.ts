import { fail, quote } from "../../base/error.js";
import { fromLiteral, isFiniteDecimal, topPlace, ZERO } from "../../decimal/decimal.js";
import { component, hasSpread } from "../../decimal/measurement.js";
import type { Unit } from "../../units/unit.js";
import type { Job } from "../job.js";
import { atRows, grouping } from "./groups.js";
import { inUnit } from "./merge.js";
import { addTo, meanOf, noSums, type Sums, spreadOf } from "./moments.js";
import { type Field, findField, findNumbers, type Item, isExact, type Results } from "./results.js";

interface Repeats extends Sums {
  unit: Unit | undefined;
}

const BYTES_OF_REPEATS = 250;
/** More than a mean or a spread can lie below the last place of its repeats, and than a notation can move that place. */
const SPARE_PLACES = 40;

/** A place below any that the options can ask to be shown. */
function placeFor({ place }: Sums, { request: { layer } }: Field): number {
  const { sigFigs, uncertaintySigFigs, decimals = 0, step, scale = 1, exponent } = layer;
  const [stepPlace, scalePlace] = [step ?? 1, scale].map((number) => topPlace(fromLiteral(String(number)) ?? ZERO));
  const asked = Math.max(Number(sigFigs ?? uncertaintySigFigs) || 0, decimals, 0) + Math.abs(scalePlace);
  return Math.min(place, stepPlace, Number(exponent) || 0, 0) - asked - SPARE_PLACES;
}

/** Adds the item, or says why it is left out. One that could not be read was reported then. */
function add(item: Item, repeats: Repeats): string | undefined {
  if (!isExact(item)) return item && !item.blank ? undefined : "the cell is missing";
  if (item.relation) return "a limit or a rough value cannot be averaged";
  if (!isFiniteDecimal(item.value) || item.value.cut) return "it is infinite or cut off";
  if (!repeats.count) repeats.unit = item.unit;
  const converted = inUnit(item, repeats.unit);
  if (!converted) return "its unit is not that of its group";
  addTo(repeats, converted.value);
  return undefined;
}

function noteOf(all: readonly (readonly Repeats[])[], ofMean: boolean): string {
  const counts = [...new Set(all.flatMap((groups) => groups.map(({ count }) => count)))]
    .filter(Boolean)
    .sort((a, b) => a - b);
  const range = counts.length > 1 ? ` to ${counts.at(-1)}` : "";
  return `Mean ± standard ${ofMean ? "error of the mean" : "deviation"}, $n = ${counts[0] ?? 0}$${range}.`;
}

/** One row for each group, in the order first met, with the mean and the spread of its repeats. It takes one pass. */
export function summarize(results: Results, job: Job): Results {
  const { settings, report, progress } = job;
  const keys = settings.by.map((name) => findField(results, name, "--by"));
  const measures = settings.summarize.map((name) => findNumbers(results, name, "--summarize"));
  const both = measures.find((field) => keys.includes(field));
  if (both) fail("option", `${quote(both.source.header)} cannot both name the groups and be summarized.`);
  const [groupOf, firstRows] = grouping(keys, results.rows, BYTES_OF_REPEATS * measures.length, job);
  const all = measures.map((): Repeats[] => []);
  const ignored = new Set<Field>();
  for (let row = 0; row < results.rows; row++) {
    progress?.("Summarizing", row / results.rows);
    const group = groupOf(row);
    for (const [index, field] of measures.entries()) {
      all[index][group] ??= { ...noSums(), unit: undefined };
      const item = field.at(row);
      if (isExact(item) && hasSpread(item)) ignored.add(field);
      const reason = add(item, all[index][group]);
      if (reason)
        report.problem({
          reason,
          outcome: "Left out of the mean.",
          row: results.lineOf(row),
          column: field.source.header,
        });
    }
  }
  for (const { source } of ignored)
    report.info(`The repeats of ${quote(source.header)} have uncertainties, which their spread leaves out.`);

  const ofMean = settings.spread === "sem";
  const summaries = measures.map((field, index): Field => {
    const at = (row: number): Item => {
      const repeats = all[index][row];
      if (!repeats.count) return undefined;
      const place = placeFor(repeats, field);
      const spread = repeats.count > 1 ? [component(spreadOf(repeats, place, ofMean))] : [];
      return { value: meanOf(repeats, place), components: spread, unit: repeats.unit };
    };
    return { ...field, title: field.key, uncertain: true, spare: false, literals: undefined, at };
  });
  return {
    ...results,
    fields: [...keys.map((field) => ({ ...atRows(field, firstRows), naming: true, spare: false })), ...summaries],
    rows: firstRows.length,
    lineOf: (row) => results.lineOf(firstRows[row]),
    notes: [...results.notes, noteOf(all, ofMean)],
  };
}
