/** Limits, intervals, angles, complex numbers, products and styles. */
import Decimal from "decimal.js";
import { expect, test } from "vitest";
import {
  format,
  formatAngle,
  formatComplex,
  formatProduct,
  formatRange,
  parse,
  parseAngle,
  parseComplex,
  parseResult,
  pm,
} from "../src/index.js";
import { anyOptions, MODES, randomFrom } from "./support/random.js";
import { refusal } from "./support/refusal.js";

const Exact = Decimal.clone({ precision: 200 });
const literal = (random, power) => `${random.pick(["", "-"])}${random.digits(random.integer(1, 9))}e${power}`;

/** The failures among `count` seeded cases. `check` returns a description of one, or nothing. */
function failuresAmong(count, check) {
  const random = randomFrom(11);
  return Array.from({ length: count }, () => check(random))
    .filter(Boolean)
    .slice(0, 3);
}

test("a printed limit is implied by the true one", () => {
  const failures = failuresAmong(5000, (random) => {
    const options = anyOptions(random);
    const [value, relation] = [literal(random, random.integer(-14, 6)), random.pick(["<", "≤", ">", "≥"])];
    // A prefix that is read back with its unit is not applied to the number.
    const text = format({ value, relation }, { ...options, unit: undefined });
    const read = parseResult(text, { ...options, unit: undefined });
    const order = new Exact(String(read.value)).cmp(value) * ("<≤".includes(relation) ? 1 : -1);
    return (order < 0 || read.relation !== relation) && JSON.stringify([relation + value, text, options]);
  });
  expect(failures).toEqual([]);
});

test("limits and intervals read back", () => {
  const failures = failuresAmong(4000, (random) => {
    const power = random.integer(-12, 6);
    const [low, value, high] = [0, 1, 2]
      .map(() => new Exact(literal(random, power)))
      .sort((a, b) => a.cmp(b))
      .map((each) => parse(String(each)).value);
    const input = random.pick([
      { value, interval: [low, high] },
      { value, relation: random.pick([..."<≤>≥≈"]) },
    ]);
    const options = {
      style: random.maybe(random.pick(["paper", "si", "prefixed"]), 0.6),
      notation: random.maybe(random.pick(["scientific", "engineering", "percent"])),
      intervalStyle: random.pick(["brackets", "parentheses"]),
      locale: random.maybe("de"),
      unit: random.maybe("m/s"),
      output: random.pick(["text", "ascii"]),
    };
    const text = format(input, { ...options, sigFigs: "all" });
    const read = parseResult(text, options);
    const scale = new Exact(String(value)).div(String(read.value));
    const [given, got] = [input, read].map((each) => [each.value, ...(each.interval ?? [])].map(String));
    const same = given.length === got.length && given.every((each, index) => scale.times(got[index]).eq(each));
    const unscaled = scale.eq(1) || (options.style === "prefixed" && options.unit);
    return !(same && unscaled && read.relation === input.relation) && JSON.stringify([input, text, options]);
  });
  expect(failures).toEqual([]);
});

test("a relative uncertainty reads back as the size that it stands for", () => {
  const failures = failuresAmong(2000, (random) => {
    const value = (random.next() - 0.5) * 10 ** random.integer(-9, 9);
    const size = Math.abs(value) * 10 ** (-1 - 4 * random.next());
    const text = format(pm(value, size), { style: "paper", uncertaintyStyle: "relative" });
    return Math.abs(Number(parse(text).uncertainty) / size - 1) > 0.06 && text;
  });
  expect(failures).toEqual([]);
});

test("an angle is within half of its last place, and reads back", () => {
  const failures = failuresAmong(3000, (random) => {
    const degrees = random.pick([(random.next() - 0.5) * 720, random.integer(-90, 90) - 10 ** -random.integer(3, 9)]);
    const options = {
      decimals: random.integer(0, 4),
      angle: random.pick(["dms", "hms"]),
      output: random.pick(["text", "ascii"]),
    };
    const text = formatAngle(degrees, options);
    const seconds = Math.abs(Number(parseAngle(text)) - degrees) * (options.angle === "hms" ? 240 : 3600);
    const wrong = seconds > 0.50001 * 10 ** -options.decimals || /[°′ʰᵐ]60/.test(text);
    return (wrong || formatAngle(parseAngle(text), options) !== text) && JSON.stringify([degrees, text]);
  });
  expect(failures).toEqual([]);
});

test("a complex number reads back", () => {
  const failures = failuresAmong(2000, (random) => {
    const power = random.integer(-12, 6);
    const part = () => pm(literal(random, power), random.maybe(`${random.digits(2)}e${power}`));
    const options = {
      style: random.maybe("paper"),
      notation: random.pick(["fixed", "scientific"]),
      imaginaryUnit: random.pick(["i", "j"]),
      roundingMode: random.pick(MODES),
    };
    const text = formatComplex({ re: part(), im: part() }, options);
    return formatComplex(parseComplex(text), options) !== text && text;
  });
  expect(failures).toEqual([]);
});

test.each([
  [() => format("<0.0512", { sigFigs: 2 }), "<0.052"],
  [() => format(">=-0.0512", { sigFigs: 2 }), "≥-0.052"],
  [() => format("<999.1", { sigFigs: 3, style: "prefixed", unit: "Hz" }), "<1.00 kHz"],
  [() => format("2.31 (95% CI 1.477 to 3.625)", { sigFigs: 2 }), "2.31 [1.48, 3.62]"],
  [() => format({ value: 1.5, interval: [1.25, 2] }, { locale: "de" }), "1,50 [1,25; 2,00]"],
  [() => format(0.9996, { style: "pValue" }), ">.999"],
  [() => format(1023.96, { style: "bytes" }), "1.0 KiB"],
  [() => formatAngle(-0.0001), "0°00′00″"],
  [() => formatAngle(29.99999), "30°00′00″"],
  [() => formatProduct([210, 297], { unit: "mm" }), "210 mm × 297 mm"],
  [() => formatRange(20, 20000, { style: "prefixed", decimals: 0, unit: "Hz" }), "20 Hz to 20 kHz"],
])("result %# is as a paper prints it", (run, expected) => expect(run()).toBe(expected));

test.each([
  [() => format({ value: 1, interval: [2, 0] }), /revers|lower|above/],
  [() => format({ value: 5, interval: [1, 2] }, { intervalStyle: "sides" }), /outside/],
  [() => format({ value: 1, relation: "<", interval: [0, 2] }), /interval/],
  [() => parseAngle("12°60′00″"), /60/],
  [() => format(1, { style: "papre" }), /"paper"/],
  [() => parse("<5"), /parseResult/],
])("bad result %# is refused", (run, cause) => expect(refusal(run).message).toMatch(cause));
