/** Options as text: the flags of the command line, and the controls of the playground. */
import type { Option } from "./kinds.js";
import { OPTION_NOTES } from "./notes.generated.js";

export const flagName = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** An option's doc comment as plain text, for places where `null` cannot be typed. */
export const helpOf = (name: string): string =>
  (OPTION_NOTES[name]?.text ?? "").replace(" `null` clears it.", "").replaceAll("`", "");

/** The value that `text` stands for in an option. Text that stands for none is left for the option's check to refuse. */
export function valueFromText({ takes }: Option<unknown>, text: string): unknown {
  if (takes === "integer") return /^[+-]?\d+$/.test(text) ? Number(text) : text;
  if (takes !== "json" && takes !== "boolean") return text;
  try {
    return JSON.parse(/^-?\d+, ?-?\d+$/.test(text) ? `[${text}]` : text);
  } catch {
    return text;
  }
}

export const textFromValue = (value: unknown): string =>
  typeof value === "object" ? JSON.stringify(value) : String(value);
