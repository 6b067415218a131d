import type { Options, ValueOf } from "../options/definitions.js";
import { splitOptions } from "../options/extras.js";
import { choice, flag, isRecord, option, unset } from "../options/kinds.js";
import type { Layer } from "../options/layer.js";
import type { Note } from "./notes.js";

/** A column by its name, or by its number from 1. */
type ColumnName = string | number;

/** The uncertainty of one column: a column, unequal sides, or several components. An empty list means none. */
export type Pairing = ColumnName | { readonly plus: ColumnName; readonly minus: ColumnName } | readonly ColumnName[];

/** Formatting options for one column. */
export type ColumnOptions = Options & { sharedExponent?: boolean | undefined };

const isName = (value: unknown): boolean => typeof value === "string" || typeof value === "number";
const isPairing = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every(isName)
    : isRecord(value)
      ? isName(value.plus) && isName(value.minus)
      : isName(value);

/** What a table takes besides the formatting options. */
export const TABLE_OPTIONS = {
  /**
   * The format of the table.
   * @group Table
   */
  to: choice("text", "markdown", "csv", "json", "latex", "siunitx", "html", "typst"),
  /**
   * Writes a whole LaTeX or HTML document, and not just the table.
   * @group Table
   */
  standalone: flag(false),
  /**
   * Writes a LaTeX `longtable`, which breaks across pages. A standalone document always has one.
   * @group Table
   */
  longtable: flag(false),
  /**
   * Gives each formatted column one exponent or prefix, and moves it to the heading.
   * @group Table
   */
  sharedExponent: flag(false),
  /**
   * Whether the first row of the table holds names. Unset, that is decided from the cells.
   * @group Table
   */
  header: unset(flag(true)),
  /**
   * The decimal mark of the input. Unset, it is decided from the whole column and file.
   * @group Table
   */
  inputDecimal: unset(choice(".", ",")),
  /**
   * Makes an error of each cell or row that would be reported as a problem.
   * @group Table
   */
  strict: flag(false),
  /**
   * Pairs values with uncertainties by their headers.
   * @group Table
   */
  pair: flag(true),
  /**
   * Pairs that overrule the headers: `{ x: "dx", y: { plus: "up", minus: "down" }, z: ["stat", "syst"], t: [] }`.
   * @group Table
   */
  pairs: option<Readonly<Record<string, Pairing>>>(
    {},
    "json",
    "by value column: a column, { plus, minus } or a list of columns",
    (value) => isRecord(value) && Object.values(value).every(isPairing),
  ),
  /**
   * Cells that mean "no value", besides the empty one, `NA`, `NaN` and their like.
   * @group Table
   */
  missing: option<string | number | readonly (string | number)[]>([], "json", "texts or numbers", (value) =>
    [value].flat().every(isName),
  ),
  /**
   * Options or a spec string for single columns, by name or by number from 1.
   * @group Table
   */
  columns: option<Readonly<Record<string, ColumnOptions | string>>>({}, "json", "options by column", isRecord),
  /**
   * Is told what was paired or skipped, and of each cell that was kept as typed.
   * @group Table
   */
  onNote: option<(note: Note) => void>(undefined, undefined, "a function", (value) => typeof value === "function"),
};

type Rows = typeof TABLE_OPTIONS;

/**
 * How to read and write a table, with the formatting options for its measurements.
 *
 * @example
 * const options: TableOptions = { to: "latex", sigFigs: "pdg", missing: [-1] };
 */
export type TableOptions = Options & { [Name in keyof Rows]?: ValueOf<Rows[Name]> | undefined };

type MayBeUnset = "header" | "inputDecimal" | "onNote";

export type Settings = {
  readonly [Name in keyof Rows]: ValueOf<Rows[Name]> | (Name extends MayBeUnset ? undefined : never);
} & { readonly layer: Layer };

export type Format = Settings["to"];

const HOSTS: Readonly<Record<string, Format>> = { ascii: "text", mathml: "html" };

export function toSettings(given: TableOptions | string | undefined): Settings {
  const [own, layer] = splitOptions(TABLE_OPTIONS, given);
  const defaults = Object.fromEntries(Object.entries(TABLE_OPTIONS).map(([name, row]) => [name, row.initial]));
  // The `output` option names the format too, unless `to` does.
  const to = own.to ?? (layer.output && (HOSTS[layer.output] ?? layer.output)) ?? "text";
  // Each entry is its row's default, or was checked against that row.
  return { ...defaults, ...own, to, layer } as Settings;
}
