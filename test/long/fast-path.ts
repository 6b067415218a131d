/** The long comparison of the fast path with the exact one. It runs outside Vitest, whose module wrappers slow it. */
import { comparePaths } from "../support/compare-paths.js";
import { casesOr } from "../support/random.js";

const count = casesOr(1e8);
const { compared, declined, differences } = comparePaths(count, Number(process.env.SEED ?? 2));
for (const difference of differences.slice(0, 5)) console.log(JSON.stringify(difference));
console.log(`${compared} compared, ${differences.length} differ, ${declined} left to the exact path`);
process.exitCode = differences.length || compared < count ? 1 : 0;
