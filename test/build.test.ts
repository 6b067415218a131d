/** The build shortens the names of internal properties. It must give what the source gives. */
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { gallery } from "./support/gallery.js";
import { anyOptions, hardDouble, randomFrom } from "./support/random.js";
import { TABLES } from "./support/tables.js";

const OUTPUTS = ["text", "ascii", "latex", "siunitx", "html", "mathml", "typst"];
const FORMATS = ["text", "markdown", "csv", "json", "latex", "siunitx", "html", "typst"];

async function resultsOf(root, extension) {
  const entries = ["", "table", "python", "d3", "constants"].map(
    (name) => import(resolve(root, name, `index.${extension}`)),
  );
  const [main, tables, python, d3, constants] = await Promise.all(entries);
  const random = randomFrom(7);
  const numbers = Array.from({ length: 500 }, () => {
    const [value, options] = [hardDouble(random), { ...anyOptions(random), output: random.pick(OUTPUTS) }];
    const input = main.pm(value, random.maybe({ plus: Math.abs(value) / 70, minus: Math.abs(value) / 90 }));
    return [
      main.typeset(input, options),
      main.parseResult(main.format(input, { style: "paper", unit: "km/s" })),
      python.format(value, random.pick([",.2f", "+012.3e", ".3h", "g"])),
      d3.format(random.pick([",.2f", "($12.3~s", ".1%", ".3k"]))(value),
    ];
  });
  return JSON.stringify(
    [
      numbers,
      OUTPUTS.map((output) => gallery(output, { ...main, ...constants })),
      Object.values(TABLES).map(([rows, options]) => [
        tables.describeTable(rows, options),
        FORMATS.map((to) => tables.table(rows, { ...options, to })),
      ]),
      main.suggestPrecision([1234, 56789], { prefix: "k" }),
    ],
    undefined,
    1,
  ).split("\n");
}

test("the build gives what the source gives", async () => {
  const [built, source] = [await resultsOf("dist", "js"), await resultsOf("src", "ts")];
  expect(built.filter((line, at) => line !== source[at]).slice(0, 5)).toEqual([]);
  expect(built).toHaveLength(source.length);
});
