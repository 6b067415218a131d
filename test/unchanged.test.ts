/** A true table is written in every form that is read. What comes out is the true numbers, within their rounding. */
import * as XLSX from "@e965/xlsx";
import Decimal from "decimal.js";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { parseResult } from "../src/index.js";
import { tableOfFile } from "./support/files.js";
import { casesOr, randomFrom } from "./support/random.js";

const PARTNERS = [
  (x) => `${x}_err`,
  (x) => `${x}_sd`,
  (x) => `e_${x}`,
  (x) => `u(${x})`,
  (x) => `${x}.se`,
  (x) => `σ_${x}`,
];
const LABELS = [
  ["1s", "2p", "3d", "4f"],
  ["31P", "13C", "1H", "19F"],
  ["007", "010", "011", "120"],
  ["Fe", "Co", "Ni", "Zn"],
];

/** Columns of text to write, with the truth about each measure. */
function anyTable(random, comma) {
  const { pick, integer, digits, maybe } = random;
  const labels = pick(LABELS);
  const typed = (number) => (comma ? number.replace(".", ",") : number);
  const columns = [{ name: "label", cells: labels }];
  const measures = ["mass", "Tc", "flux"].slice(0, integer(1, 3)).map((name) => {
    const power = integer(-9, 3);
    const rows = labels.map(() => ({
      value: new Decimal(`${pick(["", "", "-"])}${digits(integer(6, 9))}1e${power - 8}`),
      size: new Decimal(`${digits(3)}1e${power - integer(5, 7)}`),
      mark: "",
    }));
    const spelled = pick([(number) => number.toFixed(), (number) => number.toExponential().replace("e", "E")]);
    const [unit, finer] = pick([[], ["m", "m"], ["kg", "g"], ["V", "mV"]]);
    if (maybe(true)) {
      for (const row of rows) row.mark = pick(["", "a", "ab", "**"]);
      const cells = rows.map(({ value, size, mark }) => `${typed(value.toFixed())}±${typed(size.toFixed())}${mark}`);
      columns.push({ name, unit, cells });
    } else {
      columns.push({ name, unit, cells: rows.map(({ value }) => typed(spelled(value))) });
      if (maybe(true)) columns.push({ name: `n${columns.length}`, cells: labels.map(() => String(integer(3, 40))) });
      const cells = rows.map(({ size }) => typed(spelled(size.times(unit === finer ? 1 : 1000))));
      columns.push({ name: pick(PARTNERS)(name), unit: finer, cells });
    }
    return { name, unit, rows };
  });
  return { labels, columns, measures, plain: columns.filter(({ name }) => /^n\d/.test(name)) };
}

const bodyOf = (columns) => columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]));
const rowsOf = (columns, heading) => [columns.map(heading), ...bodyOf(columns)];
const joined = (rows, delimiter, end = "\n") => rows.map((row) => row.join(delimiter) + end).join("");
const names = (columns) => columns.map(({ name }) => name);
const units = (columns) => columns.map(({ unit }) => unit ?? "");
const padded = (rows, delimiter = "") =>
  joined(
    rows.map((row) => row.map((cell) => cell.padStart(48))),
    delimiter,
  );
const recordsOf = ([header, ...body]) =>
  body.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
function workbook([header, ...body], bookType) {
  const stored = body.map((row) => row.map((cell, at) => (at && Number.isFinite(Number(cell)) ? Number(cell) : cell)));
  return XLSX.write(XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([header, ...stored]), "data"), {
    type: "buffer",
    bookType,
  });
}

const FORMS = {
  csv: (rows) => joined(rows, ","),
  "csv with a preamble and a footer": (rows) =>
    `Instrument,XR-7\nDate,2024-03-01\n\n${joined(rows, ",", "\r\n")}# end\n`,
  "quoted csv": (rows) =>
    joined(
      rows.map((row) => row.map((cell) => `"${cell}"`)),
      ",",
    ),
  "semicolons and commas": (rows) => `\ufeff${joined(rows, ";")}`,
  "tabs in UTF-16 and commas": (rows) => iconv.encode(joined(rows, "\t", "\r\n"), "utf-16le", { addBOM: true }),
  "a row of units": (_, columns) => joined([names(columns), units(columns), ...bodyOf(columns)], ","),
  "columns by position": (rows) => padded(rows),
  markdown: ([header, ...body]) =>
    joined(
      [header, header.map(() => "---"), ...body].map((row) => ["", ...row, ""]),
      "|",
    ),
  json: (rows) => JSON.stringify(recordsOf(rows)),
  "json lines": (rows) =>
    recordsOf(rows)
      .map((record) => JSON.stringify(record))
      .join("\n"),
  "json columns": (rows) =>
    JSON.stringify(Object.fromEntries(rows[0].map((name, at) => [name, rows.slice(1).map((row) => row[at])]))),
  ecsv: (_, columns) => {
    const types = columns.map(
      ({ name, unit }) => `# - {name: "${name}", ${unit ? `unit: ${unit}, ` : ""}datatype: float64}\n`,
    );
    return `# %ECSV 1.0\n# ---\n# datatype:\n${types.join("").replace("float64", "string")}${joined([names(columns), ...bodyOf(columns)], " ")}`;
  },
  ipac: (_, columns) => {
    const head = [names(columns), columns.map((_, at) => (at ? "double" : "char")), units(columns)];
    return padded(head, "|").replace(/^.+$/gm, "|$&|") + padded(bodyOf(columns), " ").replace(/^.+$/gm, " $& ");
  },
  rdb: ([header, ...body]) => joined([header, header.map((_, at) => (at ? "N" : "S")), ...body], "\t"),
  xlsx: (rows) => workbook(rows, "xlsx"),
  ods: (rows) => workbook(rows, "ods"),
};

function expectTruth(cell, { value, size, mark }) {
  expect(cell.endsWith(mark), cell).toBe(true);
  const read = parseResult(cell.slice(0, cell.length - mark.length));
  // Half a unit in the second figure of the uncertainty.
  const half = new Decimal(10).pow(new Decimal(String(read.uncertainty)).e - 1).div(2);
  expect(value.minus(String(read.value)).abs().lte(half), `${cell} for ${value}`).toBe(true);
  expect(size.minus(String(read.uncertainty)).abs().lte(half), `${cell} for ± ${size}`).toBe(true);
}

test.each(Object.entries(FORMS))("no number is changed in %s", async (form, write) => {
  const random = randomFrom(10);
  for (let count = casesOr(40); count > 0; count--) {
    const { labels, columns, measures, plain } = anyTable(random, form.endsWith("commas"));
    const [open, close] = random.pick([
      [" (", ")"],
      [" [", "]"],
      [" / ", ""],
    ]);
    const rows = rowsOf(columns, ({ name, unit }) => (unit ? name + open + unit + close : name));
    const result = JSON.parse(
      (await tableOfFile(write(rows, columns), { to: "json" }, `table.${form.split(" ")[0]}`)).text,
    );
    const cellsOf = (name) => result.rows.map((row) => row[result.columns.findIndex((column) => column.name === name)]);
    expect(result.columns, JSON.stringify(rows)).toHaveLength(1 + measures.length + plain.length);
    expect(cellsOf("label")).toEqual(labels);
    for (const { name, cells } of plain) expect(cellsOf(name)).toEqual(cells);
    for (const { name, unit, rows: truths } of measures) {
      expect(result.columns.find((column) => column.name === name).unit ?? undefined).toBe(unit);
      for (const [row, cell] of cellsOf(name).entries()) expectTruth(cell, truths[row]);
    }
  }
});
