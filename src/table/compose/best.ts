import { fail } from "../../base/error.js";
import { isBelow } from "../../decimal/arithmetic.js";
import { isLimit } from "../../decimal/measurement.js";
import { powerScaling } from "../../parse/dialect.js";
import { scaleBy } from "../../parse/measurement.js";
import type { Result } from "../describe/read-cell.js";
import { inUnit } from "../shape/merge.js";
import { type Column, type Entry, isNumberEntry } from "./sheet.js";

/** The value that an entry shows. A limit shows none. */
function shownBy(entry: Entry): Result | undefined {
  if (!isNumberEntry(entry) || isLimit(entry.rounded) || entry.rounded.value.digits === "NaN") return undefined;
  const { rounded, plan } = entry;
  return {
    value: scaleBy(rounded.value, powerScaling(plan.rule.base, rounded.exponent ?? 0)),
    components: undefined,
    unit: plan.unit,
  };
}

/** Sets in bold all the entries that show the column's greatest or least value. */
export function withBest(column: Column, rows: number, wanted: "max" | "min"): Column {
  const beats = (one: Result, other: Result): boolean => {
    const { value } =
      inUnit(one, other.unit) ?? fail("input", "--best cannot compare the rows of a column whose units differ.");
    return wanted === "max" ? isBelow(other.value, value) : isBelow(value, other.value);
  };
  let best: Result | undefined;
  for (let row = 0; row < rows; row++) {
    const shown = shownBy(column.entry(row));
    if (shown && (!best || beats(shown, best))) best = shown;
  }
  const entry = (row: number): Entry => {
    const found = column.entry(row);
    const shown = shownBy(found);
    return isNumberEntry(found) && shown && best && !beats(best, shown) ? { ...found, bold: true } : found;
  };
  return { ...column, entry, quick: undefined };
}
