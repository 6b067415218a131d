import { fail, quote } from "../base/error.js";
import type { ParsedSpec } from "./spec.js";

/** Gives the text of a value, before padding. A `float(x)` arrives as its number. */
export type TypeWriter = (value: number | bigint | string, spec: ParsedSpec) => string;

export const INTEGER_TYPES = "bcdnoxX";
export const FLOAT_TYPES = "eEfFgGn%";
export const PREFIX_TYPES = "hHkKmM";
export const BUILT_IN_TYPES = "bcdnoxXeEfFgG%hHkKmMs";

export const customTypes = /* @__PURE__ */ new Map<string, TypeWriter>();

/**
 * Adds a presentation type, and returns a function that removes it.
 *
 * @example
 * const remove = registerType("y", (value) => (value ? "yes" : "no"));
 * format(1, ">5y"); // "  yes"
 */
export function registerType(letter: string, write: TypeWriter): () => void {
  if (typeof letter !== "string" || !/^\p{L}$/u.test(letter) || typeof write !== "function") {
    fail("spec", `registerType takes one letter and a function, not ${quote(letter)} and ${quote(write)}.`);
  }
  if (`${BUILT_IN_TYPES}z`.includes(letter)) fail("spec", `${quote(letter)} is built in. Choose another letter.`);
  if (customTypes.has(letter)) fail("spec", `${quote(letter)} is registered already. Remove it first.`);
  // Its own wrapper lets the remover tell this registration from a later one of the same function.
  const entry: TypeWriter = (value, spec) => write(value, spec);
  customTypes.set(letter, entry);
  return () => {
    if (customTypes.get(letter) === entry) customTypes.delete(letter);
  };
}
