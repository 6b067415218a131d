import { flagName } from "../src/options/flags.js";
import { OPTIONS } from "../src/options/table.js";
import { readOptionNotes } from "./option-notes.js";

const INTRODUCTION = `<!-- Made by \`npm run generate\` from src/options/table.ts. Do not edit. -->

# Options

Every function that takes options also takes a [spec string](specs.md). \`undefined\` means "not set". An unknown name or
a bad value throws, and the message names the nearest valid one. [Formatting](formatting.md) explains how a call's
options lie over the defaults.
`;

export function optionReference(): string {
  const notes = readOptionNotes();
  const groups = new Map<string, string[]>();
  for (const [name, { expects, initial }] of Object.entries(OPTIONS)) {
    const { group, text } = notes[name];
    const takes = expects.replace(/\{.*\}|"[^"]*"/g, "`$&`");
    const cells = [
      `\`${name}\`<br>\`${flagName(name)}\``,
      takes,
      initial === undefined ? "unset" : `\`${JSON.stringify(initial)}\``,
      text,
    ];
    groups.set(group, [...(groups.get(group) ?? []), `| ${cells.join(" | ")} |\n`]);
  }
  const head = "| option and flag | takes | default | meaning |\n|---|---|---|---|\n";
  return INTRODUCTION + Array.from(groups, ([group, rows]) => `\n## ${group}\n\n${head}${rows.join("")}`).join("");
}
