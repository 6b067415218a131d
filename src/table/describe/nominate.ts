/** Finds, by their headers, the columns that may belong to another: its uncertainties, and the ends of its interval. */
import { quote } from "../../base/error.js";
import { isIdentifier, isNumeric, type Source } from "./source.js";
import * as WORDS from "./vocabulary.js";
import { claimsOf, hasWord, innerClaimsOf, isWord, keyOf, lowerWords, readRole, wordsOf } from "./words.js";

export interface Nomination {
  readonly source: Source;
  readonly role: WORDS.Role;
  /** Unset where the header looks like an uncertainty, but no column can have it. */
  readonly value: Source | undefined;
  readonly because: string;
}

export const isUnitColumn = ({ given, name, words, numbers }: Source): boolean =>
  given === "unit" || (!given && /units?$/i.test(name) && words >= numbers);

export const isCount = ({ stem, own, unit, numbers, wholes }: Source): boolean =>
  !unit &&
  wholes === numbers &&
  (isWord(own, WORDS.COUNTS) || /^(n|num)$/.test(lowerWords(stem)[0]) || lowerWords(stem).at(-1) === "count");

const isEstimate = ({ stem }: Source): boolean => hasWord(stem, WORDS.ESTIMATES) && !hasWord(stem, WORDS.STATISTICS);

/** Why a column cannot have a spread that does not name it, if it cannot. */
function whyUnfit(source: Source, sources: readonly Source[]): string | undefined {
  const { stem, own, name } = source;
  const extremes = [WORDS.LEAST, WORDS.GREATEST];
  const ranged = extremes.every((words) => sources.some((each) => hasWord(each.stem, words)));
  if (!isNumeric(source)) return "holds no numbers";
  if (source.uncertain) return "has an uncertainty already";
  if (isIdentifier(source) || isWord(stem, WORDS.INDEXES)) return "is an identifier";
  if (isCount(source)) return "is a count";
  if (extremes.some((words) => isWord(own, words) || (ranged && hasWord(stem, words)))) return "is an extreme";
  if (hasWord(stem, WORDS.QUANTILES) || /^([pq]_?\d\d|[\d.]+ ?%)$/i.test(name)) return "is a quantile";
  return undefined;
}

/** The columns by each name that a header may call them: their own, and that name without "mean". */
function byKey(sources: readonly Source[]): Map<string, Source[]> {
  const found = new Map<string, Source[]>();
  for (const source of sources.filter(({ numbers, uncertain }) => numbers && !uncertain)) {
    const key = keyOf(source.name).toLowerCase();
    const stem = lowerWords(source.name)
      .filter((word) => !WORDS.ESTIMATES.has(word))
      .join("");
    for (const each of new Set([key, stem, key.replace(/^(mean|avg)|(mean|avg|value|val)$/, "")])) {
      found.set(each, [...(found.get(each) ?? []), source]);
    }
  }
  return found;
}

/** `x_err`, `dx`, `u(x)`, `xUpper`; and `x_err_lumi`, whose last words are its label. */
function byName(source: Source, known: ReadonlyMap<string, readonly Source[]>): Nomination | undefined {
  // Of columns whose names differ in letter case alone, the one typed alike is meant; of equal ones, the nearest.
  const named = (of: string): Source | undefined => {
    const all = (known.get(of.toLowerCase()) ?? []).filter((each) => each !== source);
    const alike = all.filter((each) => keyOf(each.name) === of);
    const best = alike.length ? alike : all;
    return best.findLast(({ index }) => index < source.index) ?? best[0];
  };
  const words = wordsOf(source.stem);
  const labels = words.filter((word, at) => at > 0 && WORDS.COMPONENT_WORDS.has(word.toLowerCase()));
  const rest = words.filter((word) => !labels.includes(word)).join(" ");
  const partOfMany = Boolean(known.get(`${keyOf(rest)}stat`.toLowerCase()));
  const claims = [
    ...claimsOf(source.stem),
    ...(labels.length
      ? claimsOf(partOfMany ? `${rest} err` : rest).filter(({ role }) => role.certain || role.label || partOfMany)
      : []
    ).map(({ of, role }) => ({ of, role: { ...role, label: [role.label ?? [], labels].flat().join(" ") } })),
  ];
  const claim = [...claims, ...innerClaimsOf(source.stem)].find(({ of }) => named(of));
  const value = claim && named(claim.of);
  return (
    value && {
      source,
      role: claim.role,
      value,
      because: `Its name is that of ${quote(value.header)} with a word for an uncertainty.`,
    }
  );
}

/** VizieR writes `e_x` for an uncertainty, and adds `E_x` where the upper side differs. Alone, `E_x` is a field or an energy. */
function withVizierSides(nomination: Nomination, sources: readonly Source[]): Nomination | undefined {
  const { name } = nomination.source;
  if (!/^e_/i.test(name) || !nomination.role.faint) return nomination;
  const upper = name[0] === "E";
  const twinned = sources.some((each) => each.name === (upper ? "e" : "E") + name.slice(1));
  if (!twinned) return upper ? undefined : nomination;
  return {
    ...nomination,
    role: { certain: true, side: upper ? "plus" : "minus" },
    because: "As in VizieR, e_ is the lower side and E_ the upper.",
  };
}

function countsFreedom({ source, value }: Nomination, sources: readonly Source[]): boolean {
  if (source.name.toLowerCase() !== "df" || source.unit) return false;
  const tested = sources.some(({ name }) => isWord(name, WORDS.ANOVA_WORDS));
  return tested || (source.name !== "dF" && value?.name === "F" && source.wholes === source.numbers);
}

/** A `Δx` with negative cells is a change. One negative number, again and again, is a sign for "none". */
function isChange({ source: { negatives, cells }, role }: Nomination): boolean {
  if (!role.faint || role.side || !negatives) return false;
  for (let row = 0; row < cells.length; row++) {
    const near = cells.near(row);
    if (near < 0 && !/^-(1|9+|9+\.9+)$/.test(String(Number(near.toPrecision(12))))) return true;
  }
  return false;
}

/** `sd`, `error`, `conf.low`, `2.5%`; and HEPData's `sys,lumi` and `lumi +`, whose other words are their label. */
function bareRole({ stem, own, group, name }: Source, sources: readonly Source[]): WORDS.Role | undefined {
  const tail = WORDS.TAILS[name.replace(" ", "")];
  if (tail) return { bound: true, side: tail };
  const role = readRole(keyOf(stem)) ?? (group ? readRole(keyOf(own)) : undefined);
  if (role) return role;
  const [, label, sign] = /^(.*?)(?: ([+-]))?$/s.exec(name) ?? [];
  if (!sign) return /^(sys|stat),/.test(name) ? { label, certain: true } : undefined;
  const twinned = sources.some((each) => each.name === `${label} ${sign === "+" ? "-" : "+"}`);
  return twinned ? { label, certain: true, side: sign === "+" ? "plus" : "minus" } : undefined;
}

/** A bare spread belongs to the estimate, wherever that stands, and failing one to the column before it. */
function byPlace(
  source: Source,
  role: WORDS.Role,
  values: readonly Source[],
  taken: readonly Nomination[],
): Nomination {
  const scope = values.filter(({ group }) => group === source.group || !source.group || readRole(keyOf(source.stem)));
  const before = scope.findLast(({ index }) => index < source.index);
  const unfit = before ? whyUnfit(before, scope) : "";
  const nearest = (list: readonly Source[]): Source | undefined =>
    list.findLast(({ index }) => index < source.index) ?? list[0];
  const estimates = scope.filter((each) => !whyUnfit(each, scope));
  // Only a spread finds an estimate that stands apart. APA style calls the mean M.
  const plain = nearest(estimates.filter(({ own }) => isWord(own, WORDS.ESTIMATES)));
  const estimate =
    plain ??
    (unfit === undefined && !role.bound
      ? undefined
      : nearest(estimates.filter((each) => isEstimate(each) || each.own === "M")));
  const rivals = taken.filter(({ value, role: other }) => value === estimate && other.certain);
  const statistic = before && hasWord(before.stem, WORDS.STATISTICS);
  const second =
    rivals.some((rival) => keyOf(rival.source.stem) === keyOf(source.stem)) ||
    (rivals.length > 0 && !statistic && !role.bound);
  const found = { source, role };
  if (estimate && !(second && unfit === undefined && before !== estimate)) {
    return { ...found, value: estimate, because: `It names no column, and ${quote(estimate.header)} is the estimate.` };
  }
  if (!before) return { ...found, value: undefined, because: "No value stands before it." };
  if (unfit)
    return {
      ...found,
      value: undefined,
      because: `There is no estimate, and ${quote(before.header)} before it ${unfit}.`,
    };
  if (/^(mu|μ)$/i.test(keyOf(before.name)))
    return { ...found, value: undefined, because: "After μ, it is the width of a distribution." };
  return { ...found, value: before, because: `It names no column, and follows ${quote(before.header)}.` };
}

/** `settled` are the columns whose part the options have given. */
export function nominate(sources: readonly Source[], settled: ReadonlySet<Source>): Nomination[] {
  const known = byKey(sources.filter(({ stem }) => !hasWord(stem, WORDS.OTHER_SPREADS)));
  const candidates = sources.filter(
    (each) => !settled.has(each) && !each.given && !each.uncertain && (each.numbers || !each.words),
  );
  const named = candidates
    .flatMap((source) => byName(source, known) ?? [])
    .flatMap((nomination) => withVizierSides(nomination, sources) ?? [])
    .filter((nomination) => !countsFreedom(nomination, sources))
    .map((each) =>
      isChange(each) ? { ...each, value: undefined, because: "It has negative cells, and so is a change." } : each,
    );
  const isNamed = (source: Source): boolean => named.some((each) => each.source === source && each.value);
  const hasOwn = (source: Source): boolean => named.some(({ value, role }) => value === source && role.certain);
  // A column with an uncertainty of its own is a value, unless an estimate has no other standard deviation.
  const wanting = sources.some((each) => isWord(each.own, WORDS.ESTIMATES) && !hasOwn(each));
  const bare = candidates.flatMap((source) => {
    const role = named.some((each) => each.source === source) ? undefined : bareRole(source, sources);
    return role && !(hasOwn(source) && !(role.deviation && wanting)) ? { source, role } : [];
  });
  const isSpread = (source: Source): boolean => isNamed(source) || bare.some((each) => each.source === source);
  const values = sources.filter(
    (each) => !isSpread(each) && !isUnitColumn(each) && !hasWord(each.stem, WORDS.OTHER_SPREADS),
  );
  const all = named.map((each) =>
    each.value && isSpread(each.value)
      ? { ...each, value: undefined, because: `${quote(each.value.header)} is an uncertainty itself, and has none.` }
      : each,
  );
  for (const { source, role } of bare) all.push(byPlace(source, role, values, all));
  return all.sort((a, b) => a.source.index - b.source.index);
}
