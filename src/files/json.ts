/** JSON and JSON Lines. Numbers keep every digit that was written. */
import { parse } from "lossless-json";
import { fail } from "../base/error.js";
import { isRecord } from "../options/kinds.js";
import { addRows, type GridBuilder } from "../table/grid.js";
import { LINE_END } from "./delimiter.js";

/** A number that no double prints back stays a literal, which a cell takes as it is. */
class Literal {
  constructor(private readonly text: string) {}
  toString(): string {
    return this.text;
  }
  toJSON(): string {
    return this.text;
  }
}

const toNumber = (text: string): number | Literal => (String(Number(text)) === text ? Number(text) : new Literal(text));

function parseJson(text: string, where: string): unknown {
  try {
    // Python writes these three words, which JSON lacks.
    const strict = /NaN|Infinity/.test(text)
      ? text.replace(/"(?:[^"\\]|\\.)*"|(NaN|-?Infinity)/g, (all, word) => (word ? `"${word}"` : all))
      : text;
    return parse(strict, null, toNumber);
  } catch (error) {
    return fail(
      "input",
      `${where} is not JSON: ${error instanceof RangeError ? "it is nested too deep" : Object(error).message}.`,
    );
  }
}

/** The rows of the shapes that programs write: a list, an object of columns, `{ columns, rows }`, or a wrapped list. */
function rowsOf(data: unknown): readonly unknown[] {
  if (Array.isArray(data))
    return data.some((row) => typeof row === "object" && row && !(row instanceof Literal))
      ? data
      : data.map((cell) => [cell]);
  if (!isRecord(data) || data instanceof Literal)
    return fail("input", "The JSON holds no table. Give a list of objects or of arrays.");
  const { columns } = data;
  const rows = data.rows ?? data.data;
  if (Array.isArray(columns) && Array.isArray(rows)) {
    const header = (column: unknown): unknown =>
      isRecord(column) ? `${column.name}${column.unit ? ` (${column.unit})` : ""}` : column;
    return [columns.map(header), ...rows];
  }
  const values = Object.values(data);
  const lists = values.filter((value) => Array.isArray(value));
  const isRow = (item: unknown): boolean => Array.isArray(item) || (isRecord(item) && !(item instanceof Literal));
  if (lists.length === 1 && lists[0].length && lists[0].every(isRow)) return lists[0];
  // pandas writes each column as an object of its rows.
  const isIndexed = (value: unknown): value is object =>
    isRecord(value) && Object.keys(value).every((key) => /^\d+$/.test(key));
  if (!values.every((value) => Array.isArray(value) || isIndexed(value))) return [data];
  const keys = new Set(values.flatMap((value) => Object.keys(Object(value))));
  return Array.from(keys, (key) =>
    Object.fromEntries(Object.entries(data).map(([name, cells]) => [name, Object(cells)[key]])),
  );
}

export function readJson(text: string, builder: GridBuilder): void {
  const lines = text.split(LINE_END);
  const filled = lines.filter((line) => line.trim());
  const isWhole = (line: string): boolean => /^[[{].*[\]}]$/.test(line.trim());
  const jsonLines = filled.length > 1 && isWhole(filled[0]) && isWhole(filled[1]);
  const rows = jsonLines
    ? lines.flatMap((line, index) => (line.trim() ? [parseJson(line, `Line ${index + 1}`)] : []))
    : rowsOf(parseJson(text, "The file"));
  addRows(builder, rows);
}
