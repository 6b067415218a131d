import { execFileSync, execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import iconv from "iconv-lite";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { PRESETS } from "../../playground/presets.js";
import { format } from "../../src/index.js";
import { OPTIONS } from "../../src/options/definitions.js";
import { launch, RENDERS } from "../support/browser.js";

const URL = pathToFileURL("build/playground/index.html").href;
const MARKUP = "<img src=x onerror=alert(1)>";

let browser: Browser;
let page: Page;
let trouble: string[];

beforeAll(async () => {
  execSync("npm run playground -- --build");
  browser = await launch();
});
afterAll(() => browser?.close());
afterEach(async () => {
  await page.context().close();
  expect(trouble).toEqual([]);
});

/** Every test also fails on a script error, a refusal by the page's policy, or a request beyond its own files. */
async function open(fragment = "", options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ viewport: { width: 1200, height: 900 }, permissions, ...options });
  page = await context.newPage();
  page.setDefaultTimeout(10_000);
  trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on("request", (request) => /^(data:|file:.*\/playground\/)/.test(request.url()) || trouble.push(request.url()));
  await page.goto(URL + fragment);
}

const textOf = (selector) => page.locator(selector).textContent();
const source = (name) => page.getByRole("group", { name, exact: true }).locator("pre").textContent();
const cells = () => page.locator("#table-preview td").allTextContents();
const link = (fields) => `#${new URLSearchParams({ v: "1", ...fields })}`;

test("a typed measurement shows at once in every output", async () => {
  await open();
  await page.screenshot({ path: `${RENDERS}/playground.png` });
  await page.fill("#number-input", "1.23456(789) km");
  expect(await textOf("#shown-text")).toBe("(1.2346 ± 0.0079) km");
  expect(await textOf("#shown-latex .katex-html")).toMatch(/1\.2346.*±.*0\.0079.*km/);
  expect(await page.locator("#shown-mathml math mn").allTextContents()).toEqual(["1.2346", "0.0079"]);
  expect(await source("ASCII")).toBe("(1.2346 +/- 0.0079) km");
  expect(await source("siunitx")).toBe(format("1.23456(789)", { sigFigs: 2, unit: "km", output: "siunitx" }));
});

async function expectRecipesToGive(shown) {
  expect(await textOf("#shown-text")).toBe(shown);
  const call = (await source("TypeScript")).replace(/^import.*\s+/, "return ");
  expect(new Function("format", call)(format)).toBe(shown);
  const script = `measurand() { node ${resolve("dist/cli/main.js")} "$@"; }; ${await source("Command")}`;
  expect(execFileSync("bash", ["-c", script], { encoding: "utf8" })).toBe(`${shown}\n`);
}

const SHOWN = {
  "Lab report": "(9.812 ± 0.021) m/s²",
  "Particle physics": "(125.09 ± 0.21 (stat) ± 0.11 (syst)) GeV/c²",
  CODATA: "6.674 30(15)×10⁻¹¹ m³ kg⁻¹ s⁻²",
  Electronics: "(4.70 ± 0.24) kΩ",
  "File sizes": "14.65 KiB",
};
test.each(Object.keys(PRESETS))("the code and the command for the preset %s give what is shown", async (name) => {
  await open();
  await page.getByRole("button", { name }).click();
  await expectRecipesToGive(SHOWN[name]);
});

test.each([
  ["1,234", { decimalSeparator: "," }, "1,234"],
  ["1.234", { decimalSeparator: "," }, "1,234"],
  ["1.234,5", { locale: "de" }, "1.234,5"],
  ["-1.5(2) 'red apples'", { plusMinusSpace: "false", unitSpace: "" }, "(-1.5±0.2)red apples"],
  ["0.5", { scale: "3", fixedRange: "[-1,1]", exponent: "-1", notation: "scientific" }, "15e-01"],
])("the recipes for %s with %j give what is shown", async (number, options, shown) => {
  await open(link({ number, ...Object.fromEntries(Object.entries(options).map(([k, v]) => [`number.${k}`, v])) }));
  await expectRecipesToGive(shown);
});

test("the spec string sets what it can, and names the rest", async () => {
  await open();
  await page.getByRole("button", { name: "File sizes" }).click();
  expect(await source("Spec string")).toBe("#.2bp");
  expect(await textOf("#number-results small")).toBe("A spec cannot set unit.");
});

test("each option has a control, the common ones first, and one precision replaces another", async () => {
  await open();
  expect((await page.locator("#number-options label").allTextContents()).sort()).toEqual(Object.keys(OPTIONS).sort());
  expect(await page.locator("#number-options summary").first().textContent()).toMatch(/^Common/);
  await page.fill("#number-options-decimals", "1");
  expect(await page.inputValue("#number-options-sigFigs")).toBe("");
  expect(await textOf("#shown-text")).toBe("(9.8 ± 0.0) m/s²");
});

test("a copy button copies its source", async () => {
  await open();
  await page.getByRole("button", { name: "Copy LaTeX" }).click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await source("LaTeX"));
});

test("errors show beside the input and the control, and no result stays", async () => {
  await open();
  await page.fill("#number-input", "1.2.3");
  expect(await textOf("#number-error")).toContain('"1.2.3"');
  expect(await textOf("#shown-text")).toBe("");
  await page.fill("#number-input", "1.2");
  await page.fill("#number-options-sigFigs", "pgd");
  expect(await textOf("#number-options-sigFigs-error")).toContain('Did you mean "pdg"');
});

test("the link keeps the state", async () => {
  await open();
  await page.fill("#number-input", "5 ± 1% & #");
  await page.selectOption("#number-options-notation", "scientific");
  await page.waitForURL(/v=1.*scientific/);
  await page.reload();
  expect(await page.inputValue("#number-input")).toBe("5 ± 1% & #");
  expect(await page.inputValue("#number-options-notation")).toBe("scientific");
});

test("a link of version 1 opens whole", async () => {
  await open("#v=1&tab=table&number=1.5+%C2%B1+0.25&number.sigFigs=1&table=x%2Cdx%0A1.234%2C0.05&table.to=csv");
  expect(await source("csv")).toBe("x\n1.234 ± 0.050\n");
  await page.getByRole("tab", { name: "Measurement" }).click();
  expect(await textOf("#shown-text")).toBe("1.5 ± 0.2");
});

test("a link of an unknown version is reported, and left as it is", async () => {
  await open("#v=99&number=7");
  expect(await textOf("#link-note")).toContain("later version");
  expect(page.url()).toContain("#v=99&number=7");
});

test.each([
  [{ number: `1 ± 2 (${MARKUP.replace(/[()]/g, "")}) '${MARKUP}'` }, "#shown-mathml"],
  [{ number: MARKUP }, "#number-error"],
  [{ number: "1", "number.template": `${MARKUP}{value}` }, "#shown-text"],
  [{ tab: "table", table: `${MARKUP},x\n${MARKUP},1(1)` }, "#table-preview"],
  [{ tab: "table", table: "x\n1(1)", "table.template": MARKUP }, "#table-preview"],
  [{ tab: "table", table: "x\n1(1)", "table.columns": JSON.stringify({ x: { template: MARKUP } }) }, "#table-preview"],
])("markup in %j stays text", async (fields, where) => {
  await open(link(fields));
  expect((await textOf(where)).replaceAll("\u00a0", " ")).toContain(MARKUP);
  expect(await page.locator("img").count()).toBe(0);
});

test("pasted cells and a dropped file become tables", async () => {
  await open();
  await page.getByRole("tab", { name: "Table" }).click();
  await page.screenshot({ path: `${RENDERS}/playground-table.png` });
  await page.fill("#table-input", "run\tU (V)\tU_err\nA\t1,2345\t0,0123\n");
  expect(await cells()).toEqual(["A", "1.234 ± 0.012"]);
  expect(await textOf("#table-notes")).toContain("U_err");
  expect(await source("latex")).toContain("\\toprule");

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "prices.csv"));
      return transfer;
    },
    [...iconv.encode("item;cost;error\r\n€ – x;12,51;0,4\r\n", "windows-1252")],
  );
  await page.dispatchEvent("#table-input", "drop", { dataTransfer });
  await expect.poll(cells).toEqual(["€ – x", "12.51 ± 0.40"]);

  await page.setInputFiles("#table-file", "examples/nist-fits.csv");
  await expect.poll(() => page.locator("#table-preview tbody tr").count()).toBe(120);
  await page.setInputFiles("#table-file", {
    name: "a.png",
    mimeType: "image/png",
    buffer: readFileSync(`${RENDERS}/playground-table.png`),
  });
  await expect.poll(() => textOf("#table-error")).toContain("a.png was not opened");
});

test("it works by keyboard", async () => {
  await open();
  for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
  expect(await page.locator("#table").isVisible()).toBe(true);
  for (const key of ["ArrowLeft", "Tab", "Control+a", "7", "Tab"]) await page.keyboard.press(key);
  expect(await textOf("#shown-text")).toBe("7.0");
  await page.keyboard.press("Enter");
  expect(await textOf("#shown-text")).toBe(SHOWN["Lab report"]);
});

test.each(["number", "table"])("the %s tab fits a phone, in dark mode", async (tab) => {
  await open(link({ tab }), { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  await page.screenshot({ path: `${RENDERS}/playground-phone-${tab}.png`, fullPage: true });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(20, 23, 28)");
});
