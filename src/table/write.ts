import { fail, quote } from "../base/error.js";
import type { Grid } from "./grid.js";
import type { Reporter } from "./notes.js";
import type { Format, Settings } from "./settings.js";
import { makeSheet } from "./sheet.js";
import { csv, json } from "./writers/data.js";
import { html } from "./writers/html.js";
import { latex } from "./writers/latex.js";
import { markdown, text } from "./writers/monospaced.js";
import { siunitx } from "./writers/siunitx.js";
import { typst } from "./writers/typst.js";
import type { Writer } from "./writers/writer.js";

const WRITERS: Readonly<Record<Format, Writer>> = { text, markdown, csv, json, latex, siunitx, html, typst };

/** The table's text, in pieces. `onRow` is told the share of the rows that have been read. */
export function writeTable(
  grid: Grid,
  settings: Settings,
  report: Reporter,
  onRow?: (share: number) => void,
): Iterable<string> {
  const { to, layer } = settings;
  const { outputs, write } = WRITERS[to];
  const output = layer.output === to || layer.output === undefined ? outputs[0] : layer.output;
  if (!outputs.includes(output))
    fail("option", `A ${to} table cannot hold ${quote(output)} output. Leave the output option out.`);
  const sheet = makeSheet(grid, settings, output, report);
  const [first, ...others] = sheet.columns;
  if (!onRow || !first) return write(sheet, settings, report);
  const watched = {
    ...first,
    entry: (row: number) => {
      onRow(row / sheet.rows);
      return first.entry(row);
    },
  };
  return write({ ...sheet, columns: [watched, ...others] }, settings, report);
}
