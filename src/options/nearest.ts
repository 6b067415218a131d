import { quote } from "../base/error.js";

/** Levenshtein distance. */
export function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const letter of a) {
    const next = [row[0] + 1];
    for (let index = 0; index < b.length; index++) {
      next.push(Math.min(next[index] + 1, row[index + 1] + 1, row[index] + Number(letter !== b[index])));
    }
    row = next;
  }
  return row[b.length];
}

/** A sentence that names the candidate nearest to `typed`, or "" if there is none. */
export function suggest(typed: unknown, candidates: readonly string[]): string {
  if (typeof typed !== "string" || !candidates.length) return "";
  const lower = typed.slice(0, 50).toLowerCase();
  const cost = (candidate: string): number =>
    candidate.toLowerCase().startsWith(lower) ? 0 : distance(lower, candidate.toLowerCase());
  return ` Did you mean ${quote(candidates.reduce((best, each) => (cost(each) < cost(best) ? each : best)))}?`;
}
