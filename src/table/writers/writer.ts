import { spell } from "../../engine/exact.js";
import type { ResolvedOptions } from "../../options/definitions.js";
import { same } from "../../output/text.js";
import type { Column, Entry } from "../column.js";
import type { Reporter } from "../notes.js";
import type { Settings } from "../settings.js";
import type { Sheet } from "../sheet.js";

type Spell = (text: string) => string;

export interface Writer {
  /** The outputs that its numbers may be spelled in. The first is the usual one. */
  readonly outputs: readonly ResolvedOptions["output"][];
  /** The table's text, in pieces. */
  readonly write: (sheet: Sheet, settings: Settings, report: Reporter) => Iterable<string>;
}

/** The entries of each column. They are read row by row, so that problems are reported in the order of the file. */
export function readEntries({ columns, rows }: Sheet): Entry[][] {
  const entries = columns.map((): Entry[] => []);
  for (let row = 0; row < rows; row++) {
    for (const [index, column] of columns.entries()) entries[index].push(column.entry(row));
  }
  return entries;
}

/** The entry for a format that is plain text. */
export function plainText(entry: Entry): string {
  return typeof entry === "object" ? (entry.typed ?? spell(entry.rounded, entry.plan)) : (entry ?? "");
}

/** `name (unit)`. The scale is markup already; `enclose` puts delimiters around it. */
export function headingOf({ name, scale }: Column, escapeText: Spell = same, enclose: Spell = same): string {
  return scale ? `${escapeText(name)} (${enclose(scale)})` : escapeText(name);
}

/** Columns of cells as rows of cells. */
export function* rowsOf(columns: readonly (readonly string[])[]): Generator<string[]> {
  for (let row = 0; row < (columns[0]?.length ?? 0); row++) yield columns.map((cells) => cells[row]);
}
