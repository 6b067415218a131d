import { fromLiteral } from "../decimal/decimal.js";

/** A tab or semicolon parts a pair, except inside an interval. A space or comma does so between two plain numbers that are not one. */
export function splitLine(line: string, mark: string): string[] {
  if (/\t|;(?![^([]*[)\]])/.test(line)) return line.split(/[\t;]+/);
  const isPlain = (text: string): boolean => Boolean(fromLiteral(text.replace(mark, ".").replace(/%$/, "")));
  const words = line.split(/,? +/);
  if (words.length > 1) return words.every(isPlain) && !/\.\d{3} \d{3} /.test(line) ? words : [line];
  const halves = line.split(",");
  const oneNumber = /^[+-]?(\d*,\d+([eE][+-]?\d+)?|\d{1,3}(,\d{3})+(\.\d+)?|\d{1,3}(\.\d{3})+,\d{3,})$/.test(line);
  return mark === "." && !oneNumber && halves.every(isPlain) ? halves : [line];
}
