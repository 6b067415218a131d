import { fail, quote } from "../base/error.js";
import { suggest } from "../options/nearest.js";
import { ALIASES, CODATA } from "./codata.generated.js";
import { type Constant, define, type Row } from "./constant.js";

/** NIST's abbreviations, so that a name may be typed with or without them. */
const SHORT_WORDS: Readonly<Record<string, string>> = { magnetic: "mag", moment: "mom", metre: "meter" };

function wordsOf(name: string): string[] {
  const words = name.toLowerCase().split(/[^\p{L}\d]+/u);
  return words.filter(Boolean).map((word) => (Object.hasOwn(SHORT_WORDS, word) ? SHORT_WORDS[word] : word));
}

/** The row of this export or symbol, or of this name in any case and punctuation. */
export function findRow(name: string): Row | undefined {
  const wanted = wordsOf(ALIASES.find(([alias]) => alias === name)?.[1] ?? name).join(" ");
  return CODATA.find((row) => wordsOf(row[0]).join(" ") === wanted);
}

/** The names that hold every word of `query`, shortest first. */
export function searchNames(query: string): string[] {
  const wanted = wordsOf(query);
  const matches = (name: string): boolean =>
    wanted.every((each) => wordsOf(name).some((word) => word.startsWith(each)));
  return CODATA.map(([name]) => name)
    .filter(matches)
    .sort((a, b) => a.length - b.length);
}

/**
 * Any constant of CODATA 2022, by the name that NIST lists it under, or by a usual symbol such as `hbar`.
 *
 * @example
 * format(constant("electron mass"), "e()"); // "9.1093837139(28)e-31 kg"
 */
export function constant(name: string): Constant {
  if (typeof name !== "string" || name.length > 200) fail("input", `${quote(name)} is not the name of a constant.`);
  const row = findRow(name);
  if (row) return define(row);
  const candidates = searchNames(name).slice(0, 8);
  const start = name.slice(0, 3).toLowerCase();
  const alike = CODATA.map(([each]) => each).filter((each) => each.toLowerCase().includes(start));
  const hint = candidates.length ? ` Candidates: ${candidates.join("; ")}.` : suggest(name, alike);
  return fail("input", `No constant is named ${quote(name)}.${hint}`);
}
