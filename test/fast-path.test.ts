import { expect, test } from "vitest";
import { comparePaths } from "./support/compare-paths.js";

test("the fast path gives the exact path's text", () => {
  const { compared, differences } = comparePaths(200_000, 1);
  expect(differences.slice(0, 3)).toEqual([]);
  // A fast path that always declined would never differ.
  expect(compared).toBeGreaterThanOrEqual(200_000);
});
