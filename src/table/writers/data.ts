/** CSV and JSON: no padding, and so each row is written as soon as it is read. */
import type { Entry } from "../column.js";
import { headingOf, plainText, type Writer } from "./writer.js";

const STARTS_FORMULA = /^[=+\-@\t\r]/;
/** A negative measurement starts with a minus too. It is left alone unless it holds what could call or link. */
const HARMLESS = /^[+-][^=@|!"'\p{Cc}]*$/u;

function field(entry: Entry): string {
  const text = plainText(entry);
  const number = typeof entry === "object" && HARMLESS.test(text) && !/\p{L}\(/u.test(text);
  // Spreadsheets take a cell that starts with an apostrophe as text.
  const safe = STARTS_FORMULA.test(text) && !number && text !== "-" ? `'${text}` : text;
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A row of one empty field is quoted, or readers would skip it as an empty line. */
const record = (entries: readonly Entry[]): string => `${entries.map(field).join(",") || '""'}\n`;

export const csv: Writer = {
  outputs: ["text", "ascii"],
  *write({ columns, rows, headed }) {
    if (headed) yield record(columns.map((column) => headingOf(column)));
    for (let row = 0; row < rows; row++) yield record(columns.map((column) => column.entry(row)));
  },
};

export const json: Writer = {
  outputs: ["text", "ascii", "latex", "siunitx", "html", "mathml", "typst"],
  *write({ columns, rows }) {
    const heads = columns.map(({ name, scale }) => ({ name, unit: scale || null }));
    yield `{\n  "columns": ${JSON.stringify(heads)},\n  "rows": [`;
    for (let row = 0; row < rows; row++) {
      yield `${row ? "," : ""}\n    ${JSON.stringify(columns.map((column) => plainText(column.entry(row))))}`;
    }
    yield "\n  ]\n}\n";
  },
};
