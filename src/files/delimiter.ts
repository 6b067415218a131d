/** Finds what parts the cells of a text table. */
import { parse } from "csv-parse/sync";
import { isNumber } from "../table/cell.js";
import { commonest } from "../table/preamble.js";

/** Stands for any run of white space, and `WIDE` for a run of two or more. */
export const SPACES = " ";
export const WIDE = "  ";

export const CSV_OPTIONS = {
  bom: true,
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  record_delimiter: ["\r\n", "\n", "\r"],
};

export const LINE_END = /\r\n|[\n\r]/;

/** The cells of a line that white space parts. `mass (kg)`, `m / kg` and `1.2 ± 0.1` each stay one. */
export function splitAtSpaces(line: string, delimiter: string): string[] {
  const words =
    delimiter === WIDE ? line.trim().split(/[ \t]{2,}|\t/) : (line.match(/"[^"]*"(?![^ \t])|[^ \t]+/g) ?? []);
  const cells: string[] = [];
  let open = false;
  for (const word of words) {
    const joint = /^(±|\+\/-|\+-|\/)$/.test(word);
    const last = cells.at(-1) ?? "";
    const unit = /^[([]\D/.test(word) && word !== "(exact)" && /\p{L}/u.test(last) && !isNumber(last);
    const within = /[([][^)\]]*$/.test(last.slice(-40)) && /^[^([]*[)\]]/.test(word);
    if (cells.length && (open || joint || unit || within)) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word.replace(/^"(.*)"$/, "$1"));
    open = joint;
  }
  return cells;
}

function split(lines: readonly string[], delimiter: string): string[][] {
  if (delimiter === SPACES || delimiter === WIDE) return lines.map((line) => splitAtSpaces(line, delimiter));
  // The sample may end inside a quoted cell.
  return parse(lines.join("\n"), { ...CSV_OPTIONS, delimiter, skip_records_with_error: true });
}

/** How well a delimiter does: the share of rows that are equally long, plus the share of cells that are numbers. */
function score(rows: readonly string[][]): number {
  const width = commonest(rows.map(({ length }) => length));
  if (width < 2) return 0;
  const cells = rows.flat().filter((cell) => cell.trim());
  const numbers = cells.filter((cell) => isNumber(cell.trim())).length;
  return rows.filter(({ length }) => length === width).length / rows.length + numbers / (cells.length || 1) / 2;
}

/** The delimiter of a table that starts with `lines`, or `undefined` where it has one column. */
export function detectDelimiter(lines: readonly string[], spaced: boolean): string | undefined {
  const sample = lines.filter((line) => line.trim() && !/^\s*(#|%\s|\/\/)/.test(line)).slice(0, 50);
  let best: { delimiter: string; rows: string[][]; score: number } | undefined;
  for (const delimiter of ["\t", ";", ",", "|", ...(spaced ? [WIDE, SPACES] : [])]) {
    const rows = split(sample, delimiter);
    // White space is found in most tables, so it must win clearly.
    const value = score(rows) - (delimiter.startsWith(SPACES) && best ? 0.15 : 0);
    if (value > (best?.score ?? 0)) best = { delimiter, rows, score: value };
  }
  // One name above cells such as "1,5" or "12 m" is one column.
  const named = best && best.rows[0].length === 1 && best.rows.length > 1;
  const oneNumber = (line: string): boolean => isNumber(line.trim()) && !/\d\s+\d/.test(line);
  return named && sample.slice(1).every(oneNumber) ? undefined : best?.delimiter;
}
