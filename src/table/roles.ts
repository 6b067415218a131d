/** What the words of a header say about an uncertainty: `err`, `σ`, `upper`, `stat`, `%`. */

export interface Role {
  readonly side?: "plus" | "minus" | undefined;
  readonly label?: string | undefined;
  /** The power of ten of the value that the cells count in: -2 for percent, 0 for a fraction. */
  readonly relative?: number | undefined;
  /** A word says "uncertainty", and not only "upper" or "stat". */
  readonly certain?: boolean;
}

const CERTAIN = { certain: true };

// Longer words come before their own beginnings.
const VOCABULARY: readonly (readonly [RegExp, Role])[] = [
  [
    /^(uncertaint(y|ies)|uncert|unc|errors?|errs?|fehler|(standard|std|st)(deviation|dev|error|err)|std|sigma|sem|se|sd|pm|σ|±)/,
    CERTAIN,
  ],
  [/^(statistical|stat)/, { label: "stat" }],
  [/^(systematic|syst|sys)/, { label: "syst" }],
  [/^(upper|up|high|hi|plus|pos|\+)/, { side: "plus" }],
  [/^(lower|low|lo|down|minus|neg|−)/, { side: "minus" }],
  [/^(percent|pct|%)/, { relative: -2 }],
  [/^(relative|rel)/, { relative: 0 }],
  [/^(standard|absolute|abs|total|of|in|on)/, {}],
];

/** A name as its words: `xErr_hi` is x, Err and hi. */
export function wordsOf(name: string): string[] {
  const spaced = name
    .normalize("NFKC")
    .replace(/\+\/?-/g, "±")
    .replace(/-\)?$/, "−")
    .replace(/[∆Δδσ±+−%]/g, " $& ")
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2");
  return spaced.split(/[\s_.,:()[\]{}-]+/).filter(Boolean);
}

/** The role that `letters` spell out whole, if they do. */
export function readRole(letters: string): Role | undefined {
  let role: Role = {};
  for (let rest = letters.toLowerCase(); rest; ) {
    const entry = VOCABULARY.find(([pattern]) => pattern.test(rest));
    if (!entry) return undefined;
    role = { ...role, ...entry[1], relative: role.relative === -2 ? -2 : (entry[1].relative ?? role.relative) };
    rest = rest.replace(entry[0], "");
  }
  return role.certain || role.side || role.label ? role : undefined;
}

/** A way to read a header as the uncertainty of the column whose words join to `of`. */
export interface Claim {
  readonly of: string;
  readonly role: Role;
}

/** Signs that mean "uncertainty" only in front of a name. */
const LEADING = /^(delta|[∆δdue]|s)/i;

function leadingRole(head: string, name: string, parted: boolean): Role | undefined {
  // "dx" and "dmass" are no words, but "day" and "drain" are.
  const bareD = /^d$/i.test(head) && (/^\p{L}\P{L}*$/u.test(name) || !/^[aeiourwy]/i.test(name));
  if (head.replace(LEADING, "") === "") return parted || bareD || head.length > 1 ? CERTAIN : undefined;
  return parted || head.length > 2 ? readRole(head) : undefined;
}

/** Every reading of a header as some other column's name with a role before it, after it, or both. Longest name first. */
export function claimsOf(name: string): Claim[] {
  const words = wordsOf(name);
  const key = words.join("");
  const breaks = new Set(words.map((_, index) => words.slice(0, index).join("").length));
  const reach = Math.min(key.length, 30);
  const claims: Claim[] = [];
  const tails: [number, Role][] = [[key.length, {}]];
  for (let end = key.length - 1; end > key.length - reach; end--) {
    // Two letters are a word only where the header parts them off: "rpm" is not r ±.
    const role = breaks.has(end) || key.length - end > 2 ? readRole(key.slice(end)) : undefined;
    const relative = /^(%|pct|percent)$/i.test(key.slice(end)) ? { relative: -2 } : undefined;
    if (role ?? relative) tails.push([end, role ?? relative ?? {}]);
  }
  for (const [end, tail] of tails) {
    for (let start = 0; start < Math.min(end, reach); start++) {
      const of = key.slice(start, end);
      const head = start ? leadingRole(key.slice(0, start), of, breaks.has(start)) : {};
      const role = head && { ...tail, ...head, relative: tail.relative ?? head.relative };
      if (role && (role.certain || role.side || role.label)) claims.push({ of, role });
    }
  }
  return claims.sort((a, b) => b.of.length - a.of.length);
}
