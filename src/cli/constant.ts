import { fail, quote } from "../base/error.js";
import { type Constant, define } from "../constants/constant.js";
import { constant, findRow, searchNames } from "../constants/lookup.js";

/** The one constant that `query` can mean. Where it can mean several, the error lists them. */
export function findConstant(query: string): Constant {
  const row = findRow(query) ?? findRow(`${query} constant`);
  if (row) return define(row);
  const names = searchNames(query);
  if (names.length < 2) return constant(names[0] ?? query);
  return fail("input", `${quote(query)} matches ${names.length} constants. Give one of:\n  ${names.join("\n  ")}`);
}
