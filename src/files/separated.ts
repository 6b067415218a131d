/** Rows whose cells a character parts, with quotes as in RFC 4180. */
import { CsvError, parse } from "csv-parse/sync";
import Papa from "papaparse";
import { fail } from "../base/error.js";
import { countLines, type FileText, MAX_ROW_LENGTH, refuseLongRow } from "./text.js";

interface Split {
  readonly rows: string[][];
  /** The text ends inside a quoted cell, whose row is not among the rows. */
  readonly open: boolean;
}

/** csv-parse is several times slower than Papa Parse, but takes a space before a quote, and stray quotes in a cell. */
function splitLeniently(text: string, delimiter: string): Split {
  const rows: string[][] = [];
  const options = {
    relax_column_count: true,
    relax_quotes: true,
    record_delimiter: ["\r\n", "\n"],
    ltrim: delimiter !== "\t",
  };
  try {
    parse(text, { ...options, delimiter, on_record: (cells: string[]) => void rows.push(cells) });
    return { rows, open: false };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return error.code === "CSV_QUOTE_NOT_CLOSED" ? { rows, open: true } : fail("input", error.message);
  }
}

/** An empty line is a row of one empty cell. Cells may keep spaces and a `\r` at their ends. */
export function splitRows(text: string, delimiter: string): Split {
  const spacedQuote = text.includes('"') && /^[ \t]+"/m.test(text.replaceAll(delimiter, "\n"));
  if (spacedQuote) return splitLeniently(text, delimiter);
  const { data: rows, errors }: Papa.ParseResult<string[]> = new Papa.Parser({ delimiter, newline: "\n" }).parse(
    text,
    0,
    false,
  );
  if (errors.some(({ code }) => code !== "MissingQuotes")) return splitLeniently(text, delimiter);
  if (errors.length || text.endsWith("\n")) rows.pop();
  return { rows, open: errors.length > 0 };
}

/** Calls `take` with each row and the line that it starts on, past the first `skip` lines. */
export function forEachRow(
  { pieces }: FileText,
  delimiter: string,
  skip: number,
  take: (cells: string[], line: number) => void,
  onProgress?: (share: number) => void,
): void {
  let line = 1;
  let rest = "";
  const without = (text: string, lines: number): string => {
    let at = 0;
    for (let count = 0; count < lines && at < text.length; count++) at = text.indexOf("\n", at) + 1 || text.length;
    return text.slice(at);
  };
  for (const [piece, share] of pieces()) {
    let text = rest + piece;
    if (line <= skip) [text, line] = [without(text, skip - line + 1), Math.min(line + countLines(text), skip + 1)];
    const first = line;
    const quoted = text.includes('"');
    const { rows, open } = splitRows(text, delimiter);
    for (const cells of rows) {
      take(cells, line++);
      if (quoted) for (const cell of cells) line += countLines(cell);
    }
    rest = open ? without(text, line - first) : "";
    if (rest.length > MAX_ROW_LENGTH) refuseLongRow(rest, line, " Is a quote left open?");
    onProgress?.(share);
  }
  if (rest) fail("input", `Row ${line}: a quote is opened and never closed.`);
}
