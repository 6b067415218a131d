import { quote } from "../../base/error.js";
import { isFiniteDecimal } from "../../decimal/decimal.js";
import { suffixOf } from "../../engine/exact.js";
import { splitAtMark } from "../../layout/numeral.js";
import { latexSeparator } from "../../output/latex.js";
import type { Entry, NumberEntry } from "../column.js";
import { type LatexColumn, latexText, paddedColumn, writeTabular } from "./latex.js";
import { readEntries, type Writer } from "./writer.js";

/** Whether an S column can hold it: digits, at most one symmetric uncertainty, and a power of ten. */
function fits({ rounded, plan }: NumberEntry): boolean {
  const { value, components = [] } = rounded;
  const { base, percent, prefix, terms } = suffixOf(rounded, plan);
  const plain = components.every(
    ({ plus, minus, label }) => plus === minus && !label && isFiniteDecimal(plus) && plus.exponent === value.exponent,
  );
  const bare = base === 10 && !percent && !prefix && !terms && !plan.options.template;
  return bare && plain && components.length < 2 && isFiniteDecimal(value) && !value.cut;
}

function numberColumn(entries: readonly Entry[], numbers: readonly NumberEntry[]): LatexColumn {
  const most = { sign: 0, whole: 1, fraction: 0, spread: 0, powerSign: 0, power: 0 };
  const cells = entries.map((entry) => {
    if (typeof entry !== "object") return `{${latexText(entry)}}`;
    const { value, components } = entry.rounded;
    const { exponent } = suffixOf(entry.rounded, entry.plan);
    const [whole, fraction] = splitAtMark(value.digits, -value.exponent);
    const size = components?.[0]?.plus;
    const spread = size ? splitAtMark(size.digits, Math.min(-size.exponent, 0))[0] : "";
    const sign = value.negative && value.digits !== "0" ? "-" : "";
    const power = exponent === undefined ? "" : String(exponent);
    const lengths = {
      sign: sign.length,
      whole: whole.length,
      fraction: fraction.length,
      spread: spread.length,
      powerSign: Number(power[0] === "-"),
      power: power.replace("-", "").length,
    };
    for (const key of ["sign", "whole", "fraction", "spread", "powerSign", "power"] as const)
      most[key] = Math.max(most[key], lengths[key]);
    return sign + whole + (fraction && `.${fraction}`) + (spread && `(${spread})`) + (power && `e${power}`);
  });
  const format = `${most.sign ? "-" : ""}${most.whole}.${most.fraction}${most.spread ? `(${most.spread})` : ""}${most.power ? `e${most.powerSign ? "-" : ""}${most.power}` : ""}`;
  const { uncertaintyStyle, decimalSeparator } = numbers[0].plan.options;
  const keys = [
    `table-format=${format}`,
    most.spread && !most.power && uncertaintyStyle === "plusMinus" && "separate-uncertainty",
    decimalSeparator !== "." &&
      `output-decimal-marker={${decimalSeparator === "," ? "," : latexSeparator(decimalSeparator)}}`,
    most.power && "table-align-exponent=false",
  ];
  return { type: `S[${keys.filter(Boolean).join(",")}]`, cells };
}

export const siunitx: Writer = {
  outputs: ["latex"],
  write(sheet, settings, report) {
    const columns = readEntries(sheet).map((entries, index) => {
      const numbers = entries.filter((entry) => typeof entry === "object");
      if (numbers.length && numbers.every(fits)) return numberColumn(entries, numbers);
      if (numbers.length)
        report.info(
          `An S column cannot hold the cells of ${quote(sheet.columns[index].name)}, so they are plain LaTeX.`,
        );
      return paddedColumn(entries);
    });
    return writeTabular(sheet, settings, columns, ["amsmath", "booktabs", "siunitx"]);
  },
};
