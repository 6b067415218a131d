import type { ResolvedOptions } from "../options/definitions.js";
import { isGroup, type Term } from "../units/unit.js";
import { textOf } from "./markup.js";
import type { Spelling } from "./spelling.js";
import type { Suffix } from "./suffix.js";

export const powerText = ([numerator, denominator]: Term["power"]): string =>
  denominator === 1 ? String(numerator) : `${numerator}/${denominator}`;

function layOutTerm({ base, power }: Term, spelling: Spelling): string {
  const text = isGroup(base) ? textOf(spelling.brackets(layOutTerms(base, spelling))) : spelling.symbol(base);
  return power[0] === power[1] ? text : spelling.power(text, powerText(power));
}

function layOutTerms(terms: readonly Term[], spelling: Spelling): string {
  const one = !terms.length || terms[0].divided ? textOf(spelling.numeral("1")) : "";
  const joint = (term: Term, index: number): string => (term.divided ? spelling.slash : index ? spelling.times : "");
  return one + terms.map((term, index) => joint(term, index) + layOutTerm(term, spelling)).join("");
}

/** The suffix's unit, or "" where it has none. */
export function layOutUnit({ terms, words }: Suffix, spelling: Spelling, options: ResolvedOptions): string {
  if (words) return spelling.text(words);
  if (!terms) return "";
  const last = terms[terms.length - 1];
  if (options.per !== "fraction" || !spelling.fraction || !last.divided) return layOutTerms(terms, spelling);
  const below = isGroup(last.base) ? layOutTerms(last.base, spelling) : layOutTerm(last, spelling);
  return spelling.fraction(layOutTerms(terms.slice(0, -1), spelling), below);
}
