/** Options as the texts that controls hold and links store. */
import { textFromValue, valueFromText } from "../src/options/flags.js";
import { isRecord, type Option } from "../src/options/kinds.js";
import { PRECISION } from "../src/options/layer.js";
import type { OptionTexts } from "./state.js";

export type Rows = Readonly<Record<string, Option<unknown>>>;

/** The options that the texts stand for. A name that `rows` lacks is passed on, for the library to refuse. */
export const toOptions = (rows: Rows, texts: OptionTexts): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [
      name,
      Object.hasOwn(rows, name) ? valueFromText(rows[name], text) : text,
    ]),
  );

const isEmpty = (value: unknown): boolean =>
  value === undefined || ((Array.isArray(value) || isRecord(value)) && !Object.keys(value).length);

export const toTexts = (options: object): OptionTexts =>
  Object.fromEntries(
    Object.entries(options).flatMap(([name, value]) => (isEmpty(value) ? [] : [[name, textFromValue(value)]])),
  );

/** `undefined` and an empty list unset an option. Setting one precision unsets the others. */
export function withChanges(texts: OptionTexts, changes: object): OptionTexts {
  const added = toTexts(changes);
  const replaced = [...Object.keys(changes), ...(PRECISION.some((name) => name in added) ? PRECISION : [])];
  return { ...Object.fromEntries(Object.entries(texts).filter(([name]) => !replaced.includes(name))), ...added };
}
