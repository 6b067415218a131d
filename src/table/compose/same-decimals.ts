import { Decimal, isFiniteDecimal } from "../../decimal/decimal.js";
import { round } from "../../rounding/round.js";
import { type Column, type Entry, isNumberEntry } from "./sheet.js";

/**
 * Rounds the original numbers again, at the finest last place of any row. A value with no uncertainty among values
 * that have one asks for no place, since all its digits would swamp the column.
 */
export function withSameDecimals(column: Column, rows: number): Column {
  let finest = Infinity;
  for (let row = 0; row < rows; row++) {
    const entry = column.entry(row);
    if (!isNumberEntry(entry) || !entry.origin || entry.origin.exact.components?.length === 0) continue;
    const { value, exponent = entry.lifted?.exponent ?? 0 } = entry.rounded;
    // In binary notation, the places are those of the mantissa.
    if (isFiniteDecimal(value))
      finest = Math.min(finest, value.exponent + (entry.plan.rule.base === 10 ? exponent : 0));
  }
  if (finest === Infinity) return column;
  const entry = (row: number): Entry => {
    const found = column.entry(row);
    if (!isNumberEntry(found) || !found.origin) return found;
    const { exact, rule } = found.origin;
    const place =
      rule.base === 10
        ? { decimals: undefined, step: new Decimal(false, "1", finest - rule.shift) }
        : { decimals: -finest };
    const rounded = round(exact, { ...rule, ...place, strip: false });
    return { ...found, rounded: found.lifted?.exponent === undefined ? rounded : { ...rounded, exponent: undefined } };
  };
  return { ...column, entry, quick: undefined };
}
