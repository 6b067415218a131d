import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { COMMAND, folderWith, measurand } from "./support/command.js";

const DATA = { "a.csv": "x,dx\n1.2345,0.0123\n" };

test("NIST's 120 fit parameters are rounded as decimal.js rounds them", () => {
  const { rows } = JSON.parse(measurand(["table", "examples/nist-fits.csv", "--to", "json"]).stdout);
  const certified = parse(readFileSync("examples/nist-fits.csv"), { columns: true });
  expect(rows).toHaveLength(120);
  for (const [index, { estimate, std_dev }] of certified.entries()) {
    const [, value, uncertainty, exponent = ""] = /^\(?(\S+) ± ([\d.]+)\)?(e.*)?$/.exec(rows[index][2]);
    const size = new Decimal(std_dev).toSignificantDigits(2, Decimal.ROUND_HALF_EVEN);
    const rounded = new Decimal(estimate).toNearest(`1e${size.e - 1}`, Decimal.ROUND_HALF_EVEN);
    expect([value, uncertainty].map((text) => String(new Decimal(text + exponent)))).toEqual([`${rounded}`, `${size}`]);
  }
});

test.each([
  ["-1.5 -0.25", "-1.50 ± 0.25"],
  ["-1.2(3)e-3", "-0.0012 ± 0.0003"],
  ["1234 --decimals -2", "1200"],
  ["1234 --sig-figs 2 --spec !3e", "1.2e+03"],
  ["1 2 --no-plus-minus-space", "1±2"],
  ["1.5 --locale de", "1,5"],
  ["constant hbar --sig-figs 3", "1.05e-34 J s"],
])("measurand %s prints %s", (args, expected) => {
  expect(measurand(args.split(" "))).toEqual({ status: 0, stdout: `${expected}\n`, stderr: "" });
});

test.each([
  ["abc", 1, '"abc"'],
  ["table nowhere.csv", 1, "no such file"],
  ["constant proton", 1, "proton mass"],
  ["1 --sigfigs 2", 2, "--sig-figs"],
  ["1 --notation scientfic", 2, '"scientific"'],
  ["1 --unit m^", 2, '"m^"'],
  ["tabel", 2, '"table"'],
  ["table a.csv -o a.doc", 2, "--to"],
  ["table a.csv --pair y=dx", 2, '"y"'],
])("measurand %s exits with %d", (args, status, cause) => {
  const result = measurand(args.split(" "), { cwd: folderWith(DATA) });
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("a bad line is reported, and the others keep their places", () => {
  const result = measurand([], { input: "1\r\noops\r\n\r\n3\t0.5" });
  expect(result).toMatchObject({ status: 1, stdout: "1\n\n\n3.0 ± 0.5\n", stderr: expect.stringContaining("Line 2") });
});

test("a line is answered before the input ends", async () => {
  const child = spawn(process.execPath, [COMMAND]);
  child.stdin.write("1 0.5\n");
  expect(String(await once(child.stdout, "data"))).toBe("1.0 ± 0.5\n");
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test("a closed pipe ends quietly", async () => {
  const cwd = folderWith({ "a.csv": `x\n${"1.2345\n".repeat(100_000)}` });
  const child = spawn(process.execPath, [COMMAND, "table", "a.csv"], { cwd });
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([child.stderr.toArray(), once(child, "close")])).toEqual([[], [0, null]]);
});

test.each([
  ["out.tex", "\\toprule"],
  ["out.md", "| x"],
  ["out.typ", "table.header("],
  ["out.HTML", "<!doctype html>"],
  ["out.json", '"rows"'],
])("-o %s picks the format, and leaves no other file", (name, mark) => {
  const cwd = folderWith(DATA);
  expect(measurand(["table", "a.csv", "-o", name], { cwd })).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(join(cwd, name), "utf8")).toContain(mark);
  expect(readdirSync(cwd).sort()).toEqual(["a.csv", name]);
});

test.each(["a.csv", "link.csv"])("-o %s does not overwrite the input", (name) => {
  const cwd = folderWith(DATA);
  symlinkSync("a.csv", join(cwd, "link.csv"));
  expect(measurand(["table", "a.csv", "-o", name], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "a.csv"), "utf8")).toBe(DATA["a.csv"]);
});

test("a run that fails leaves the old output as it was", () => {
  const cwd = folderWith({ "a.csv": `${DATA["a.csv"]}1,1\n1.2.3,1\n`, "out.txt": "old" });
  expect(measurand(["table", "a.csv", "--strict", "-o", "out.txt"], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, "out.txt"), "utf8")).toBe("old");
  expect(readdirSync(cwd).sort()).toEqual(["a.csv", "out.txt"]);
});
