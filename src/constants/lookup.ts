import { fail, quote } from "../base/error.js";
import { distance } from "../options/nearest.js";
import { ALIASES, CODATA, EVERYDAY } from "./codata.generated.js";
import { type Constant, define, type Row } from "./constant.js";

/** NIST's abbreviations, so that a name may be typed with or without them. */
const SHORT_WORDS: Readonly<Record<string, string>> = { magnetic: "mag", moment: "mom", metre: "meter" };

function wordsOf(name: string): string[] {
  const words = name
    .toLowerCase()
    .replace(/['’]s\b/g, "")
    .split(/[^\p{L}\d]+/u);
  return words.filter(Boolean).map((word) => (Object.hasOwn(SHORT_WORDS, word) ? SHORT_WORDS[word] : word));
}

/** The row of this export or symbol, or of this name in any case and punctuation. */
export function findRow(name: string): Row | undefined {
  const wanted = wordsOf(ALIASES.find(([alias]) => alias === name)?.[1] ?? name).join(" ");
  const isWanted = ([each]: readonly string[]): boolean => wordsOf(each).join(" ") === wanted;
  const listed = EVERYDAY.find(isWanted)?.[1];
  return CODATA.find(isWanted) ?? CODATA.find(([each]) => each === listed);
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

/** A sentence that names the constant which a slip of a few letters would explain, or "" if there is none. */
function nearestName(query: string): string {
  const typed = wordsOf(query).join(" ");
  const costs = [...EVERYDAY, ...CODATA].map(([name]): [number, string] => {
    const words = wordsOf(name).join(" ");
    return [Math.min(distance(typed, words), distance(typed, words.replace(/ constant$/, ""))), name];
  });
  const [[cost, name]] = costs.sort(([a], [b]) => a - b);
  return cost <= typed.length / 3 ? ` Did you mean ${quote(name)}?` : "";
}

/**
 * Any constant of CODATA 2022, by the name that NIST lists it under, by an everyday one, or by a usual symbol such as `hbar`.
 *
 * @example
 * format(constant("electron mass"), "e()"); // "9.1093837139(28)e-31 kg"
 */
export function constant(name: string): Constant {
  if (typeof name !== "string" || name.length > 200) fail("input", `${quote(name)} is not the name of a constant.`);
  const row = findRow(name);
  if (row) return define(row);
  const candidates = searchNames(name).slice(0, 8);
  const hint = candidates.length ? ` Candidates: ${candidates.join("; ")}.` : nearestName(name);
  return fail("input", `No constant is named ${quote(name)}.${hint}`);
}
