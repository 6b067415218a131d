/** Rows as a program has them: all arrays, or all objects. */
import { fail, quote } from "../../base/error.js";
import { MAX_DEPTH } from "../../base/limits.js";
import { isRecord } from "../../options/kinds.js";
import { locate } from "../notes.js";
import { checkWidth, Grid, type Heading } from "./grid.js";

const MEASURED = ["value", "uncertainty", "unit", "relation", "interval"];

/** An object that holds more columns, and is not itself a date, a number or a measurement. */
function isNested(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value) || (value.toString ?? Object.prototype.toString) !== Object.prototype.toString) return false;
  const keys = Object.keys(value);
  // A constant has a name too.
  const measured =
    "value" in value && keys.every((key) => MEASURED.includes(key) || (key === "name" && "unit" in value));
  return keys.length > 0 && !measured;
}

/** The keys that have been met, as a tree. */
interface Key {
  column?: number;
  readonly inner: Map<string, Key>;
}

/** The keys of objects are the headings, in the order first met. Those of a nested object stand under its own. */
export function addRecords(grid: Grid, rows: Iterable<unknown>): void {
  const headings: Heading[] = [];
  const root: Key = { inner: new Map() };
  let keyed: boolean | undefined;
  let line = 0;

  function gather(record: Record<string, unknown>, known: Key, path: readonly string[], cells: unknown[]): unknown[] {
    if (path.length > MAX_DEPTH) fail("limit", `${locate(line)}it is nested more than ${MAX_DEPTH} deep.`);
    for (const name of Object.keys(record)) {
      const value = record[name];
      const key: Key = known.inner.get(name) ?? { inner: new Map() };
      known.inner.set(name, key);
      if (isNested(value)) gather(value, key, [...path, name.trim()], cells);
      else if (key.column !== undefined || !key.inner.size || (value ?? "") !== "") {
        key.column ??= headings.push({ text: name.trim(), group: path.join(" ") || undefined }) - 1;
        checkWidth(headings.length, line);
        cells[key.column] = value;
      }
    }
    return cells;
  }

  for (const row of rows) {
    line++;
    keyed ??= isRecord(row);
    if (keyed && isRecord(row)) {
      grid.declare(headings);
      grid.add(gather(row, root, [], []), line);
    } else if (!keyed && Array.isArray(row)) grid.add(row, line);
    else fail("input", `${locate(line)}it is ${quote(row)}. Rows are all arrays, or all objects.`);
  }
}

/** The grid of the rows that a program gives. */
export function gridOf(rows: Iterable<object>): Grid {
  if (typeof rows !== "object" || !rows?.[Symbol.iterator]) fail("input", `Rows are an array, not ${quote(rows)}.`);
  const grid = new Grid();
  addRecords(grid, rows);
  return grid;
}
