import { latexSymbol } from "../../output/latex-text.js";
import { alignEntries, padGlyphs } from "../align.js";
import type { Entry } from "../column.js";
import type { Settings } from "../settings.js";
import type { Sheet } from "../sheet.js";
import { headingOf, readEntries, rowsOf, type Writer } from "./writer.js";

const IN_TEXT_MODE: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  // The row before would take either as its argument.
  "[": "{[}",
  "*": "{*}",
  "`": "\\textasciigrave{}",
  Å: "Å",
};

/** Users' text in LaTeX's text mode. */
export function escapeLatex(text: string): string {
  const escaped = Array.from(text, (character) => {
    if (/\p{Cc}/u.test(character)) return " ";
    const symbol = latexSymbol(character);
    return (
      IN_TEXT_MODE[character] ??
      (!symbol ? character : "{}$%&#_".includes(character) ? symbol : `\\ensuremath{${symbol}}`)
    );
  });
  // Two hyphens would become a dash.
  return escaped.join("").replace(/-(?=-)/g, "-{}");
}

export const latexText = (entry: string | undefined): string => (entry === undefined ? "---" : escapeLatex(entry));

export interface LatexColumn {
  readonly type: string;
  readonly cells: readonly string[];
}

/** Numbers in math mode, lined up by phantoms. */
export function paddedColumn(entries: readonly Entry[]): LatexColumn {
  const cells = alignEntries(entries, false).map((cell) => {
    if (typeof cell !== "object") return latexText(cell);
    const [before, between, after] = cell.pads.map(
      (pad) =>
        pad &&
        `\\phantom{${padGlyphs(pad, cell)
          .replace(/^(\(?)(-?)(\+?)/, "$1$2{$3}")
          .replace("{}", "")}}`,
    );
    const number = cell.head + between + cell.joint + after + cell.tail;
    // The braces keep a minus after the phantom from being spaced as a subtraction.
    return before ? `$${before}{${number}}$` : `$${number}$`;
  });
  return { type: "l", cells };
}

export function* writeTabular(
  sheet: Sheet,
  settings: Settings,
  columns: readonly LatexColumn[],
  packages: readonly string[],
): Generator<string> {
  const { standalone } = settings;
  const long = settings.longtable || standalone;
  const environment = long ? "longtable" : "tabular";
  const needed = `\\usepackage{${[...packages, ...(long ? ["longtable"] : [])].join(",")}}`;
  yield standalone
    ? `\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n\\usepackage[margin=2cm]{geometry}\n${needed}\n\\begin{document}\n`
    : `% Needs ${needed}\n`;
  yield `\\begin{${environment}}{${columns.map(({ type }) => type).join(" ") || "l"}}\n\\toprule\n`;
  const headings = sheet.columns.map((column) => {
    const heading = headingOf(column, escapeLatex, (scale) => `$${scale}$`);
    return column.numeric ? `\\multicolumn{1}{c}{${heading}}` : heading;
  });
  if (sheet.headed) yield `${headings.join(" & ")} \\\\\n\\midrule\n`;
  if (long) yield "\\endhead\n\\bottomrule\n\\endfoot\n";
  for (const cells of rowsOf(columns.map((column) => column.cells))) yield `${cells.join(" & ")} \\\\\n`;
  yield `${long ? "" : "\\bottomrule\n"}\\end{${environment}}\n${standalone ? "\\end{document}\n" : ""}`;
}

export const latex: Writer = {
  outputs: ["latex"],
  write: (sheet, settings) =>
    writeTabular(sheet, settings, readEntries(sheet).map(paddedColumn), ["amsmath", "booktabs"]),
};
