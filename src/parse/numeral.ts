import { isDigit, type Scanner } from "../base/scanner.js";
import { Decimal, fromDigits } from "../decimal/decimal.js";
import type { ResolvedOptions } from "../options/definitions.js";

/** Runs of digits and what stands between them. Which separator is the decimal mark is decided later. */
export interface Numeral {
  readonly at: number;
  /** For NaN and infinity, that one word. */
  readonly runs: readonly string[];
  readonly separators: readonly string[];
  readonly cut: boolean;
}

const SEPARATORS = [..."., _'’\u00a0\u2007\u2009\u202f", "\\,"];
const LETTERS = /[a-z]*/iy;

function scanWord(scanner: Scanner, options: ResolvedOptions): string | undefined {
  if (scanner.take("∞")) return "Infinity";
  const start = scanner.at;
  const letters = scanner.run(LETTERS).toLowerCase();
  const word = ["nan", "infinity", "inf"].find((each) =>
    options.unitSpace ? letters === each : letters.startsWith(each),
  );
  scanner.at = start + (word?.length ?? 0);
  return word && (word === "nan" ? "NaN" : "Infinity");
}

export function scanNumeral(scanner: Scanner, options: ResolvedOptions): Numeral | undefined {
  const { text, at } = scanner;
  const runs = [scanner.digits()];
  const separators: string[] = [];
  while (!scanner.done) {
    const start = scanner.at;
    const leadsOn = (each: string): boolean =>
      each !== "" && each[0] === text[start] && text.startsWith(each, start) && isDigit(text, start + each.length);
    const separator =
      [options.decimalSeparator, options.groupSeparator, options.fractionSeparator].find(leadsOn) ??
      SEPARATORS.find(leadsOn);
    // In "5 1/s" the 1 belongs to the unit.
    if (!separator || text.startsWith("1/", start + separator.length)) break;
    separators.push(scanner.take(separator));
    runs.push(scanner.digits());
  }
  if (scanner.at === at) {
    const word = scanWord(scanner, options);
    return word ? { at, runs: [word], separators, cut: false } : undefined;
  }
  const cut = Boolean(scanner.take("...", "…"));
  if (!cut && !separators.length) scanner.take(".");
  return { at, runs, separators, cut };
}

const isPoint = (separator: string): boolean => separator === "." || separator === ",";

/** Whether the runs are the groups of a whole part: threes, or the twos of Indian usage before a last three. */
function isGroupedWhole(runs: readonly string[], options: ResolvedOptions): boolean {
  const [first, ...later] = runs;
  const last = later.pop();
  const size = later[0]?.length ?? 3;
  const padded = options.padChar === "0" && (options.padDigits > 1 || options.padMatching);
  const leads = first.length > 0 && first.length <= size && (first[0] !== "0" || padded);
  return leads && last?.length === 3 && size > 1 && size < 4 && later.every((run) => run.length === size);
}

/** The numeral's value if `mark` is the decimal mark, or `undefined` where that makes its grouping bad. */
export function readNumeral(numeral: Numeral, mark: string, options: ResolvedOptions): Decimal | undefined {
  const { runs, separators, cut } = numeral;
  if (!separators.length)
    return isDigit(runs[0], 0) ? fromDigits(false, runs[0], 0, cut) : new Decimal(false, runs[0], 0);
  const found = separators.indexOf(mark);
  const point = found < 0 ? separators.length : found;
  if (point > 0) {
    const [group] = separators;
    const groups =
      group === options.groupSeparator || (isPoint(group) ? isPoint(mark) : group !== options.decimalSeparator);
    const uniform = separators.slice(0, point).every((each) => each === group);
    if (!groups || !uniform || !isGroupedWhole(runs.slice(0, point + 1), options)) return undefined;
  }
  const fraction = runs.slice(point + 1);
  if (fraction.length > 1) {
    const group = separators[point + 1];
    const groups = group !== mark && (group === options.fractionSeparator || !isPoint(group));
    const uniform = separators.slice(point + 1).every((each) => each === group);
    const sized = fraction.every((run, index) => (index + 1 < fraction.length ? run.length === 3 : run.length < 5));
    if (!groups || !uniform || !sized) return undefined;
  }
  return fromDigits(false, runs.join(""), 0 - fraction.join("").length, cut);
}
