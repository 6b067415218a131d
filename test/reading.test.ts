import { expect, test } from "vitest";
import { format, formatUnit, parse, parseQuantity } from "../src/index.js";
import { refusal } from "./support/refusal.js";

test.each([
  ["1.23 +- 0.04", 1.23, 0.04],
  ["1.23\\pm0.04", 1.23, 0.04],
  ["−1.2·10⁻³", -0.0012, undefined],
  ["1\u202f234,5", 1234.5, undefined],
  ["1234,567", 1234.567, undefined],
  ["1.234,5", 1234.5, undefined],
  ["1,234,567", 1234567, undefined],
  ["(1.2 ± 0.1) k", 1200, 100],
  ["1.2(1.5)", 1.2, 1.5],
  ["12.3(4)%", 0.123, 0.004],
  ["4.7u", 4.7e-6, undefined],
  ["4.7\u00b5", 4.7e-6, undefined],
  ["1.5b+03", 12, undefined],
  ["12 ppm", 12e-6, undefined],
  ["-∞", -Infinity, undefined],
  ["NaN", Number.NaN, undefined],
])("%s is read", (text, value, uncertainty) => {
  const read = parse(text);
  expect([Number(read.value), read.uncertainty && Number(read.uncertainty)]).toEqual([value, uncertainty]);
});

test.each(["1,23,4", "1.2.3", "1 ±", "(1 ± 2", "1e", "12 kg", "4R7", "3+2-1e-3", "0x10", "1 2"])(
  "%s is refused, with a place in the text",
  (text) => {
    const { code, position, message } = refusal(() => parse(text));
    expect(code).toBe("parse");
    expect(position).toBeLessThanOrEqual(text.length);
    expect(message).toContain(text);
  },
);

test("an error points at the character", () => {
  expect(refusal(() => parse("1.23 ± ?")).position).toBe(7);
});

test.each([
  ["1.2 km", 1200, "m"],
  ["2 km/h", 2000, "m/h"],
  ["2 ms^-1", 2000, "s⁻¹"],
  ["1 KiB", 1024, "B"],
  ["3 kilo-metres", 3000, "m"],
  ["3 Pa", 3, "Pa"],
  ["3 cd", 3, "cd"],
  ["3 ft", 3, "ft"],
  ["20 °C", 20, "°C"],
  ["3 widgets", 3, "widgets"],
  ["3", 3, ""],
])("%s is a quantity", (text, value, unit) => {
  const read = parseQuantity(text);
  expect([Number(read.value), read.unit]).toEqual([value, unit]);
});

test("a quantity keeps its unit, and takes no other", () => {
  expect(format(parseQuantity("1.5 km"), "rp")).toBe("1.5 km");
  expect(refusal(() => format(parseQuantity("1.5 km"), { unit: "s" })).code).toBe("unit");
});

test.each([
  ["meter squared", {}, "m²"],
  ["litres per minute", {}, "L/min"],
  ["per second", { per: "power" }, "s⁻¹"],
  ["(GeV/c^2)^-2", {}, "(GeV/c²)⁻²"],
  ["μΩ Å °C", { output: "ascii" }, "uohm angstrom degC"],
  ["m/s", { per: "fraction", output: "latex" }, "$\\frac{\\text{m}}{\\text{s}}$"],
  ["m/s", { per: "fraction" }, "m/s"],
  ["E_h", { output: "html" }, "<i>E</i><sub>h</sub>"],
])("the unit %s is written under %j", (unit, options, expected) => {
  expect(formatUnit(unit, options)).toBe(expected);
});
