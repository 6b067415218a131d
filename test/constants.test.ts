import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { constant, eulerNumber, pi, reducedPlanckConstant, stefanBoltzmannConstant } from "../src/constants/index.js";
import { format } from "../src/index.js";
import { refusal } from "./support/refusal.js";

const NIST = parse(readFileSync("examples/codata-2022.csv"), { columns: true });
const Exact = Decimal.clone({ precision: 60 });
const printed = (cell) => new Exact(cell.replace(/ |\.\.\./g, ""));

test("all 355 constants have NIST's digits, and those that NIST cuts off are marked", () => {
  expect(NIST).toHaveLength(355);
  for (const row of NIST) {
    const { value, uncertainty, unit } = constant(row.quantity);
    const cut = row.value.includes("...");
    const digits = row.value.replace(/e.*|\D/g, "").replace(/^0+/, "").length;
    const ours = new Exact(String(value)).toSignificantDigits(digits, Decimal.ROUND_DOWN);
    expect(String(ours), row.quantity).toBe(String(printed(row.value)));
    expect(uncertainty && Number(uncertainty)).toBe(
      row.uncertainty === "(exact)" ? undefined : +printed(row.uncertainty),
    );
    expect(unit).toBe(row.unit);
    // A product of defining constants ends, and then has more digits than NIST prints.
    const shown = format(constant(row.quantity), "e");
    expect(shown.includes("...") || !printed(row.value).eq(String(value)), row.quantity).toBe(cut);
  }
});

test("the values that never end are right to 30 digits", () => {
  const [h, k, c, π] = [new Exact("6.62607015e-34"), new Exact("1.380649e-23"), new Exact(299792458), Exact.acos(-1)];
  for (const [{ value }, expected] of [
    [pi, π],
    [eulerNumber, Exact.exp(1)],
    [reducedPlanckConstant, h.div(π).div(2)],
    [stefanBoltzmannConstant, π.pow(5).mul(2).mul(k.pow(4)).div(h.pow(3)).div(c.pow(2)).div(15)],
  ]) {
    expect(String(new Exact(String(value)))).toBe(String(expected.toSD(30, Decimal.ROUND_DOWN)));
  }
});

test("a value that is cut off is never padded with zeros", () => {
  expect(format(pi, { sigFigs: 40 })).toBe("3.14159265358979323846264338327...");
});

test("a name that fits several constants is refused with the candidates", () => {
  expect(refusal(() => constant("proton")).message).toContain("proton mass");
});
