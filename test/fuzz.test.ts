import fc from "fast-check";
import { expect, test } from "vitest";
import { axis, format, formatUnit, MeasurandError, parse, parseQuantity } from "../src/index.js";
import { formatString, format as pythonFormat } from "../src/python/index.js";
import { table } from "../src/table/index.js";

const from = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((each) => each.join(""));
const NUMBER = [
  ..."0159.,  ()+-±eEdb%^_{}×kμm⁻³∞/'",
  "10",
  "999",
  "+/-",
  "\\pm",
  "nan",
  "inf",
  "...",
  "Ki",
  "e999999",
  "(stat)",
];
const UNIT = [
  ..."mskgJ  ()/^-12·*'{}\\_²⁻°.",
  "per",
  "kilo",
  "metre",
  "\\per",
  "\\kilo",
  "\\tothe",
  "squared",
  "cubic",
  "^(1/2)",
  "^0",
  "^999999",
];
const SPEC = [..."0=+- #!.AP19f%erbxp()", "99999", "()"];
const PYTHON = [..."<>=^+- z#0!19,_.%bcdeEfgnsxhKm", "99999", "😀"];
const TEMPLATE = [..."{}{}:!.[]0ar ", "{{", "__proto__", "constructor", ".2f"];
const cell = fc.oneof(
  from(NUMBER),
  from(UNIT),
  fc.constantFrom("x", "dx", "unit", "x_err (%)", "xUpper", "xLower", "1.5", "0.2", null),
  fc.double(),
);
const formats = fc.constantFrom("text", "markdown", "csv", "json", "latex", "siunitx", "html", "typst");

const READERS = {
  parse: [from(NUMBER), (text) => parse(text)],
  parseQuantity: [from([...NUMBER, ...UNIT]), (text) => format(parseQuantity(text), "rp")],
  units: [
    from(UNIT),
    (unit) => [
      formatUnit(unit, { per: "power" }),
      format(1500, { unit, output: "siunitx", notation: "engineering", prefix: "name" }),
    ],
  ],
  specs: [from(SPEC), (spec) => format({ value: 12.345, uncertainty: 0.6 }, spec)],
  "Python specs": [from(PYTHON), (spec) => [pythonFormat(12.5, spec), pythonFormat(7n, spec)]],
  "Python templates": [from(TEMPLATE), (template) => formatString(template, 1.5, "ab", { a: [1] })],
  "any text": [fc.string({ unit: "binary" }), (text) => format(parseQuantity(`1${text}`))],
  "any value": [
    fc.anything({ withBigInt: true, withNullPrototype: true, withDate: true, withMap: true }),
    (value) => format(value),
  ],
  "any options": [
    fc.dictionary(
      fc.constantFrom("sigFigs", "scale", "step", "unit", "extraPrefixes", "fixedRange", "locale"),
      fc.anything(),
      { maxKeys: 1 },
    ),
    (options) => format(1.5, options),
  ],
  axes: [
    fc.tuple(
      fc.array(fc.double(), { maxLength: 4 }),
      fc.constantFrom("fixed", "engineering", "binaryIec"),
      fc.boolean(),
    ),
    ([ticks, notation, offset]) => axis(ticks, { notation, offset, title: "x" }),
  ],
  tables: [
    fc.tuple(fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 4 }), formats),
    ([rows, to]) => table([["x", "dx", "unit"], ...rows], { to }),
  ],
};

test.each(Object.entries(READERS))("%s: only MeasurandError comes out", (_, [inputs, read]) => {
  const outcomes = new Set();
  const survives = (input) => {
    try {
      read(input);
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof MeasurandError)) throw error;
      outcomes.add("refused");
    }
  };
  fc.assert(fc.property(inputs, survives), { seed: 7, numRuns: Number(process.env.CASES ?? 3000) });
  expect(outcomes).toContain("read");
});
