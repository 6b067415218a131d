import * as d3 from "d3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { axis, parse, precisionFixed, precisionPrefix, precisionRound } from "../src/index.js";

const SEEDED = { seed: 6, numRuns: 1500 };

test.each([
  ["negative and descending", [1000, 0, -1000], "rp", ["1 k", "0 k", "-1 k"]],
  ["single", [2500], "rp", ["2.5 k"]],
  ["zero alone", [0], "rp", ["0"]],
  ["no", [], "rp", []],
  ["noisy zero", [-0.1, 0.1 + 0.2 - 0.3, 0.1], "", ["-0.1", "0.0", "0.1"]],
  ["quarter", [0, 0.25, 0.5], "", ["0.00", "0.25", "0.50"]],
  ["percent", [0, 0.125, 0.25], "%", ["0.0%", "12.5%", "25.0%"]],
  ["single-precision", Float32Array.of(0.1, 0.2, 0.3), "", ["0.1", "0.2", "0.3"]],
  ["logarithmic", [1e-2, 1, 100], "e", ["1e-02", "1e+00", "1e+02"]],
  ["neighbouring", [1, 1 + 2 ** -52], "", ["1.0000000000000000", "1.0000000000000002"]],
])("%s ticks are labelled", (_, ticks, spec, labels) => {
  expect(axis(ticks, spec).labels).toEqual(labels);
});

const options = fc.record({
  notation: fc.constantFrom("fixed", "auto", "percent", "scientific", "engineering", "binaryIec"),
  prefix: fc.constantFrom("none", "symbol"),
});
/** Even steps as exact decimals, and as a chart computes them, with noise. */
const steps = fc
  .record({
    first: fc.integer({ min: -1e6, max: 1e6 }),
    step: fc.constantFrom(1, 2, 5, 25, -1, -20),
    count: fc.integer({ min: 2, max: 9 }),
    power: fc.integer({ min: -20, max: 20 }),
  })
  .map(({ first, step, count, power }) => ({
    meant: d3.range(count).map((index) => Number(`${first + index * step}e${power}`)),
    noisy: d3.range(count).map((index) => first * 10 ** power + index * (step * 10 ** power)),
  }));

test("a label reads back to its tick, without the noise", () => {
  fc.assert(
    fc.property(steps, options, ({ meant, noisy }, given) => {
      const { labels, format } = axis(noisy, given);
      expect(labels.map((label) => Number(parse(label, given).value) + 0)).toEqual(meant);
      expect(noisy.map(format)).toEqual(labels);
    }),
    SEEDED,
  );
});

test("distinct ticks get distinct labels", () => {
  const ticks = fc.uniqueArray(fc.double({ min: -1e30, max: 1e30, noNaN: true }), {
    comparator: "SameValueZero",
    maxLength: 6,
  });
  fc.assert(
    fc.property(ticks, options, fc.boolean(), (values, given, offset) => {
      expect(new Set(axis(values, { ...given, offset }).labels).size).toBe(values.length);
    }),
    SEEDED,
  );
});

test("the precision functions agree with d3-format's", () => {
  const size = fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -20, max: 20 }));
  fc.assert(
    fc.property(size, size, (...sizes) => {
      const [step, max] = sizes.map((parts) => Number(parts.join("e"))).sort(d3.ascending);
      fc.pre(max > step);
      expect([precisionFixed(step), precisionRound(step, max), precisionPrefix(step, max)]).toEqual([
        d3.precisionFixed(step),
        d3.precisionRound(step, max),
        d3.precisionPrefix(step, max),
      ]);
    }),
    SEEDED,
  );
});
