/** From exact results to the finished sheet. */
import type { Job } from "../job.js";
import { nameAt, type Results } from "../shape/results.js";
import { withBest } from "./best.js";
import { type Target, toColumn } from "./column.js";
import { readMaths } from "./maths.js";
import { withSameDecimals } from "./same-decimals.js";
import type { Sheet, Table, Text } from "./sheet.js";
import { transpose } from "./transpose.js";

export function compose(results: Results, headed: boolean, target: Target, job: Job): Sheet {
  const { settings, progress } = job;
  const { fields, rows } = results;
  const toText = (text: string): Text => (settings.math && text.includes("$") ? readMaths(text) : text);
  const naming = fields.filter((field) => field.naming);
  const keyOf = (row: number, column: number): string | undefined =>
    fields[column].naming
      ? undefined
      : [...naming.map((field) => nameAt(field, row)).filter(Boolean), fields[column].key].join("/");
  const evened = (table: Table): Table =>
    settings.sameDecimals
      ? { ...table, columns: table.columns.map((column) => withSameDecimals(column, table.rows)) }
      : table;
  const bolded = (table: Table): Table => ({
    ...table,
    columns: table.columns.map((column, index) =>
      fields[index].best ? withBest(column, rows, fields[index].best) : column,
    ),
  });

  const columns = fields.map((field) => toColumn(field, { ...job, target, rows, toText }));
  const named = headed || settings.pivot !== undefined || Object.keys(settings.rename).length > 0;
  const plain: Table = { columns, rows, headed: named, keyOf };
  // The best is found among the digits that are shown, unless its column becomes a row.
  const table =
    settings.transpose && fields.length ? evened(transpose(bolded(plain), fields[0].naming)) : bolded(evened(plain));
  return {
    ...table,
    caption: settings.caption && toText(settings.caption),
    label: settings.label,
    notes: [...results.notes.map(readMaths), ...settings.notes.map(toText)],
    stacked: settings.stack,
    onRow: progress && ((share) => progress("Formatting", share)),
  };
}
