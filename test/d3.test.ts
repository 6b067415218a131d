/** Differential tests against the real d3-format. */
import { readdirSync, readFileSync } from "node:fs";
import * as real from "d3-format";
import Decimal from "decimal.js";
import { expect, test } from "vitest";
import * as ours from "../src/d3/index.js";
import { casesOr, hardDouble, randomFrom } from "./support/random.js";

const FOLDER = "node_modules/d3-format/locale";
const LOCALES = [{}, ...readdirSync(FOLDER).map((name) => JSON.parse(readFileSync(`${FOLDER}/${name}`, "utf8")))];
const ODD = [0, -0, Number.NaN, Infinity, -Infinity, null, undefined, "12.5", 1e21, 0.5, 2.5, 999.5, 1e-7];

function anySpec({ pick, maybe, integer }, types) {
  return [
    maybe((maybe(pick([..."*0 x"]), 0.6) ?? "") + pick([..."<>=^"])),
    maybe(pick([..."+-( "])),
    maybe(pick([..."$#"])),
    maybe("0", 0.2),
    maybe(integer(1, 30), 0.4),
    maybe(",", 0.5),
    maybe(`.${pick([integer(0, 4), integer(0, 25)])}`, 0.8),
    maybe("~"),
    pick(types),
  ].join("");
}

/** Below the smallest prefix, d3-format misplaces a figure that carries. */
const carriesBelowYocto = (spec, value) =>
  spec.endsWith("s") && Math.abs(value) < 1e-24 && /^9\.?[4-9]/.test(Math.abs(value).toExponential());

test("the exports are d3-format's", () => expect(Object.keys(ours).sort()).toEqual(Object.keys(real).sort()));

test("seeded specs and values give d3-format's text in all its locales", () => {
  const random = randomFrom(14);
  const differences = [];
  for (let round = 0; round < casesOr(6000); round++) {
    const locale = LOCALES[round % LOCALES.length];
    const spec = anySpec(random, ["", ..."efgrsdbodxXcnz"]);
    const [mine, theirs] = [ours, real].map((library) => library.formatLocale(locale).format(spec));
    expect(String(mine)).toBe(String(theirs));
    for (const value of [random.pick(ODD), ...Array.from({ length: 12 }, () => hardDouble(random))]) {
      if (mine(value) !== theirs(value) && !carriesBelowYocto(spec, value))
        differences.push([spec, value, mine(value), theirs(value)]);
    }
  }
  expect(differences.slice(0, 8)).toEqual([]);
});

test("%, p and formatPrefix agree with d3-format wherever its product is exact", () => {
  const random = randomFrom(15);
  for (let round = 0; round < 3000; round++) {
    const [mine, theirs] = [ours, real].map((library) => library.formatLocale(LOCALES[round % LOCALES.length]));
    const value = random.maybe(random.pick(ODD.slice(0, 8)), 0.1) ?? random.integer(-99_999, 99_999) / 64;
    const spec = anySpec(random, [..."%p"]);
    expect(mine.format(spec)(value), `${spec} ${value}`).toBe(theirs.format(spec)(value));
    const reference = random.pick([0.002, -3e-5, 7, 0]);
    expect(mine.formatPrefix(spec, reference)(value), `${spec} ${reference} ${value}`).toBe(
      theirs.formatPrefix(spec, reference)(value),
    );
  }
});

test("a percentage is the double's exact value, moved two places", () => {
  const random = randomFrom(16);
  const Exact = Decimal.clone({ precision: 200, rounding: Decimal.ROUND_HALF_UP });
  for (let round = 0; round < 3000; round++) {
    const value = (random.integer(1, 99_999) * 10 + 5) / 1e5;
    expect(ours.format(".2%")(value)).toBe(`${new Exact(value.toFixed(100)).times(100).toFixed(2)}%`);
  }
});

test.each([
  [".3k", 1536, "1.50Ki"],
  [".3k", 1023, "1023"],
  [".3k", 1023.6, "1.00Ki"],
  [".4k", 1023.6, "1.000Ki"],
  [".1k", 999, "999"],
  [".3~k", -(2 ** 20), "−1Mi"],
  [".2k", 0.5, "0.50"],
  ["~k", 0, "0"],
  [",.3k", 1001 * 2 ** 30, "1,001Gi"],
])("%s of %d is %s", (spec, value, text) => expect(ours.format(spec)(value)).toBe(text));

test("the precision functions are d3-format's", () => {
  const random = randomFrom(17);
  for (let round = 0; round < 2000; round++) {
    const [step, value] = [0, 1].map(() => random.maybe(random.pick(ODD), 0.1) ?? hardDouble(random));
    const [mine, theirs] = [ours, real].map((each) => [
      each.precisionFixed(step),
      each.precisionPrefix(step, value),
      each.precisionRound(step, value),
    ]);
    expect(mine).toEqual(theirs);
  }
});

test("specifiers have d3-format's fields, and bad ones are refused", () => {
  for (const spec of ["", "d", "*^+$012,.3~s"])
    expect({ ...ours.formatSpecifier(spec) }).toEqual({ ...real.formatSpecifier(spec) });
  expect(ours.formatSpecifier("d")).toBeInstanceOf(ours.formatSpecifier);
  expect(ours.format(Object.assign(ours.formatSpecifier("f"), { precision: 1 }))(1.25)).toBe("1.3");
  expect(() => ours.format("foo")).toThrow("invalid format: foo");
});

test("the default locale reaches those who imported format before", () => {
  ours.formatDefaultLocale({ decimal: ",", thousands: ".", grouping: [3], currency: ["", " €"] });
  expect(ours.format("$,.2f")(1234.5)).toBe("1.234,50 €");
  expect(ours.formatPrefix(".2", 1e3)(1555)).toBe("1,56k");
});
