/** Gathers rows into columns of cells. */
import { fail, quote } from "../base/error.js";
import { MAX_LENGTH } from "../base/limits.js";
import { isRecord } from "../options/kinds.js";
import { isNumber, toCell, typedText } from "./cell.js";
import { CellList } from "./cell-list.js";
import { locate, type Reporter } from "./notes.js";
import { findStart, type Row } from "./preamble.js";

export const MAX_COLUMNS = 1000;
export const MAX_CELLS = 50_000_000;
/** The rows that are looked at to find the header. */
const SAMPLE = 100;

export interface Grid {
  /** Unset where the input has no header. */
  readonly names: readonly string[] | undefined;
  readonly columns: readonly CellList[];
  /** The number of each row in the input. */
  readonly lines: readonly number[];
  /** What parted the cells, where they come from text. Runs of white space are " ". */
  readonly delimiter: string | undefined;
}

function checkWidth(width: number, line?: number): void {
  if (width > MAX_COLUMNS) fail("limit", `${locate(line)}${width} columns are past the limit of ${MAX_COLUMNS}.`);
}

export class GridBuilder {
  delimiter: string | undefined;
  private names: readonly string[] | undefined;
  private readonly columns: CellList[] = [];
  private readonly lines: number[] = [];
  private sample: Row[] | undefined = [];
  private width = 0;
  private readonly comments: Row[] = [];

  constructor(
    private readonly header: boolean | undefined,
    readonly report: Reporter,
  ) {}

  private toRow(given: readonly unknown[], line: number): Row {
    const cells = [...given].map(toCell);
    while (cells.at(-1) === "") cells.pop();
    checkWidth(cells.length, line);
    const long = cells.findIndex((cell) => typeof cell === "string" && cell.length > MAX_LENGTH);
    if (long >= 0)
      fail("limit", `${locate(line)}cell ${long + 1} is longer than the limit of ${MAX_LENGTH} characters.`);
    return { cells, line };
  }

  /** Fixes the names, so that every row is data. */
  name(names: readonly string[]): void {
    checkWidth(names.length);
    this.names = names;
    this.width = names.length;
    this.sample = undefined;
  }

  add(given: readonly unknown[], line: number): void {
    const row = this.toRow(given, line);
    if (!row.cells.length) return;
    if (!this.sample) this.store(row);
    else if (this.sample.push(row) === SAMPLE) this.start(this.sample);
  }

  /** A comment line, without its sign. The one just above a table that has no other header may be its header. */
  comment(given: readonly unknown[], line: number): void {
    this.comments.push(this.sample ? this.toRow(given.slice(0, MAX_COLUMNS), line) : { cells: [], line });
  }

  private start(sample: readonly Row[]): void {
    let { titles, names, body } = findStart(sample, this.header);
    const width = Math.max(0, ...body.map(({ cells }) => cells.length));
    if (!names && this.header !== false && body.length) {
      const fits = ({ cells, line }: Row): boolean =>
        line < body[0].line && cells.length === width && !cells.some(isNumber);
      const at = this.comments.findLastIndex(fits);
      if (at >= 0) names = this.comments.splice(at, 1)[0].cells.map(typedText);
      else this.report.info("Found no header. If the first row is one, give --header.");
    }
    if (names && this.delimiter === " " && body.length && names.length !== width) {
      const even = body.every(({ cells }) => cells.length === width);
      // R writes no name above its row names.
      if (even && names.length === width - 1) names = ["", ...names];
      else if (even)
        fail(
          "input",
          `The header has ${names.length} names but the rows have ${width} cells. Put names that hold spaces in quotes, or give --delimiter.`,
        );
    }
    for (const { cells, line } of titles) {
      this.report.info(
        `${locate(line)}skipped ${quote(cells.map(typedText).join(" "))}, which stands above the table.`,
      );
    }
    if (names) this.name(names);
    else [this.width, this.sample] = [width, undefined];
    for (const row of body) this.store(row);
  }

  private store({ cells, line }: Row): void {
    const { columns, lines, width } = this;
    if (cells.length > width || (cells.length < width && this.delimiter === " ")) {
      this.report.problem(
        `it has ${cells.length} cells, not ${width}`,
        "Check that they are in the right columns.",
        line,
      );
    }
    while (columns.length < Math.max(cells.length, width)) columns.push(new CellList(lines.length));
    if (lines.push(line) * columns.length > MAX_CELLS)
      fail("limit", `The table is past the limit of ${MAX_CELLS} cells.`);
    for (let index = 0; index < columns.length; index++) columns[index].push(cells[index] ?? "");
  }

  finish(): Grid {
    if (this.sample) this.start(this.sample);
    const { names, columns, lines, delimiter, comments } = this;
    while (columns.length < this.width) columns.push(new CellList(0));
    if (comments.length) {
      const shown = comments.slice(0, 10).map(({ line }) => line);
      const more = comments.length > shown.length ? ` and ${comments.length - shown.length} more` : "";
      this.report.info(
        `Skipped the ${comments.length > 1 ? "comments on lines" : "comment on line"} ${shown.join(", ")}${more}.`,
      );
    }
    return { names, columns, lines, delimiter };
  }
}

/** Adds rows that are all arrays, or all objects. The keys of objects are the names, in the order first met. */
export function addRows(builder: GridBuilder, rows: readonly unknown[]): void {
  const keyed = isRecord(rows[0]);
  const names = new Set<string>();
  for (const [index, row] of rows.entries()) {
    if (keyed ? !isRecord(row) : !Array.isArray(row)) {
      fail("input", `${locate(index + 1)}it is ${quote(row)}. Rows are all arrays, or all objects.`);
    }
    if (keyed) for (const name of Object.keys(Object(row))) names.add(name);
  }
  const keys = [...names];
  if (keyed) builder.name(keys.map((key) => key.trim()));
  for (const [index, row] of rows.entries()) {
    const cells = Array.isArray(row)
      ? row
      : keys.map((key) => (Object.hasOwn(Object(row), key) ? Object(row)[key] : ""));
    builder.add(cells, index + 1);
  }
}
