import Decimal from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../src/index.js";

const RUNS = { seed: 2022, numRuns: 500 };
const digits = (most) => fc.stringMatching(new RegExp(`^[1-9][0459]{0,${most}}[0-9]?$`));
const literal = (most) =>
  fc
    .tuple(fc.constantFrom("", "-"), digits(most), fc.integer({ min: -25, max: 5 }))
    .map(([sign, all, power]) => `${sign}${all}e${power}`);

const DECIMAL_JS = {
  halfEven: Decimal.ROUND_HALF_EVEN,
  halfExpand: Decimal.ROUND_HALF_UP,
  halfTrunc: Decimal.ROUND_HALF_DOWN,
  halfCeil: Decimal.ROUND_HALF_CEIL,
  halfFloor: Decimal.ROUND_HALF_FLOOR,
  expand: Decimal.ROUND_UP,
  trunc: Decimal.ROUND_DOWN,
  ceil: Decimal.ROUND_CEIL,
  floor: Decimal.ROUND_FLOOR,
};

test.each(Object.entries(DECIMAL_JS))("%s equals decimal.js", (roundingMode, mode) => {
  const agrees = (text, places) => {
    const number = new Decimal(text);
    expect(format(text, { roundingMode, decimals: places, negativeZero: true })).toBe(number.toFixed(places, mode));
    expect(format(number, { roundingMode, sigFigs: places + 1, notation: "scientific" })).toBe(
      number.toExponential(places, mode).replace(/e([+-])(\d)$/, "e$10$2"),
    );
  };
  fc.assert(fc.property(literal(40), fc.nat(30), agrees), RUNS);
});

test.each(Object.keys(DECIMAL_JS))("%s equals Intl.NumberFormat", (roundingMode) => {
  const intl = (options) => new Intl.NumberFormat("en", { roundingMode, signDisplay: "negative", ...options });
  const agrees = (number, places) => {
    const options = { roundingMode, groupSeparator: "," };
    expect(format(number, { ...options, decimals: places })).toBe(
      intl({ minimumFractionDigits: places, maximumFractionDigits: places }).format(number),
    );
    expect(format(number, { ...options, sigFigs: places + 1 })).toBe(
      intl({ minimumSignificantDigits: places + 1, maximumSignificantDigits: places + 1 }).format(number),
    );
  };
  const doubles = fc.oneof(literal(8).map(Number), fc.double({ min: 1e-9, max: 1e20, noNaN: true }));
  fc.assert(fc.property(doubles, fc.nat(15), agrees), RUNS);
});

test("exact float digits equal toFixed, which rounds the binary value half away from zero", () => {
  const agrees = (number, decimals) =>
    expect(format(number, { decimals, floatDigits: "exact", roundingMode: "halfExpand" })).toBe(
      number.toFixed(decimals),
    );
  fc.assert(
    fc.property(
      literal(6).map((text) => Math.abs(Number(text))),
      fc.nat(40),
      (...args) => void agrees(...args),
    ),
    RUNS,
  );
});

test.each(["en", "de", "fr", "en-IN", "es", "de-CH"])("the locale %s groups as Intl does", (locale) => {
  const intl = new Intl.NumberFormat(locale, {
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
    roundingMode: "halfEven",
  });
  const agrees = (number) => void expect(format(number, { locale, decimals: 2 })).toBe(intl.format(number));
  fc.assert(
    fc.property(
      literal(12).map((text) => Math.abs(Number(text))),
      agrees,
    ),
    RUNS,
  );
});
