/** The options of a table whose flags are not their names with JSON: each way round, for the command and the playground. */
import { fail, quote } from "../base/error.js";
import type { Pairing, TABLE_OPTIONS } from "./settings.js";

export interface TableFlag {
  /** With the form of its value. */
  readonly usage: string;
  readonly help: string;
  /** Adds what one use of the flag says to what earlier ones said. */
  readonly read: (text: string, before: unknown) => unknown;
  /** The text for each use of the flag. */
  readonly write: (value: unknown) => string[];
}

/** Parts `COLUMN=REST`. Where `loosely`, a colon or a comma will do. */
function splitColumn(text: string, usage: string, loosely: boolean): [string, string] {
  const at = text.search(
    loosely && /^[^=]*:[^=]*$|^[^={]*:\{/.test(text) ? /:/ : text.includes("=") || !loosely ? /=/ : /,/,
  );
  return at > 0
    ? [text.slice(0, at), text.slice(at + 1)]
    : fail("option", `Cannot read ${quote(text)}. Write ${usage}.`);
}

const toNames = (text: string): string[] =>
  text
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);

function byColumn(
  usage: string,
  help: string,
  read: (text: string) => unknown = String,
  write: (value: unknown) => string = String,
  loosely = false,
): TableFlag {
  return {
    usage,
    help,
    read: (text, before) => {
      const [column, rest] = splitColumn(text, usage, loosely);
      return { ...Object(before), [column]: read(rest) };
    },
    write: (value) => Object.entries(Object(value)).map(([column, each]) => `${column}=${write(each)}`),
  };
}

const names = (usage: string, help: string): TableFlag => ({
  usage,
  help,
  read: (text, before) => [before ?? [], toNames(text)].flat(),
  write: (value) => [[value].flat().join()],
});

const repeated = (usage: string, help: string): TableFlag => ({
  usage,
  help,
  read: (text, before) => [before ?? [], text].flat(),
  write: (value) => [value].flat().map(String),
});

function toPairing(text: string): Pairing {
  const list = toNames(text);
  const [plus, minus] = list;
  return list.length === 2 && plus[0] === "+" && minus[0] === "-"
    ? { plus: plus.slice(1), minus: minus.slice(1) }
    : list;
}

function fromPairing(pairing: unknown): string {
  const { plus, minus } = Object(pairing);
  return plus === undefined ? String(pairing) : `+${plus},-${minus}`;
}

function toColumnOptions(text: string): unknown {
  try {
    return text.startsWith("{") ? JSON.parse(text) : text;
  } catch {
    return fail("option", `${quote(text)} is not JSON. Write --column 'mass={"sigFigs":1}'.`);
  }
}

const fromColumnOptions = (options: unknown): string =>
  typeof options === "string" ? options : JSON.stringify(options);

export const TABLE_FLAGS: Readonly<Partial<Record<keyof typeof TABLE_OPTIONS, TableFlag>>> = {
  notes: repeated("--note <text>", "A line under the table. Repeatable."),
  columns: byColumn(
    "--column <name=spec>",
    "A spec string, a style, or options as JSON, for one column. Repeatable.",
    toColumnOptions,
    fromColumnOptions,
    true,
  ),
  intervals: byColumn(
    "--interval <x=lo,hi>",
    "Merges the ends of an interval with their value, in place of an uncertainty. Repeatable.",
    toNames,
  ),
  stars: byColumn(
    "--stars <x=p>",
    "Marks a value with *, ** or *** where its p is below 0.05, 0.01 or 0.001. Repeatable.",
  ),
  summarize: names("--summarize <a,b>", "Gives the mean and the spread of these columns, for each group of rows."),
  by: names("--by <g,h>", "The columns whose cells name the groups."),
  select: names("--select <a,b>", "The columns to show, in their order. A value brings its uncertainty."),
  best: byColumn("--best <a=max|min>", "Sets the best of a column in bold. Repeatable."),
  rename: byColumn("--rename <a=text>", "A new heading. The unit stays. Repeatable."),
  pairs: byColumn(
    "--pair <x=dx>",
    "Pairs columns: x=dx, x=+up,-down, x=stat,syst, or x= for none. Repeatable.",
    toPairing,
    fromPairing,
    true,
  ),
  roles: byColumn(
    "--role <a=role>",
    "Takes a column for text, a number or a unit, whatever its cells look like. Repeatable.",
  ),
  missing: repeated("--missing <text>", "A cell that means no value, such as -1. Repeatable."),
};
