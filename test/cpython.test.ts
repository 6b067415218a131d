/** Differential tests against live CPython. */
import { loadPyodide } from "pyodide";
import { expect, test } from "vitest";
import { MeasurandError } from "../src/index.js";
import { complex, float, format, formatString } from "../src/python/index.js";
import { casesOr, hardDouble, randomFrom } from "./support/random.js";

const python = await loadPyodide();
const oracle = python.runPython(`
import json
KINDS = {"complex": lambda text: complex(*map(float, text.split())), "float": float, "int": int, "str": str}
def attempt(run):
    try:
        return run()
    except (ValueError, TypeError, OverflowError, IndexError, KeyError, AttributeError):
        return None
def answer(case):
    values = [KINDS[kind](text) for kind, text in case["values"]]
    if "spec" in case:
        return attempt(lambda: format(values[0], case["spec"]))
    return attempt(lambda: case["template"].format(*values, **case["named"]))
lambda cases: json.dumps([answer(case) for case in json.loads(cases)])
`);

const KINDS = {
  complex: (text) => complex(...text.split(" ").map(Number)),
  float: (text) => float(Number(text)),
  int: BigInt,
  str: String,
};

function ours({ values, spec, template, named }) {
  const args = values.map(([kind, text]) => KINDS[kind](text));
  try {
    return spec === undefined ? formatString(template, ...args, named) : format(args[0], spec);
  } catch (error) {
    if (error instanceof MeasurandError) return null;
    throw error;
  }
}

function anyValue(random) {
  const { pick, next, digits, integer } = random;
  const kind = pick(["float", "float", "float", "int", "int", "str", "complex"]);
  if (kind === "str") return [kind, pick(["", "a", "it's", 'say "é"', "😀 wide\n", "back\\slash\u200b"])];
  if (kind === "int") return [kind, pick(["0", "65", "128512", digits(integer(1, 30)), `-${digits(integer(1, 12))}`])];
  const part = () => (next() < 0.1 ? pick(["0", "-0", "NaN", "Infinity", "-Infinity"]) : String(hardDouble(random)));
  return [kind, kind === "complex" ? `${part()} ${part()}` : part()];
}

function anySpec({ pick, maybe, integer }, kind) {
  const types = { complex: "eEfFgGn%", float: "eEfFgGn%", int: "bcdnoxXfeg%", str: "s" };
  return [
    maybe((maybe(pick([..."*0 😀<x"]), 0.6) ?? "") + pick([..."<>=^"])),
    maybe(pick([..."+- "]), kind === "str" ? 0.02 : 0.3),
    maybe("z", 0.1),
    maybe("#", 0.2),
    maybe("0", 0.25),
    maybe(integer(1, 30), 0.5),
    maybe(pick([",", "_"]), 0.25),
    maybe(
      `.${maybe(pick([integer(0, 4), integer(0, 25), 60]), 0.9) ?? ""}${maybe(pick([",", "_"]), 0.2) ?? ""}`,
      kind === "int" ? 0.15 : 0.7,
    ),
    maybe(pick([...(maybe("bcdsxfy", 0.03) ?? types[kind])]), 0.85),
  ].join("");
}

function anyTemplate(random) {
  const { pick, maybe, integer } = random;
  const values = [anyValue(random), anyValue(random), anyValue(random)];
  const numbered = random.next() < 0.5;
  const field = (index) => {
    const name =
      maybe(pick(["name", "list[1]", "map[key]", "name[0]", "absent", "list[7]", "0"])) ?? (numbered ? index : "");
    const spec = maybe(pick([">{w}", "{w}.{p}", "{w:{p}}"]), 0.2) ?? maybe(anySpec(random, values[index][0]), 0.6);
    return `{${name}${maybe(pick(["!s", "!r", "!a", "!x"]), 0.15) ?? ""}${spec === undefined ? "" : `:${spec}`}}`;
  };
  const text = () => maybe(pick(["{", "}"]), 0.02) ?? pick(["", " ", "{{", "}}", "é: "]);
  const template = Array.from({ length: integer(1, 3) }, (_, index) => text() + field(index)).join("") + text();
  return { template, values, named: { name: "word", list: [1.5, 2.25], map: { key: "v" }, w: 9, p: 2 } };
}

function anyFormatCall(random) {
  const value = anyValue(random);
  return { values: [value], spec: anySpec(random, value[0]) };
}

test("the oracle is CPython 3.14", () => expect(python.runPython("import sys; sys.version")).toMatch(/^3\.14\./));

test.each([
  ["specs", anyFormatCall, casesOr(30_000)],
  ["templates", anyTemplate, casesOr(30_000) / 3],
])("%s give CPython's text, or are refused as it refuses them", { timeout: 0 }, (_, anyCase, count) => {
  const random = randomFrom(Number(process.env.SEED ?? 314));
  let accepted = 0;
  for (let done = 0; done < count; done += 5000) {
    const cases = Array.from({ length: 5000 }, () => anyCase(random));
    for (const [index, expected] of JSON.parse(oracle(JSON.stringify(cases))).entries()) {
      const got = ours(cases[index]);
      if (got !== expected) expect(got, JSON.stringify(cases[index])).toBe(expected);
      if (expected !== null) accepted++;
    }
  }
  expect(accepted / count).toBeGreaterThan(0.25);
});
