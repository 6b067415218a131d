import { isBelow, shift } from "../../decimal/arithmetic.js";
import { Decimal, ZERO } from "../../decimal/decimal.js";
import type { Job } from "../job.js";
import type { ColumnName } from "../settings.js";
import { type Exact, findNumbers, type Item, isExact, type Results } from "./results.js";

const ONE = new Decimal(false, "1", 0);
const LEVELS = [new Decimal(false, "5", -2), new Decimal(false, "1", -2), new Decimal(false, "1", -3)];
const NOTE = LEVELS.map((level, index) => `$^{${"*".repeat(index + 1)}}\\,p < ${level}$`).join("; ");

/** The stars that a p-value is sure to earn, or `undefined` where it is none. */
function starsOf({ value, relation, unit }: Exact): string | undefined {
  const p = unit?.typed === "%" ? shift(value, -2) : value;
  if (isBelow(p, ZERO) || isBelow(ONE, p)) return undefined;
  if (relation === ">" || relation === "≥") return "";
  return "*".repeat(LEVELS.filter((level) => (relation === "<" ? !isBelow(level, p) : isBelow(p, level))).length);
}

/** Marks each value by its p-value. The column of those goes, unless it is selected. */
export function withStars(results: Results, name: string, pName: ColumnName, { report }: Job): Results {
  const [field, p] = [name, pName].map((each) => findNumbers(results, each, "--stars"));
  const at = (row: number): Item => {
    const [item, chance] = [field.at(row), p.at(row)];
    if (!isExact(item) || !isExact(chance)) return item;
    const stars = starsOf({ ...chance, unit: chance.unit ?? p.unit });
    if (stars !== undefined) return { ...item, marks: (item.marks ?? "").replaceAll("*", "") + stars };
    report.problem({
      reason: "a p-value lies between 0 and 1",
      outcome: "It gives no stars.",
      row: results.lineOf(row),
      column: p.source.header,
    });
    return item;
  };
  const fields = results.fields.map((each) =>
    each === field ? { ...field, literals: undefined, at } : each === p ? { ...p, spare: true } : each,
  );
  return { ...results, fields, notes: [...new Set([...results.notes, `${NOTE}.`])] };
}
