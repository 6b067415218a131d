import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { pm } from "../src/index.js";
import { table } from "../src/table/index.js";
import { refusal } from "./support/refusal.js";

/** The headings and cells of the table that `lines` give, whose own cells are parted by "|". */
function cellsOf(lines, options = {}) {
  const rows = lines.map((line) => line.split("|"));
  return parse(table(rows, { ...options, to: "csv" })).map((row) => row.join("|"));
}

describe("pairing", () => {
  test.each(["x_err", "X_ERR", "dx", "Δx", "σ_x", "u(x)", "x error", "error", "uncertainty", "std_dev", "SE"])(
    "%s is the uncertainty of x",
    (header) => expect(cellsOf([`x|${header}`, "1.2345|0.0123"])).toEqual(["x", "1.234 ± 0.012"]),
  );

  test.each(["ay|day", "y|dx", "r|rpm", "mu|sigma", "t|stat"])("%s are two columns", (header) => {
    expect(cellsOf([header, "1.2345|0.0123"])).toEqual([header, "1.2345|0.0123"]);
  });

  test.each([
    ["x|xUpper|xLower", "5.4321|0.21|0.13", {}, "5.43 +0.21 -0.13"],
    ["x|x_stat|x_syst", "5.4321|0.21|0.13", {}, "5.43 ± 0.21 (stat) ± 0.13 (syst)"],
    ["x|xUpper|xLower", "5.4|5.6|5.3", {}, "5.4|5.6|5.3"],
    ["x|a|b", "5.4321|0.21|0.13", { pairs: { x: { plus: "b", minus: "a" } } }, "5.43 +0.13 -0.21"],
    ["x|dx|y|dy", "1.234|0.1|2.345|0.2", { pairs: { x: [] } }, "1.234|0.1|2.34 ± 0.20"],
    ["x|dx", "1.234|0.1", { pair: false }, "1.234|0.1"],
    ["x|n", "1.2345(678)|3", {}, "1.234 ± 0.068|3"],
  ])("%s with %s under %j", (header, row, options, expected) => {
    expect(cellsOf([header, row], options)[1]).toBe(expected);
  });
});

test.each([
  [
    ["m [kg]|dm [g]", "1.5|21"],
    ["m (kg)", "1.500 ± 0.021"],
  ],
  [
    ["m / kg|dm (%)", "1.5|2"],
    ["m (kg)", "1.500 ± 0.030"],
  ],
  [
    ["x|dx", "12 m|15 cm", "13 m|0.25 m"],
    ["x (m)", "12.00 ± 0.15", "13.00 ± 0.25"],
  ],
  [
    ["value|error|unit", "1.5|0.25|kg", "2.5|0.5|s"],
    ["value", "(1.50 ± 0.25) kg", "(2.50 ± 0.50) s"],
  ],
  [
    ["x (m)|dx (s)", "1.5|0.25"],
    ["x (m)|dx (s)", "1.5|0.25"],
  ],
])("units are found and honoured in %j", (lines, expected) => {
  expect(cellsOf(lines)).toEqual(expected);
});

test("missing cells, sentinels and exact values are understood", () => {
  const lines = ["n|x|dx", "a|NA|", "b|-1|-1", "c|1.2345|(exact)", "d|1.2345|", "e|2.5|0.25"];
  const cells = cellsOf(lines, { missing: [-1], strict: true });
  expect(cells.slice(1)).toEqual(["a|", "b|", "c|1.2345", "d|1.2345", "e|2.50 ± 0.25"]);
});

test("identifiers, dates and text pass through", () => {
  const lines = ["code|year|date|note|x", "007|2024|2024-01-05|1 of 2|1.234"];
  expect(cellsOf(lines, { sigFigs: 2 })[1]).toBe("007|2024|2024-01-05|1 of 2|1.2");
});

test("an unreadable cell is kept and reported, or refused under strict", () => {
  const lines = ["x|dx", "1.5|0.25", "1.2.3|0.25", "2.5|0.25"];
  const notes = [];
  expect(cellsOf(lines, { onNote: (note) => notes.push(note) })[2]).toContain("1.2.3");
  expect(notes.filter(({ kind }) => kind === "problem")).toMatchObject([{ row: 3, column: "x" }]);
  expect(refusal(() => cellsOf(lines, { strict: true })).message).toContain('Row 3, column "x"');
});

test("the decimal mark is decided by the column, then by the file, and is never guessed", () => {
  expect(cellsOf(["x", "1,234", "2,5"])).toEqual(["x", "1.234", "2.5"]);
  expect(cellsOf(["x|y", "1,234|2.5"])).toEqual(["x|y", "1234|2.5"]);
  expect(refusal(() => cellsOf(["x|dx", "1,234|5"])).message).toContain("--input-decimal");
  expect(cellsOf(["x", "1,234"], { inputDecimal: "," })).toEqual(["x", "1.234"]);
});

test("objects may differ in their keys, and hold measurements", () => {
  const { columns, rows } = JSON.parse(table([{ "x (m)": pm(1.234, 0.1) }, { y: 2 }], { to: "json" }));
  expect(columns).toEqual([
    { name: "x", unit: "m" },
    { name: "y", unit: null },
  ]);
  expect(rows).toEqual([
    ["1.23 ± 0.10", ""],
    ["", "2"],
  ]);
});

test("marks and ± signs line up beside wide characters", () => {
  const rows = [
    ["name", "x", "dx"],
    ["質量", 1.2345, 0.012],
    ["a", -123.4, 5.6],
  ];
  expect(table(rows).split("\n").slice(2, 4)).toEqual(["質量     1.234 ± 0.012", "a     -123.4   ± 5.6"]);
});

test.each([
  ["csv", "=1+1", "'=1+1"],
  ["csv", "@cmd", "'@cmd"],
  ["markdown", "a|*b*", "a\\|\\*b\\*"],
  ["html", "<i>&", "&lt;i&gt;&amp;"],
  ["latex", "a&b_c", "a\\&b\\_c"],
])("in %s, the text %s stays text", (to, text, expected) => {
  expect(table([{ note: text, x: -1 }], { to })).toContain(expected);
});

test("a table past a limit is refused", () => {
  expect(refusal(() => table([{ x: "a".repeat(10_001) }])).code).toBe("limit");
  expect(refusal(() => table([new Array(1001).fill(1)])).code).toBe("limit");
});
