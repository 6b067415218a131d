/** Plain text and Markdown: columns padded with spaces. */
import { alignEntries } from "../align.js";
import type { Sheet } from "../sheet.js";
import { widthOf } from "../width.js";
import { headingOf, readEntries, rowsOf, type Writer } from "./writer.js";

/** A line break would break the row, and an escape sequence would drive the terminal. */
const oneLine = (text: string): string => text.replace(/\r\n|[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, " ");

/** Each column as its heading, a rule, and its cells, all equally wide. */
function padColumns(sheet: Sheet, escapeText: (text: string) => string, least: number): string[][] {
  return readEntries(sheet).map((entries, index) => {
    const blanks = (pad: string): string => " ".repeat(pad.length);
    const cells = alignEntries(entries, true).map((cell) => {
      if (typeof cell !== "object") return escapeText(cell ?? "");
      const [before, between, after] = cell.pads.map(blanks);
      return escapeText(before + cell.head + between + cell.joint + after + cell.tail);
    });
    const heading = sheet.headed ? escapeText(headingOf(sheet.columns[index])) : "";
    const width = cells.reduce((most, cell) => Math.max(most, widthOf(cell)), Math.max(widthOf(heading), least));
    return [heading, "-".repeat(width), ...cells].map((cell) => cell + " ".repeat(width - widthOf(cell)));
  });
}

export const text: Writer = {
  outputs: ["text", "ascii"],
  *write(sheet) {
    let skip = sheet.headed ? 0 : 2;
    for (const cells of rowsOf(padColumns(sheet, oneLine, 1))) if (--skip < 0) yield `${cells.join("  ").trimEnd()}\n`;
  },
};

// An underscore inside a word is no emphasis, so names such as std_dev stay readable.
const MARKUP = /[\\`*[\]<>|&~$]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;

export const markdown: Writer = {
  outputs: ["text", "ascii"],
  *write(sheet) {
    const columns = padColumns(sheet, (cell) => oneLine(cell).replace(MARKUP, "\\$&"), 3);
    for (const cells of rowsOf(columns)) yield `| ${cells.join(" | ")} |\n`;
  },
};
