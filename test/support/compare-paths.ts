import { planFor } from "../../src/engine/binding.js";
import { formatQuickly } from "../../src/engine/dispatch.js";
import { formatExactly } from "../../src/engine/exact.js";
import { STYLES } from "../../src/options/styles.js";
import { anyOptions, hardDouble, randomFrom } from "./random.js";

function literalNear(number, { pick, integer }) {
  if (!Number.isFinite(number)) return number;
  const [mantissa, exponent] = number.toExponential().split("e");
  const beyond = `${mantissa}${mantissa.includes(".") ? "" : "."}${"0".repeat(integer(0, 20))}1e${exponent}`;
  return pick([String(number), String(number), number.toPrecision(integer(1, 30)), beyond]);
}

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
    const styled = { style: random.pick(Object.keys(STYLES)), sigFigs: random.maybe(3) };
    const options = {
      ...(round % 5 ? anyOptions(random) : styled),
      output: random.maybe(random.pick(["latex", "html", "siunitx"]), 0.1),
    };
    const plan = planFor(options);
    for (const [index, value] of plan.fast ? pool.entries() : []) {
      const uncertainty = [undefined, random.pick(pool), undefined, value * 10 ** (random.next() * -6)][
        (index + round) % 4
      ];
      // A third go as text, some with digits that no double has.
      const typed = (number) => (round % 3 ? number : literalNear(number, random));
      const input = uncertainty === undefined ? typed(value) : { value: typed(value), uncertainty: typed(uncertainty) };
      const quickly = () => formatQuickly(input, plan);
      // The exact path lays out the frames that the fast path fills, so some that were declined go through it too.
      const early = quickly();
      const readable = plan.literals || round % 3;
      const exact = early !== undefined || (readable && index % 5 === 0) ? formatExactly(input, plan) : undefined;
      const fast = early ?? (exact && quickly());
      outcome[fast === undefined ? "declined" : "compared"]++;
      if (fast !== undefined && fast !== exact) outcome.differences.push({ input, options, fast, exact });
    }
  }
  return outcome;
}
