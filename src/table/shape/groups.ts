import type { Job } from "../job.js";
import { type Field, nameAt } from "./results.js";

/** How often the memory for what is gathered is asked for. */
const STEP = 1 << 14;

/**
 * Numbers the distinct cells of `keys` in the order they are met. The function gives the number of a row's group, and
 * `firstRows` has where each group started. A group will cost the caller `bytes`.
 */
export function grouping(
  keys: readonly Field[],
  rows: number,
  bytes: number,
  { reserve }: Job,
): [(row: number) => number, number[]] {
  const known = new Map<string, number>();
  const firstRows: number[] = [];
  let reserved = 0;
  const groupOf = (row: number): number => {
    const key = keys.map((field) => nameAt(field, row)).join("\0");
    let group = known.get(key);
    if (group === undefined) {
      group = firstRows.push(row) - 1;
      known.set(key, group);
      if (group > Math.max(reserved, STEP)) {
        // The rows to come are taken to bring new groups as often as those so far.
        const expected = Math.ceil((group * rows) / row);
        reserve((expected - reserved) * (bytes + 150 + 2 * key.length));
        reserved = expected;
      }
    }
    return group;
  };
  return [groupOf, firstRows];
}

/** The field with only these rows. */
export const atRows = (field: Field, rows: readonly number[]): Field => ({
  ...field,
  literals: undefined,
  at: (row) => (rows[row] === undefined ? undefined : field.at(rows[row])),
});
