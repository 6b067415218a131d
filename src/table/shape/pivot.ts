import { fail, quote } from "../../base/error.js";
import { findColumn } from "../describe/source.js";
import { checkWidth, MAX_CELLS } from "../grid/grid.js";
import type { Job } from "../job.js";
import type { ColumnName } from "../settings.js";
import { atRows, grouping } from "./groups.js";
import { type Field, findField, nameAt, type Results } from "./results.js";

/** One column for each value of the column `name`. With several measures, that value spans them. */
export function pivot(results: Results, name: ColumnName, job: Job): Results {
  const { fields, rows, lineOf } = results;
  const across = findField(results, name, "--pivot");
  const by = job.settings.by.map((each) => findColumn(results.sources, each));
  const keys = fields.filter((field) => field !== across && (by.length ? by.includes(field.source) : field.naming));
  const measures = fields.filter((field) => field !== across && !keys.includes(field));
  if (!measures.length) fail("option", `--pivot ${name} has no column of numbers to spread out.`);

  const [rowOf, firstRows] = grouping(keys, rows, 0, job);
  const origins = new Map<string, number[]>();
  job.reserve(rows * 30);
  for (let row = 0; row < rows; row++) {
    const value = nameAt(across, row);
    const column = origins.get(value) ?? [];
    const target = rowOf(row);
    checkWidth(keys.length + origins.set(value, column).size * measures.length);
    if (origins.size * measures.length * firstRows.length > MAX_CELLS)
      fail("limit", `The pivoted table is past the limit of ${MAX_CELLS} cells.`);
    if (column[target] !== undefined) {
      const cell = [...keys.map((key) => nameAt(key, row)), value].join("/");
      fail(
        "input",
        `Rows ${lineOf(column[target])} and ${lineOf(row)} are both for ${quote(cell)}. To average repeats, give --summarize with --by.`,
      );
    }
    column[target] = row;
    // Problems are counted in the order of the input.
    for (const field of measures) field.at(row);
  }

  const several = measures.length > 1;
  const spread = [...origins].flatMap(([value, origin]) =>
    measures.map(
      (field): Field => ({
        ...atRows(field, origin),
        naming: false,
        pivoted: value,
        ...(several ? { span: value, key: `${value}/${field.key}` } : { title: value, key: value }),
      }),
    ),
  );
  const named = keys.map((field) => ({ ...atRows(field, firstRows), naming: true }));
  return { ...results, fields: [...named, ...spread], rows: firstRows.length, lineOf: (row) => lineOf(firstRows[row]) };
}
