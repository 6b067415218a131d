/** A bundler's alias is the whole migration from d3-format. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launch, RENDERS } from "../support/browser.js";

const CHARTS = `
  import * as d3 from "d3";
  import * as Plot from "@observablehq/plot";
  const axis = (id, scale, spec) =>
    d3.select("body").append("svg").attr("id", id).attr("viewBox", "0 0 640 30").append("g").call(d3.axisBottom(scale).ticks(4, spec));
  axis("si", d3.scaleLinear([-1e6, 3e6], [30, 610]), "s");
  axis("share", d3.scaleLinear([0, 0.2], [30, 610]), "%");
  axis("log", d3.scaleLog([1, 1e4], [30, 610]), ",");
  const chart = (id, tickFormat) => document.body.append(Object.assign(
    Plot.lineY([0, 3000, 4096]).plot({ height: 200, x: { axis: null }, y: { ticks: [0, 1536, 4096], tickFormat } }), { id }));
  chart("plot", "$,.1f");
  chart("bytes", "~k");`;

test("a d3 axis and an Observable Plot chart have d3-format's labels, and gain binary prefixes", async () => {
  const browser = await launch();
  onTestFinished(() => browser.close());
  const labelsUnder = async (alias) => {
    const { outputFiles } = await build({
      stdin: { contents: CHARTS, resolveDir: "." },
      bundle: true,
      write: false,
      alias,
    });
    const page = await browser.newPage({ viewport: { width: 700, height: 560 } });
    await page.addScriptTag({ content: outputFiles[0].text });
    await page.screenshot({ path: `${RENDERS}/d3.png` });
    return Promise.all(
      ["si", "share", "log", "plot", "bytes"].map((id) => page.locator(`#${id} text`).allTextContents()),
    );
  };
  const theirs = await labelsUnder({});
  const ours = await labelsUnder({ "d3-format": resolve("dist/d3/index.js") });
  expect(ours[0]).toEqual(["−1M", "0M", "1M", "2M", "3M"]);
  expect(ours.slice(0, 4)).toEqual(theirs.slice(0, 4));
  expect(ours[4]).toEqual(["0", "1.5Ki", "4Ki"]);
});

test("the entry has every value and type of @types/d3-format", () => {
  writeFileSync(
    "build/d3-types.mts",
    `import * as ours from "measurand/d3";
    import type * as theirs from "d3-format";
    export const same: Omit<typeof theirs, "default"> = ours;
    declare const definition: theirs.FormatLocaleDefinition;
    declare const fields: theirs.FormatSpecifierObject;
    export const types: [ours.FormatLocaleDefinition, ours.FormatSpecifierObject] = [definition, fields];
    export const locale: theirs.FormatLocaleObject & ours.FormatLocaleObject = ours.formatLocale(definition);
    export const text: string = ours.format(String(new ours.FormatSpecifier(fields)))({ valueOf: () => 1 });
    // @ts-expect-error
    ours.format(2);`,
  );
  const flags = ["--ignoreConfig", "--strict", "--noEmit", "--module", "nodenext", "build/d3-types.mts"];
  expect(spawnSync("node_modules/.bin/tsc", flags, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});
