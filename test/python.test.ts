import { expect, test } from "vitest";
import { withDefaults } from "../src/index.js";
import { format, formatString, formatter, registerType } from "../src/python/index.js";
import { refusal } from "./support/refusal.js";

test.each([
  [0.00325, ".2h", "3.25m"],
  [-3250, "+10.1h", "     -3.2k"],
  [999.996, ".2h", "1.00k"],
  [0, ".1h", "0.0"],
  [1024 ** 3, ".0k", "1Gi"],
  [1024 ** 2, "!.1m", "1.0 M"],
  [1000, ".1k", "1.0Ki"],
  [1000, ".2k", "1000.00"],
  [12, "!.0h", "12 "],
  [1500, "#.4H", "1.500k"],
  [1040, "%5.2h", "1040.00"],
])("%d with the prefix spec %s is %j", (value, spec, expected) => {
  expect([format(value, spec), formatter(spec)(value)]).toEqual([expected, expected]);
});

test("the global defaults are not followed", () => {
  const both = () => [format(1.5, ".1f"), formatString("{}", { value: 1.5, uncertainty: 0.5 })];
  expect(withDefaults({ decimalSeparator: ",", unit: "m" }, both)).toEqual(["1.5", "1.5 ± 0.5"]);
});

test.each(["{a.__proto__}", "{a.constructor.name}", "{a[toString]}", "{a.getter}", "{a.method}", "{missing}"])(
  "the template %s reaches nothing",
  (template) => {
    const reached = [];
    const a = {
      get getter() {
        return reached.push("getter");
      },
      method: () => reached.push("method"),
    };
    expect(refusal(() => formatString(template, { a })).code).toBe("input");
    expect(reached).toEqual([]);
  },
);

test.each(["{0:99999999}", "{0:.99999999f}", "{0:9000}{0:9000}"])("the template %s is past the limit", (template) => {
  expect(refusal(() => formatString(template, 1)).code).toBe("limit");
});

test("a registered type is padded, and is gone once it is removed", () => {
  const remove = registerType("q", (value, { precision }) => `${value}/${precision}`);
  expect([format(3, "*^7.4q"), formatString("{:.2q}", 1)]).toEqual(["**3/4**", "1/2"]);
  expect(() => registerType("q", String)).toThrow("already");
  remove();
  expect(refusal(() => format(3, "*^7.4q")).code).toBe("spec");
  expect(() => registerType("f", String)).toThrow("built in");
});
