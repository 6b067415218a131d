/** The doc comments of the option tables, for the places that cannot read comments: help, controls and the manual. */
import { readFileSync } from "node:fs";

const TABLES = ["src/options/definitions.ts", "src/table/settings.ts", "src/axis/options.ts"];
const ROW = /^ {2}\/\*\*\n((?: {3}\* [^@].*\n)+)(?: {3}\* @flag (.*)\n)? {3}\* @group (\w+)\n {3}\*\/\n {2}(\w+):/gm;

export function readOptionNotes(): Record<string, { group: string; text: string; flag?: string }> {
  const rows = TABLES.flatMap((path) => [...readFileSync(path, "utf8").matchAll(ROW)]);
  return Object.fromEntries(
    rows.map(([, lines, flag, group, name]) => [
      name,
      { group, text: lines.replace(/\s*^ {3}\* /gm, " ").trim(), flag },
    ]),
  );
}

export function optionNotesSource(): string {
  const rows = Object.entries(readOptionNotes()).map(([name, note]) => `  ${name}: ${JSON.stringify(note)},\n`);
  return `// Made by \`npm run generate\` from the comments in the option tables. Do not edit.
export const OPTION_NOTES: Readonly<Record<string, { readonly group: string; readonly text: string; readonly flag?: string }>> = {
${rows.join("")}};
`;
}
