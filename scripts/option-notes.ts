import { readFileSync } from "node:fs";
import type { OptionNotes } from "../src/options/notes.js";

/** The doc comments of the option table, for the places that cannot read comments: help, controls and the manual. */
export function readOptionNotes(): OptionNotes {
  const source = readFileSync("src/options/table.ts", "utf8");
  const rows = source.matchAll(/^ {2}\/\*\*\n((?: {3}\* [^@].*\n)+) {3}\* @group (\w+)\n {3}\*\/\n {2}(\w+):/gm);
  return Object.fromEntries(
    Array.from(rows, ([, lines, group, name]) => [name, { group, text: lines.replace(/\s*^ {3}\* /gm, " ").trim() }]),
  );
}
