import { expect, test } from "vitest";
import { format, parse } from "../src/index.js";
import { anyOptions, casesOr, randomFrom } from "./support/random.js";

function anyInput(random) {
  const power = random.integer(-9, 9);
  const number = (shift) => `${random.digits(random.integer(1, 7))}e${power + shift}`;
  const size = () => number(random.integer(-5, 0));
  const uncertainty = random.pick([
    () => undefined,
    size,
    size,
    () => ({ plus: size(), minus: size() }),
    () => [
      { size: size(), label: "stat" },
      { plus: size(), minus: size(), label: "syst" },
    ],
    () => [size(), size()],
  ])();
  return { value: random.pick(["", "-"]) + number(0), uncertainty };
}

/** Options under which a rounded number, rounded again, rightly changes. docs/reading.md lists them. */
function roundsAgain({ notation, sigFigs, decimals, step, roundingMode, uncertaintyRoundingMode }) {
  const directed = [roundingMode, uncertaintyRoundingMode].some((mode) => mode && !mode.startsWith("half"));
  const mantissaToTens = decimals < 0 && !["fixed", "percent", "auto"].includes(notation);
  return (
    String(sigFigs).startsWith("leading") ||
    (directed && (sigFigs === "pdg" || (step && notation.startsWith("binary")))) ||
    mantissaToTens
  );
}

/** Options that leave out, or cut short, the size which set the last place. */
const dropsSize = ({ uncertaintyStyle, zeroUncertainty, count }) =>
  count || ["none", "relative"].includes(uncertaintyStyle) || zeroUncertainty === "hide";

test("formatting what was read from an output gives that output again", { timeout: 0 }, () => {
  const random = randomFrom(3);
  const failures = [];
  for (let index = casesOr(20_000); index > 0; index--) {
    const options = { ...anyOptions(random), output: random.pick(["text", "ascii"]) };
    if (roundsAgain(options) || dropsSize(options)) continue;
    const input = anyInput(random);
    const text = format(input, options);
    let again = "";
    try {
      again = format(parse(text, options), options);
    } catch (error) {
      again = error.message;
    }
    if (again !== text) failures.push(JSON.stringify([text, again, input, options]));
  }
  expect(failures.slice(0, 5)).toEqual([]);
});
