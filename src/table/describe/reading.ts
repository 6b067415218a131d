/** Gives a column its one reading: what its letters, percent signs and brackets mean. */
import { quote } from "../../base/error.js";
import { tryUnit } from "../../parse/suffix.js";
import { findAtom, findPrefix } from "../../units/symbols.js";
import { conversion } from "../../units/unit.js";
import type { Title } from "./heading.js";
import type { Reading } from "./read-cell.js";
import type { Survey } from "./survey.js";
import { BARE_PREFIXES, ELEMENTS } from "./vocabulary.js";

export interface Verdict {
  /** Unset where the cells are text, however much they look like numbers. */
  readonly reading?: Reading;
  readonly because?: string;
  /** Another reading is plausible, so the user is told. */
  readonly doubtful?: boolean;
}

interface Evidence {
  readonly title: Title;
  readonly cells: Survey;
  readonly letters: readonly string[];
  /** The names of the rows say "mean (SD)" or "n (%)", so brackets mean different things in one column. */
  readonly mixedRows: boolean;
}

type Rule = (evidence: Evidence) => Verdict | false;

const shown = (letters: readonly string[]): string =>
  letters
    .slice(0, 4)
    .map((each) => quote(each))
    .join(", ");
const isPrefix = (letter: string): boolean => letter.length === 1 && findPrefix(letter) !== undefined;
const isRising = (letters: string): boolean => /^a?b?c?d?e?f?g?h?$|^A?B?C?D?E?F?G?H?$/.test(letters);

const labels = (letters: readonly string[], doubtful = false): Verdict => ({
  because: `Its numbers end in ${shown(letters)}, which are not all units or all prefixes, so they are labels.`,
  doubtful,
});
const marks = (letters: readonly string[]): Verdict => ({
  reading: { lettered: true },
  because: `The letters ${shown(letters)} after its results are marks.`,
});

const unitsOfTheHeading: Rule = ({ title: { unit }, letters }) => {
  const converts = (each: string): boolean =>
    Boolean(unit && findAtom(each) && conversion(tryUnit(each) ?? unit, unit));
  return letters.every(converts) && { reading: { prefixes: "" } };
};

/** `a`, `ab` and `b` after means say which of them differ. After whole numbers they name compounds. */
const groupLetters: Rule = ({ letters, cells: { tails, numbers } }) => {
  const several = letters.length > 1 || tails.count < numbers;
  const starts = (each: string): boolean =>
    each[0] === "a" || (several && each[0] === "b") || (letters.length > 1 && each[0] === "A");
  return (
    letters.every(isRising) && letters.some(starts) && (tails.tight === tails.count ? labels(letters) : marks(letters))
  );
};

const notSignificant: Rule = ({ letters, cells }) =>
  cells.starred && letters.every((each) => /^n\.?s\.?$/i.test(each)) && marks(letters);

/** `1s 2p 3d`, and `13C`. */
const orbitalsAndNuclei: Rule = ({ letters, title, cells: { tails, numbers } }) => {
  const orbitals = tails.single >= numbers && letters.every((each) => "spdfn".includes(each));
  const nuclei = tails.tight >= numbers && letters.every((each) => ELEMENTS.includes(each));
  return !title.unit && (orbitals || nuclei) && labels(letters);
};

/** `12 m`, and `5 M` with no `k` beside it. */
const oneUnit: Rule = ({ letters, title }) =>
  letters.length === 1 &&
  Boolean(findAtom(letters[0])) &&
  !(title.unit && isPrefix(letters[0])) && { reading: { prefixes: "" } };

const prefixes: Rule = ({ letters, title }) =>
  letters.every((each) => isPrefix(each) && (title.unit || BARE_PREFIXES.includes(each))) && {
    reading: { prefixes: letters.join("") },
    because: `The letters ${shown(letters)} after its numbers are prefixes.`,
  };

const otherLetters: Rule = ({ letters, cells: { tails } }) => {
  const unknown = letters.filter((each) => !findAtom(each));
  if (unknown.length === letters.length && tails.afterSpread === tails.count) return marks(letters);
  const tight = tails.tight === tails.count && letters.filter((each) => each.length === 1).length > 1;
  return (tight || unknown.some(isPrefix)) && labels(letters, !tight);
};

/** The first that applies decides. Where none does, letters are units. */
const LETTER_RULES = [
  unitsOfTheHeading,
  groupLetters,
  notSignificant,
  orbitalsAndNuclei,
  oneUnit,
  prefixes,
  otherLetters,
];

export const SAYS_SPREAD = /\(± ?\w*\)|\((s\.?d|s\.?e|s\.?e\.?m|std|std\.? ?(dev|err|error))\.?\)/i;
export const SAYS_OTHER = /\b(n|no\.?|number|count|frequency),? ?\(%\)|\((IQR|range|n)\)/i;

function brackets({ title: { header }, cells: { bracketed, uncertain }, mixedRows }: Evidence): Verdict | false {
  if (!uncertain) return false;
  if (SAYS_SPREAD.test(header))
    return { reading: { spreads: true }, because: "Its heading says that the brackets hold a spread." };
  if (SAYS_OTHER.test(header)) return { because: "Its heading says that the brackets hold no uncertainty." };
  if (!bracketed) return false;
  if (mixedRows) return { because: "Its rows say that the brackets mean different things.", doubtful: true };
  const because = `In ${quote(bracketed)}, the brackets are read as last digits. If they hold a spread, end the heading in "(SD)".`;
  return /[.,]\d+ \(\d+\)$/.test(bracketed) && { reading: {}, because, doubtful: true };
}

function percentSigns({ title: { header }, cells: { percent } }: Evidence): Verdict | false {
  if (!percent) return false;
  if (/%|pct|percent/i.test(header))
    return { reading: { points: true }, because: "Its heading is in percent, so its uncertainties are points." };
  const because = `In ${quote(percent)}, the percentage is read as a share of the value. For points, end the heading in "(%)".`;
  return { reading: {}, because, doubtful: true };
}

export function decideReading(title: Title, cells: Survey, mixedRows: boolean): Verdict {
  const letters = [...cells.tails.letters];
  const evidence = { title, cells, letters, mixedRows };
  const byLetters = letters.length > 0 && LETTER_RULES.map((rule) => rule(evidence)).find(Boolean);
  const verdicts = [byLetters, brackets(evidence), percentSigns(evidence)].filter((each): each is Verdict =>
    Boolean(each),
  );
  return (
    verdicts.find(({ reading }) => !reading) ?? {
      // With no letters at its cells' ends, a prefix can still stand for the mark, as in 4k7.
      reading: Object.assign({ prefixes: letters.length ? "" : "pnμµk" }, ...verdicts.map(({ reading }) => reading)),
      because: verdicts.flatMap(({ because }) => because ?? []).join(" "),
      doubtful: verdicts.some(({ doubtful }) => doubtful),
    }
  );
}
