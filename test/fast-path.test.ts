import { expect, test } from "vitest";
import { planFor } from "../src/format/binding.js";
import { formatExactly } from "../src/format/exact.js";
import { formatDouble, formatDoubles } from "../src/format/fast.js";
import { anyOptions, casesOr, hardDouble, randomFrom } from "./support/random.js";

const CASES = casesOr(150_000);

test(`the fast path gives the exact path's text in ${CASES} comparisons`, { timeout: 0 }, () => {
  const random = randomFrom(Number(process.env.SEED ?? 1));
  let [compared, tried] = [0, 0];
  while (compared < CASES) {
    const options = { ...anyOptions(random), output: random.maybe(random.pick(["latex", "html", "siunitx"]), 0.1) };
    const plan = planFor(options);
    for (let index = 0; plan.fast && index < 400; index++, tried++) {
      const value = hardDouble(random);
      const uncertainty = index % 2 ? undefined : random.pick([hardDouble(random), value * 10 ** (random.next() * -6)]);
      // The exact path goes first: it lays out the frame that the fast path fills.
      const exact = formatExactly({ value, uncertainty }, plan);
      const fast = uncertainty === undefined ? formatDouble(value, plan) : formatDoubles(value, uncertainty, plan);
      if (fast === undefined) continue;
      compared++;
      if (fast !== exact) expect(fast, JSON.stringify([value, uncertainty, options])).toBe(exact);
    }
    // A fast path that always declined would never differ.
    if (tried > 20_000) expect(compared / tried).toBeGreaterThan(0.2);
  }
});
