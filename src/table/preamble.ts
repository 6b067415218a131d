/** Finds where a table starts: past titles, at its header or its first row of data. */
import { tryUnit } from "../parse/suffix.js";
import { type Cell, isBlank, isKnownUnit, isNumber, typedText } from "./cell.js";

/** A row that is not empty, without the empty cells that end it. */
export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
}

export interface Start {
  readonly titles: readonly Row[];
  readonly names: readonly string[] | undefined;
  readonly body: readonly Row[];
}

/** The value that occurs most often. Of two such, the larger. */
export function commonest(values: readonly number[]): number {
  const count = (value: number): number => values.filter((each) => each === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a) || b - a)[0] ?? 0;
}

const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);
const unbracketed = (cell: Cell): string => typedText(cell).replace(/^[([](.*)[)\]]$/, "$1");

function isUnitRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => !isBlank(cell)).map(unbracketed);
  return filled.length > 0 && filled.every((text) => isKnownUnit(tryUnit(text)));
}

function firstOfTable(rows: readonly Row[]): number {
  const width = commonest(rows.slice(rows.length >> 2).map(({ cells }) => cells.length));
  const isWide = ({ cells }: Row): boolean => cells.length >= Math.min(width, 2);
  const isFull = ({ cells }: Row): boolean => cells.length >= width;
  const isData = (row: Row): boolean => isNumber(row.cells[0]) || (isFull(row) && hasNumber(row));
  const afterGap = (index: number): boolean => index > 0 && rows[index].line > rows[index - 1].line + 1;
  const isHeader = (row: Row): boolean => isWide(row) && !hasNumber(row);

  // Lines such as "Temperature, 23" may stand above a header, if an empty line follows them.
  const isLabelled = ({ cells }: Row): boolean => cells.length <= 2 && !isNumber(cells[0]);
  const apart = rows.findIndex((row, index) => afterGap(index) && isHeader(row) && isFull(row));
  const followed = apart > 0 && apart + 1 < rows.length && !afterGap(apart + 1) && isData(rows[apart + 1]);
  const above = rows.slice(0, apart);
  if (
    followed &&
    above.every((row) => !hasNumber(row) || (isLabelled(row) && (width > 2 || isNumber(rows[apart + 1].cells[0]))))
  )
    return apart;

  const data = rows.findIndex(isData);
  const candidates = data < 0 ? rows : rows.slice(0, data);
  // Of two rows that could be the header, the first is taken: the second is then reported, not dropped.
  const header = candidates.findIndex((row) => isFull(row) && isHeader(row));
  if (header >= 0) return header;
  return data > 0 && isHeader(rows[data - 1]) ? data - 1 : Math.max(data, 0);
}

/** Whether the first row has no number, or has a word above a column of numbers. */
function startsWithHeader([first, ...later]: readonly Row[]): boolean {
  const namesNumbers = (cell: Cell, index: number): boolean =>
    !isBlank(cell) && !isNumber(cell) && later.length > 0 && later.every(({ cells }) => isNumber(cells[index] ?? ""));
  const numbers = first.cells.filter(isNumber).length;
  return (
    !numbers ||
    (first.cells.some(namesNumbers) && first.cells.every((cell) => /^\D|^\d+(\D+|$)$/.test(typedText(cell))))
  );
}

/** `rows` are the first rows of the input. */
export function findStart(rows: readonly Row[], header: boolean | undefined): Start {
  if (!rows.length) return { titles: [], names: undefined, body: [] };
  const first = firstOfTable(rows);
  const titles = rows.slice(0, first);
  const table = rows.slice(first);
  if (!(header ?? startsWithHeader(table))) return { titles, names: undefined, body: table };
  const [head, next, after] = table;
  const names = head.cells.map(typedText);
  const units =
    after &&
    !hasNumber(next) &&
    isUnitRow(next) &&
    next.cells.some((cell, at) => cell && isNumber(after.cells[at] ?? ""));
  if (!units) return { titles, names, body: table.slice(1) };
  const withUnit = (name: string, index: number): string =>
    isBlank(next.cells[index] ?? "") ||
    (name.slice(0, -1).endsWith(unbracketed(next.cells[index])) && /[)\]]$/.test(name))
      ? name
      : `${name} (${unbracketed(next.cells[index])})`;
  return { titles, names: names.map(withUnit), body: table.slice(2) };
}
