import { typstString } from "../../output/typst.js";
import { type Aligned, alignEntries, padGlyphs } from "../align.js";
import { headingOf, readEntries, rowsOf, type Writer } from "./writer.js";

const STYLE = `    align: left,
    stroke: none,
    inset: (x: 0.6em, y: 0.4em),
    table.hline(stroke: 0.08em),
`;

/** Left to itself, Typst narrows the columns of a wide table, and breaks the numbers in them. */
const FIT = `  // A table that is wider than the page is set smaller.
  let width = measure(body).width
  set text(size: calc.max(0.6, room.width / width) * 0.99em) if width > room.width
  body
`;

/** A string is never read as markup. */
const string = (text: string): string => `"${typstString(text)}"`;

function padded(cell: Aligned): string {
  const [before, between, after] = cell.pads.map(
    (pad) => pad && `#hide[$"${padGlyphs(pad, cell).replace("-", "−")}"$]`,
  );
  const number = cell.head + between + cell.joint + (after && `${after};`) + cell.tail;
  return `box[${before}$${number}$]`;
}

export const typst: Writer = {
  outputs: ["typst"],
  *write(sheet) {
    const columns = readEntries(sheet).map((entries) =>
      alignEntries(entries, false).map((cell) => (typeof cell === "object" ? padded(cell) : string(cell ?? "—"))),
    );
    const headings = sheet.columns.map((column) => {
      const heading = `[${headingOf(
        column,
        (name) => `#${string(name)};`,
        (scale) => `$${scale}$`,
      )}]`;
      return column.numeric ? `align(center)${heading}` : heading;
    });
    yield `#layout(room => {\n  let body = table(\n    columns: ${Math.max(columns.length, 1)},\n${STYLE}`;
    if (sheet.headed) yield `    table.header(${headings.join(", ")}, table.hline(stroke: 0.05em)),\n`;
    for (const cells of rowsOf(columns)) yield `    ${cells.join(", ")},\n`;
    yield `    table.hline(stroke: 0.08em),\n  )\n${FIT}})\n`;
  },
};
