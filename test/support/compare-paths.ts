import { planFor } from "../../src/engine/binding.js";
import { formatExactly } from "../../src/engine/exact.js";
import { formatDouble, formatDoubles } from "../../src/engine/fast.js";
import { anyOptions, hardDouble, randomFrom } from "./random.js";

/** Formats hard doubles under random options until the fast path has answered `count` of them. */
export function comparePaths(count, seed) {
  const random = randomFrom(seed);
  const outcome = { compared: 0, declined: 0, differences: [] };
  let pool = [];
  for (
    let round = 0;
    outcome.compared < count && outcome.declined < 10 * count && !outcome.differences.length;
    round++
  ) {
    // Making a hard double takes longer than formatting it, so each is used under several options.
    if (round % 8 === 0) pool = Array.from({ length: 600 }, () => hardDouble(random));
    const options = { ...anyOptions(random), output: random.maybe(random.pick(["latex", "html", "siunitx"]), 0.1) };
    const plan = planFor(options);
    for (const [index, value] of plan.fast ? pool.entries() : []) {
      const uncertainty = [undefined, random.pick(pool), undefined, value * 10 ** (random.next() * -6)][
        (index + round) % 4
      ];
      const quickly = () =>
        uncertainty === undefined ? formatDouble(value, plan) : formatDoubles(value, uncertainty, plan);
      // The exact path lays out the frames that the fast path fills, so some that were declined go through it too.
      const early = quickly();
      const exact = early !== undefined || index % 5 === 0 ? formatExactly({ value, uncertainty }, plan) : undefined;
      const fast = early ?? (exact && quickly());
      outcome[fast === undefined ? "declined" : "compared"]++;
      if (fast !== undefined && fast !== exact) outcome.differences.push({ value, uncertainty, options, fast, exact });
    }
  }
  return outcome;
}
