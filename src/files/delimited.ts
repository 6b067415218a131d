/** CSV, TSV and tables that white space parts. */
import { CsvError, parse } from "csv-parse/sync";
import { fail } from "../base/error.js";
import type { GridBuilder } from "../table/grid.js";
import { CSV_OPTIONS, detectDelimiter, LINE_END, SPACES, splitAtSpaces, WIDE } from "./delimiter.js";

const MAX_ROW_LENGTH = 1_000_000;

/** Text, or its UTF-8 bytes, which spare a large file a copy. */
type Content = string | Uint8Array;

const textOf = (content: Content, length?: number): string =>
  typeof content === "string" ? content.slice(0, length) : new TextDecoder().decode(content.subarray(0, length));

export interface TextLayout {
  readonly delimiter?: string | undefined;
  /** White space may be the delimiter. */
  readonly spaced: boolean;
  /** Is told the share of the text that has been read. */
  readonly onProgress?: (share: number) => void;
}

function readSpaced(text: string, delimiter: string, builder: GridBuilder, { onProgress }: TextLayout): void {
  let line = 0;
  for (const { 1: content, index } of text.matchAll(/([^\r\n]*)(?:\r\n|[\r\n]|$)/g)) {
    line++;
    if (content.length > MAX_ROW_LENGTH)
      fail("limit", `Row ${line} is longer than the limit of ${MAX_ROW_LENGTH} characters.`);
    const sign = /^\s*(#+|%+|\/\/)/.exec(content)?.[0];
    if (sign) builder.comment(splitAtSpaces(content.slice(sign.length), delimiter), line);
    // A rule under the header holds no data.
    else if (!/^[\s=-]*$/.test(content) || !/---|===/.test(content))
      builder.add(splitAtSpaces(content, delimiter), line);
    onProgress?.(index / text.length);
  }
}

/** `#`, `#3` and `#N/A` in a row of several cells are cells. A number behind the sign is a row that was put aside. */
const isComment = ([first, second]: readonly string[]): boolean =>
  second === undefined ? /^(#|%\s|\/\/)/.test(first) && first !== "#N/A" : /^(#[\s#]|#-?\d+[.,]\d|\/\/\s)/.test(first);

function readSeparated(
  content: Content,
  delimiter: string,
  skip: number,
  builder: GridBuilder,
  layout: TextLayout,
): void {
  let line = 1;
  const onRecord = (cells: string[], { bytes: done }: { bytes: number }): null => {
    // Spreadsheets fill a comment's row with empty cells.
    const filled = cells.length > 1 && cells[1] === "" && cells.slice(1).every((cell) => !cell) ? [cells[0]] : cells;
    if (line > skip && isComment(filled))
      builder.comment([cells[0].replace(/^(#+|%|\/\/)/, ""), ...cells.slice(1)], line);
    else if (line > skip) builder.add(cells, line);
    line++;
    for (const cell of cells) if (LINE_END.test(cell)) line += cell.split(LINE_END).length - 1;
    layout.onProgress?.(done / content.length);
    return null;
  };
  try {
    parse(content, {
      ...CSV_OPTIONS,
      ltrim: delimiter !== "\t",
      delimiter,
      max_record_size: MAX_ROW_LENGTH,
      on_record: onRecord,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === "CSV_MAX_RECORD_SIZE")
      fail("limit", `Row ${line} is longer than the limit of ${MAX_ROW_LENGTH} characters. Is a quote left open?`);
    fail(
      "input",
      error.code === "CSV_QUOTE_NOT_CLOSED"
        ? `Row ${line}: a quote is opened and never closed.`
        : `Row ${line}: ${error.message}`,
    );
  }
}

export function readDelimited(content: Content, builder: GridBuilder, layout: TextLayout): void {
  const sampled = 1 << 16;
  const lines = textOf(content, sampled).split(LINE_END);
  if (content.length > sampled && lines.length > 1) lines.pop();
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0])?.[1];
  const delimiter = layout.delimiter ?? declared ?? detectDelimiter(lines, layout.spaced);
  if (delimiter === SPACES || delimiter === WIDE) {
    builder.delimiter = SPACES;
    readSpaced(textOf(content), delimiter, builder, layout);
  } else {
    // A quoted "1,234" in a file of one column was quoted because commas part its cells.
    builder.delimiter = delimiter ?? (lines.some((line) => /^"[^"]*,/.test(line)) ? "," : undefined);
    readSeparated(content, delimiter ?? "\0", declared ? 1 : 0, builder, layout);
  }
}
