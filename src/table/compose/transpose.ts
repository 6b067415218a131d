import { checkWidth } from "../grid/grid.js";
import { type Column, flatHeadingOf, isNumberEntry, type Table } from "./sheet.js";

/** Rows become columns. Where the first column `names` the rows, its cells are the new headings. Units go with their names. */
export function transpose({ columns, rows, headed, keyOf }: Table, names: boolean): Table {
  checkWidth(rows + 1);
  const others = names ? columns.slice(1) : columns;
  const common = { scale: undefined, span: undefined };
  const first: Column = {
    ...common,
    title: names ? flatHeadingOf(columns[0]) : "",
    numeric: false,
    entry: (row) => flatHeadingOf(others[row]),
  };
  const turned = Array.from({ length: rows }, (_, row): Column => {
    const name = names ? columns[0].entry(row) : "";
    const title = isNumberEntry(name) ? (name.typed ?? String(name.rounded.value)) : (name ?? "");
    return { ...common, title, numeric: others.some(({ numeric }) => numeric), entry: (at) => others[at].entry(row) };
  });
  const lead = Number(headed);
  return {
    columns: headed ? [first, ...turned] : turned,
    rows: others.length,
    headed: names,
    keyOf: (row, column) => (column < lead ? undefined : keyOf(column - lead, row + Number(names))),
  };
}
