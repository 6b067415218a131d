/** The results of a table by key, for the running text to quote. */
import { fail, quote } from "../../base/error.js";
import { spell } from "../../engine/exact.js";
import type { OutputName } from "../../options/definitions.js";
import { type Entry, isNumberEntry, type Sheet } from "../compose/sheet.js";
import type { Job } from "../job.js";
import { LATEX } from "./latex-text.js";
import { plainText, spellText } from "./runs.js";
import { checkedLatex } from "./tabular.js";
import { content, string } from "./typst-text.js";
import type { Writer } from "./writer.js";

const BYTES_OF_A_VALUE = 400;

/** A number with the unit and the exponent that its heading had. */
function inFull(entry: Entry, output: OutputName): string {
  if (!isNumberEntry(entry))
    return output === "latex"
      ? spellText(entry ?? "", LATEX)
      : output === "typst"
        ? content(entry ?? "")
        : plainText(entry);
  const { rounded, lifted } = entry;
  const plan = lifted?.plan ?? entry.plan;
  const text =
    entry.typed && output === "text" && !plan.unit
      ? entry.typed
      : spell({ ...rounded, exponent: lifted?.exponent ?? rounded.exponent }, plan);
  return output === "latex" ? `\\ensuremath{{${text}}}` : output === "typst" ? `$${text}$` : text;
}

/** `output` says what stands around each value, and `toKey` how the format must write its key. */
function valuesOf(
  sheet: Sheet,
  output: OutputName,
  { reserve }: Job,
  toKey = (key: string): string => key,
): Map<string, string> {
  const { columns, rows, keyOf } = sheet;
  const values = new Map<string, string>();
  reserve(rows * columns.length * BYTES_OF_A_VALUE);
  for (let row = 0; row < rows; row++) {
    for (const [index, { numeric, entry }] of columns.entries()) {
      const key = numeric ? keyOf(row, index) : undefined;
      const found = key === undefined ? undefined : entry(row);
      if (key === undefined || !found) continue;
      if (values.has(toKey(key))) {
        fail(
          "input",
          `Two values have the key ${quote(key)}. A key is made of the row's text cells: add a column of names, or give --role COLUMN=text.`,
        );
      }
      values.set(toKey(key), inFull(found, output));
    }
  }
  return values;
}

/** A key as it is typed in a document: with a backslash before `% # { }`, which TeX would not pass on. */
const latexKey = (key: string): string =>
  key
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/\\(?![a-z])/gi, "\\textbackslash ")
    .replace(/[%#{}]/g, "\\$&")
    .replace(/\^(?=\^)/g, "^ ");

const RESULT = String.raw`% \result{KEY} gives one result. Needs \usepackage{amsmath}
\DeclareRobustCommand{\result}[1]{%
  \ifcsname measurand:\detokenize{#1}\endcsname
    \csname measurand:\detokenize{#1}\expandafter\endcsname
  \else
    \PackageError{measurand}{There is no result "\detokenize{#1}"}{Check the key, or write this file again.}%
  \fi}%
`;

export const VALUE_WRITERS: Readonly<Record<string, Writer | undefined>> = {
  json: {
    outputs: ["text", "ascii", "latex", "siunitx", "html", "mathml", "typst"],
    *write(sheet, job) {
      let lead = "";
      yield "{";
      for (const [key, text] of valuesOf(sheet, "text", job)) {
        yield `${lead}\n  ${JSON.stringify(key)}: ${JSON.stringify(text)}`;
        lead = ",";
      }
      yield "\n}\n";
    },
  },
  latex: {
    outputs: ["latex"],
    defaults: { latexStyle: "native" },
    *write(sheet, job) {
      const values = valuesOf(sheet, "latex", job, latexKey);
      yield RESULT;
      const keys = values.keys();
      for (const text of checkedLatex(values.values(), job))
        yield `\\expandafter\\gdef\\csname measurand:\\detokenize{${keys.next().value}}\\endcsname{${text}}%\n`;
    },
  },
  typst: {
    outputs: ["typst"],
    *write(sheet, job) {
      const values = valuesOf(sheet, "typst", job);
      yield `// #result("KEY") gives one result.\n#let results = (${values.size ? "" : ":"}\n`;
      for (const [key, text] of values) yield `  ${string(key)}: ${text},\n`;
      yield ')\n#let result(key) = {\n  assert(key in results, message: "There is no result " + repr(key))\n  results.at(key)\n}\n';
    },
  },
};
