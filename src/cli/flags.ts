/** Makes a flag of each row of an option table, and gathers what the flags were given. */
import { type Command, Option as Flag } from "commander";
import { flagName, helpOf, valueFromText } from "../options/flags.js";
import type { Option } from "../options/kinds.js";
import { OPTION_NOTES } from "../options/notes.generated.js";

export type Given = Record<string, unknown>;

/** Stands before an argument such as `-1.2(3)`, so that it is not taken for a flag. No real argument can hold it. */
const SHIELD = "\0";

export const shieldNegatives = (args: readonly string[]): string[] =>
  args.map((arg) => (/^-([.,]?\d|\(|inf|nan|∞)/i.test(arg) ? SHIELD + arg : arg));

export const unshield = (arg: string): string => arg.replace(SHIELD, "");

const VALUES = { choice: "name", integer: "n", decimal: "number", text: "text", json: "json" };

/** Calls `take` each time the flag is given. */
export function addFlag(command: Command, flag: Flag, take: (text: string) => unknown): void {
  command.addOption(flag).on(`option:${flag.name()}`, (text?: string) => take(unshield(text ?? "")));
}

export function addOptionFlags(command: Command, rows: Readonly<Record<string, Option<unknown>>>, given: Given): void {
  for (const [name, row] of Object.entries(rows)) {
    const { group, flag: help = helpOf(name) } = OPTION_NOTES[name];
    const flag = flagName(name);
    const add = (usage: string, description: string, value: (text: string) => unknown): void =>
      addFlag(command, new Flag(usage, description).helpGroup(`${group} options:`).hideHelp(!description), (typed) => {
        given[name] = value(typed);
      });
    if (row.takes === "boolean") {
      // Only the flag that changes the default is listed, and its help says what that one does.
      add(flag, row.initial ? "" : help, () => true);
      add(
        flag.replace("--", "--no-"),
        row.initial ? help : name === "header" ? "Takes the first row for data." : "",
        () => false,
      );
    } else {
      const listed = row.choices.every((choice) => help.includes(choice));
      add(
        `${flag} <${VALUES[row.takes ?? "choice"]}>`,
        help + (listed ? "" : ` Takes ${row.expects.replace(/"(\w+)"/g, "$1").replace(/, (?=[^,]*$)/, " or ")}.`),
        (typed) => valueFromText(row, typed),
      );
    }
  }
}
