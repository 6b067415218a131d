/** One number from the arguments, or one on each line of standard input. */
import { fail, MeasurandError, quote } from "../base/error.js";
import { MAX_LENGTH } from "../base/limits.js";
import { fromLiteral } from "../decimal/decimal.js";
import { planFor } from "../engine/binding.js";
import { toReading } from "../engine/reading.js";
import { formatter } from "../format/formatter.js";
import type { Layer } from "../options/layer.js";
import { readInput } from "../parse/input.js";
import { print, say } from "./streams.js";

type Write = (value: string, uncertainty?: string) => string;

/** The input's decimal mark is its own, so the separators and scale of the output play no part in reading. */
export function numberWriter(layer: Layer, decimalSeparator: string): Write {
  const format = formatter(layer);
  const { unit, extraPrefixes } = layer;
  const reader = planFor({
    unit,
    extraPrefixes,
    decimalSeparator,
    groupSeparator: decimalSeparator === "," ? "." : "",
  });
  return (value, uncertainty) => format(toReading(readInput({ value, uncertainty }, reader)));
}

/** A tab or semicolon always parts a pair. A space or comma does so between two plain numbers that are not one. */
function splitLine(line: string, mark: string): string[] {
  if (/[\t;]/.test(line)) return line.split(/[\t;]+/);
  const isPlain = (text: string): boolean => Boolean(fromLiteral(text.replace(mark, ".").replace(/%$/, "")));
  const words = line.split(/,? +/);
  if (words.length > 1) return words.every(isPlain) && !/\.\d{3} \d{3} /.test(line) ? words : [line];
  const halves = line.split(",");
  const oneNumber = /^[+-]?(\d*,\d+([eE][+-]?\d+)?|\d{1,3}(,\d{3})+(\.\d+)?|\d{1,3}(\.\d{3})+,\d{3,})$/.test(line);
  return mark === "." && !oneNumber && halves.every(isPlain) ? halves : [line];
}

/** A line that cannot be read is reported and left empty, so that the others keep their places. */
export async function formatLines(write: Write, mark: string): Promise<void> {
  let number = 0;
  const formatLine = (line: string): string => {
    number++;
    try {
      if (!line.trim()) return "\n";
      const [value, uncertainty, extra] = splitLine(line.trim(), mark);
      if (extra !== undefined)
        fail("input", `${quote(line)} has more than two numbers. For columns, use "measurand table".`);
      return `${write(value, uncertainty)}\n`;
    } catch (error) {
      if (!(error instanceof MeasurandError)) throw error;
      say(`Line ${number}: ${error.message}`);
      process.exitCode = 1;
      return "\n";
    }
  };
  let rest = "";
  let afterReturn = false;
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const text: string = afterReturn ? chunk.replace(/^\n/, "") : chunk;
    afterReturn = text.endsWith("\r");
    const lines = (rest + text).split(/\r\n|[\n\r]/);
    rest = lines.pop() ?? "";
    await print(lines.map(formatLine).join(""));
    if (rest.length > MAX_LENGTH)
      fail("limit", `Line ${number + 1} is longer than the limit of ${MAX_LENGTH} characters.`);
  }
  if (rest) await print(formatLine(rest));
}
