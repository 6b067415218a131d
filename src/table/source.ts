/** A column of the input: its name, its unit, and what kind of cells it holds. */
import { fail, quote } from "../base/error.js";
import { suggest } from "../options/nearest.js";
import { tryUnit } from "../parse/suffix.js";
import { findAtom } from "../units/symbols.js";
import type { Unit } from "../units/unit.js";
import { isBlank, isExact, isKnownUnit, readCell } from "./cell.js";
import type { CellList } from "./cell-list.js";
import { noVotes, type Votes, vote } from "./decimal-mark.js";
import type { Grid } from "./grid.js";
import { readRole, wordsOf } from "./roles.js";

interface Survey {
  readonly numbers: number;
  readonly words: number;
  /** Some cells bring an uncertainty, or a unit, of their own. */
  readonly uncertain: boolean;
  readonly hasUnits: boolean;
  /** Some cell is like `007`. */
  readonly zeroLed: boolean;
  readonly votes: Votes;
}

export interface Source extends Survey {
  readonly index: number;
  readonly header: string;
  /** The header without its unit. */
  readonly name: string;
  readonly unit: Unit | undefined;
  readonly cells: CellList;
}

const LITERAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,5})?$/;
/** A column that starts with this many words and no number is text. */
const PATIENCE = 1000;

function survey(cells: CellList): Survey {
  const found = { numbers: 0, words: 0, uncertain: false, hasUnits: false, zeroLed: false, votes: noVotes() };
  for (const cell of cells) {
    const literal = typeof cell === "string" && LITERAL.test(cell);
    if (!literal && (isBlank(cell) || isExact(cell))) continue;
    const quantity = literal ? undefined : readCell(cell);
    if (literal || quantity) {
      found.numbers++;
      found.uncertain ||= Boolean(quantity?.components);
      found.hasUnits ||= Boolean(quantity?.unit);
      if (typeof cell !== "string") continue;
      found.zeroLed ||= /^0\d/.test(cell);
      vote(found.votes, cell);
    } else if (++found.words > PATIENCE && !found.numbers) break;
  }
  return found;
}

const WIDE_SIGNS = /[（）［］／％]/g;

function splitHeader(header: string, others: ReadonlySet<string>): [string, Unit | undefined] {
  const bracket = header.endsWith("]") ? header.lastIndexOf("[") : header.endsWith(")") ? openingOf(header) : -1;
  const slash = header.includes(" / ") ? header.indexOf(" / ") + 1 : bracket < 0 ? header.indexOf("/") : -1;
  const enclosed = bracket > 0 && (slash < 0 || slash > bracket);
  const at = enclosed ? bracket : slash;
  if (at <= 0) return [header, undefined];
  const name = header.slice(0, at).trimEnd();
  const text = (enclosed ? header.slice(at + 1, -1) : header.slice(at + 1).replace(/^\s*\(([^()]*)\)$/, "$1")).trim();
  const unit = text && !/^\d(?!\/)/.test(text) ? tryUnit(text) : undefined;
  const spaced = header[at - 1] === " " || header[at] === "[";
  // Not units: "x (stat)", "u(m)" beside a column m, "f(x)", "S/N", "km/h".
  const role = text !== "%" && !isKnownUnit(unit) && readRole(wordsOf(text).join(""));
  const argument =
    others.has(text) && (readRole(name) ? !spaced || !isKnownUnit(unit) : /^[usΔδ]$/.test(name) && !spaced);
  const ratio = !enclosed && !spaced && (name.length + text.length < 3 || (name.length > 1 && findAtom(name)));
  const taken = unit && !role && !argument && !ratio && (isKnownUnit(unit) || (spaced && !others.has(text)));
  return taken ? [name, unit] : [header, undefined];
}

/** Where the bracket that ends `text` opens. */
function openingOf(text: string): number {
  let depth = 0;
  for (let at = text.length - 1; at >= 0; at--) {
    depth += text[at] === ")" ? 1 : text[at] === "(" ? -1 : 0;
    if (!depth) return at;
  }
  return -1;
}

export function sourcesOf({ names, columns }: Grid): Source[] {
  const others = new Set(names?.map((name) => name.split(/\s*[([/]/)[0]));
  const sources = columns.map((cells, index): Source => {
    const header = names?.[index] ?? `column ${index + 1}`;
    const found = survey(cells);
    const [name, unit] =
      found.numbers || !found.words
        ? splitHeader(
            header.replace(WIDE_SIGNS, (sign) => sign.normalize("NFKC")),
            others,
          )
        : [header, undefined];
    return { ...found, index, header, name, unit, cells };
  });
  // Spreadsheets often leave the first column empty.
  return sources.filter(({ index, cells }) => names?.[index] || [...cells].some((cell) => cell !== ""));
}

const IDENTIFIER = /^(id|no|nr|#|year|date|code|zip|serial|version|phone)$/i;

/** Its digits are labels, and not amounts. */
export const isIdentifier = ({ zeroLed, uncertain, unit, name }: Source): boolean =>
  !uncertain && !unit && (zeroLed || (IDENTIFIER.test(wordsOf(name).at(-1) ?? "") && name !== "NO"));

export const isNumeric = ({ numbers, words }: Source): boolean => numbers > 0 && numbers >= words;

/** The column that an option names. */
export function findSource(sources: readonly Source[], given: string | number): Source {
  const wanted = String(given).trim();
  const names = sources.map(({ name }) => name);
  return (
    sources.find(({ header, name }) => header === wanted || name === wanted) ??
    sources.find(({ name, index }) => name.toLowerCase() === wanted.toLowerCase() || String(index + 1) === wanted) ??
    fail("option", `There is no column ${quote(wanted)}.${suggest(wanted, names)}`)
  );
}
