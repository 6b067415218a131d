import { escapeHtml } from "../../output/html.js";
import { type Aligned, alignEntries, padGlyphs } from "../align.js";
import { headingOf, readEntries, rowsOf, type Writer } from "./writer.js";

/** Pads are drawn by the style sheet, so that they are neither copied nor read aloud. */
const STYLE = `<style>
table.measurand { border-collapse: collapse; border-block: 2px solid; font-variant-numeric: lining-nums tabular-nums; }
table.measurand thead { border-bottom: 1px solid; }
table.measurand :is(th, td) { padding: 0.2em 0.8em; text-align: left; vertical-align: baseline; }
table.measurand th.number { text-align: center; }
table.measurand td.number { white-space: nowrap; }
table.measurand [data-pad]::before { content: attr(data-pad); visibility: hidden; }
</style>
`;

const DOCUMENT = '<!doctype html>\n<meta charset="utf-8">\n<title>Table</title>\n';

function padded(cell: Aligned): string {
  const [before, between, after] = cell.pads.map((pad) => pad && `<span data-pad="${padGlyphs(pad, cell)}"></span>`);
  // A span cannot stand inside MathML.
  const inner = cell.entry.plan.options.output === "html";
  return before + cell.head + (inner ? between + cell.joint + after : cell.joint) + cell.tail;
}

export const html: Writer = {
  outputs: ["html", "mathml"],
  *write(sheet, { standalone }) {
    const kinds = sheet.columns.map(({ numeric }) => (numeric ? ' class="number"' : ""));
    const columns = readEntries(sheet).map((entries, index) =>
      alignEntries(entries, false).map(
        (cell) => `<td${kinds[index]}>${typeof cell === "object" ? padded(cell) : escapeHtml(cell ?? "—")}</td>`,
      ),
    );
    const headings = sheet.columns.map(
      (column, index) => `<th scope="col"${kinds[index]}>${headingOf(column, escapeHtml)}</th>`,
    );
    yield `${standalone ? DOCUMENT : ""}${STYLE}<table class="measurand">\n`;
    if (sheet.headed) yield `<thead>\n<tr>${headings.join("")}</tr>\n</thead>\n`;
    yield "<tbody>\n";
    for (const cells of rowsOf(columns)) yield `<tr>${cells.join("")}</tr>\n`;
    yield "</tbody>\n</table>\n";
  },
};
