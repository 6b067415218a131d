/** The flags of `measurand table` that may be repeated, or that concern its files. */
import { type Command, Option as Flag } from "commander";
import { fail, quote } from "../base/error.js";
import { type Pairing, TABLE_OPTIONS } from "../table/settings.js";
import { addFlag, addOptionFlags, type Given } from "./flags.js";
import type { FileFlags } from "./table.js";

const DELIMITERS: Readonly<Record<string, string>> = { tab: "\t", "\\t": "\t", space: " ", comma: ",", semicolon: ";" };

/** Parts `COLUMN=REST`. */
function splitColumn(text: string, usage: string): [string, string] {
  const at = text.search(/^[^=]*:[^=]*$|^[^={]*:\{/.test(text) ? /:/ : text.includes("=") ? /=/ : /,/);
  return at > 0
    ? [text.slice(0, at), text.slice(at + 1)]
    : fail("option", `Cannot read ${quote(text)}. Write ${usage}.`);
}

function toPairing(text: string): Pairing {
  const names = text.split(",").map((name) => name.trim());
  const [plus, minus] = names;
  return names.length === 2 && plus[0] === "+" && minus[0] === "-"
    ? { plus: plus.slice(1), minus: minus.slice(1) }
    : names.filter(Boolean);
}

function toColumnOptions(text: string): unknown {
  try {
    return text.startsWith("{") ? JSON.parse(text) : text;
  } catch {
    return fail("option", `${quote(text)} is not JSON. Write --column 'mass={"sigFigs":1}'.`);
  }
}

export function addTableFlags(command: Command, given: Given, files: FileFlags): void {
  const add = (group: string, usage: string, help: string, take: (text: string) => void): void =>
    addFlag(command, new Flag(usage, help).helpGroup(`${group} options:`), take);
  const addFile = (name: keyof FileFlags, usage: string, help: string, read = (text: string): string => text): void =>
    add("File", usage, help, (text) => {
      files[name] = read(text);
    });
  const addByColumn = (name: string, usage: string, help: string, read: (text: string) => unknown): void =>
    add("Table", usage, help, (text) => {
      const [column, rest] = splitColumn(text, usage);
      given[name] = { ...Object(given[name]), [column]: read(rest) };
    });

  addFile("out", "-o, --out <file>", "Writes to this file, in the format of its extension.");
  addFile(
    "delimiter",
    "--delimiter <text>",
    "What parts the cells: a character, tab or space. Unset, it is detected.",
    (text) =>
      Object.hasOwn(DELIMITERS, text) ? DELIMITERS[text] : text || fail("option", "--delimiter cannot be empty."),
  );
  addFile("encoding", "--encoding <name>", "The encoding of a text file. Unset, it is detected.");
  addFile("sheet", "--sheet <name>", "The sheet of a workbook, by name or by number from 1.");

  const { pair, pairs, columns, missing, onNote, ...plain } = TABLE_OPTIONS;
  addOptionFlags(command, plain, given);
  addByColumn(
    "pairs",
    "--pair <value=uncertainty>",
    "Pairs columns: x=dx, x=+up,-down, x=stat,syst, or x= for none. Repeatable.",
    toPairing,
  );
  add("Table", "--no-pair", "Pairs no columns but those given to --pair.", () => {
    given.pair = false;
  });
  addByColumn(
    "columns",
    "--column <name=spec>",
    "A spec string, or options as JSON, for one column. Repeatable.",
    toColumnOptions,
  );
  add("Table", "--missing <text>", "A cell that means no value, such as -1. Repeatable.", (text) => {
    given.missing = [given.missing ?? [], text].flat();
  });
}
