/** One number from the arguments, or one on each line of standard input. */
import { fail, MeasurandError, quote } from "../base/error.js";
import { MAX_LENGTH } from "../base/limits.js";
import { planFor } from "../engine/binding.js";
import { toBoundedReading } from "../engine/reading.js";
import { formatAngle, parseAngle } from "../format/angle.js";
import { formatComplex } from "../format/complex.js";
import { formatter } from "../format/formatter.js";
import { formatProduct } from "../format/series.js";
import type { Layer } from "../options/layer.js";
import { splitComplex } from "../parse/complex.js";
import { type Input, readInput } from "../parse/input.js";
import { splitLine } from "../parse/line.js";
import { print, say } from "./streams.js";

type Write = (value: string, uncertainty?: string) => string;

const SEXAGESIMAL = /\d ?[°dhʰ:] ?\d/;
const FACTORS = /\s*[×x]\s*(?!10[\^⁰¹²³⁴-⁹⁻])(?=[\d(])/;

/** The input's decimal mark is its own, so the separators and scale of the output play no part in reading. */
export function numberWriter(layer: Layer, decimalSeparator: string): Write {
  const format = formatter(layer);
  const { unit, extraPrefixes, angle, product } = format.resolvedOptions();
  const reading = {
    unit,
    extraPrefixes,
    angle,
    product,
    decimalSeparator,
    groupSeparator: decimalSeparator === "," ? "." : "",
  };
  const reader = planFor(reading);
  const read = (value: string, uncertainty?: string): Input =>
    toBoundedReading(readInput({ value, uncertainty }, reader));

  function writeAngle(value: string, uncertainty?: string): string {
    const given = parseAngle(value, reading);
    const hours = /\d ?[hʰ]/.test(value) ? "hms" : undefined;
    return formatAngle(uncertainty ? { ...given, uncertainty: parseAngle(uncertainty, reading).value } : given, {
      ...layer,
      angle: angle ?? hours,
    });
  }

  /** Text that is no measurement may be an angle, a complex number or a product. */
  function writeOther(value: string, uncertainty?: string): string | undefined {
    if (SEXAGESIMAL.test(value)) return writeAngle(value, uncertainty);
    if (uncertainty !== undefined) return undefined;
    const parts = splitComplex(value);
    if (parts) return formatComplex({ re: read(parts[0]), im: read(parts[1]) }, layer);
    const factors = value.split(FACTORS);
    return factors.length > 1 && !/^0x/.test(value)
      ? formatProduct(
          factors.map((factor) => read(factor)),
          layer,
        )
      : undefined;
  }

  return (value, uncertainty) => {
    if (angle) return writeAngle(value, uncertainty);
    try {
      return format(read(value, uncertainty));
    } catch (error) {
      const other =
        error instanceof MeasurandError && error.code === "parse" ? writeOther(value, uncertainty) : undefined;
      if (other === undefined) throw error;
      return other;
    }
  };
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
