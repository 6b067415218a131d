import { mkdirSync, writeFileSync } from "node:fs";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import katex from "katex";
import MathJax from "mathjax";
import { describe, expect, test } from "vitest";
import { table } from "../src/table/index.js";
import { gallery, HOSTILE } from "./support/gallery.js";
import { TABLES } from "./support/tables.js";

const formulas = gallery("latex").map(([name, markup]) => [name, markup.slice(1, -1)]);

test.each(formulas)("KaTeX in strict mode takes %s", (_, formula) => {
  // KaTeX has no upright μ in its own fonts. It takes the one in a style's text from the page's font.
  const strict = (_code, message) => (message.includes("µ") ? "ignore" : "error");
  expect(katex.renderToString(formula, { strict, throwOnError: true })).toContain("katex-html");
});

test("MathJax takes the gallery", async () => {
  await MathJax.init({ loader: { load: ["input/tex"] }, tex: { packages: { "[-]": ["noundefined"] } } });
  expect(await MathJax.tex2mmlPromise("\\nonsense")).toContain("merror");
  for (const [name, formula] of formulas) expect(await MathJax.tex2mmlPromise(formula), name).not.toContain("merror");
});

describe("Typst", () => {
  const compiler = NodeCompiler.create();

  function compile(name, body) {
    const result = compiler.compile({ mainFileContent: `#set page(width: 24cm, height: 30cm, margin: 1cm)\n${body}` });
    const messages = [result.takeError(), result.takeWarnings()].flatMap((each) => each?.shortDiagnostics ?? []);
    if (result.result) {
      mkdirSync("build/renders", { recursive: true });
      writeFileSync(`build/renders/typst-${name}.pdf`, compiler.pdf(result.result));
    }
    return messages.map(({ message }) => message);
  }

  test("refuses bad markup", () => expect(compile("bad", "$ kg $")).not.toEqual([]));

  test("compiles the gallery", () => {
    const lines = gallery("typst").map(([name, markup]) => `${name}: ${markup}`);
    expect(lines.join()).toContain(HOSTILE.slice(2, -1));
    expect(compile("gallery", `#columns(2)[\n${lines.join("\n\n")}\n]`)).toEqual([]);
  });

  test.each(Object.entries(TABLES))("compiles the table %s", (name, [rows, options]) => {
    expect(compile(name, table(rows, { ...options, to: "typst" }))).toEqual([]);
  });
});
