/** Ten times the input should take about ten times as long. */
import { format, formatUnit, MeasurandError, parse, parseQuantity } from "measurand";
import { formatString, format as python } from "measurand/python";
import { judged, type Pass, printTable, race } from "./measure.js";

const SHAPES: [string, (text: string) => unknown, string, string, string][] = [
  ["digits", parse, "1 ± ", "9", "x"],
  ["groups", parse, "1", " 000", ""],
  ["components", parse, "1", "(1)", ""],
  ["labelled components", parse, "1", " ± 1 (a)", ""],
  ["spaces", parse, "1", " ", "x"],
  ["open brackets", parse, "1 ± 1 ", "(", ""],
  ["unit factors", parseQuantity, "1 ", "m/s ", ""],
  ["unit words", formatUnit, "", "kilo metre ", ""],
  ["a long symbol", formatUnit, "", "a-", ""],
  ["spec", (spec) => format(1, spec), "", "0", "?"],
  ["Python spec", (spec) => python(1, spec), ".", "0", "?"],
  ["Python template", (template) => formatString(template, 1), "", "{0}", ""],
];

let unique = 0;

function pass(read: (text: string) => unknown, lead: string, piece: string, tail: string, length: number): Pass {
  const body = piece.repeat(length / piece.length);
  return () => {
    for (let count = 0; count < 20; count++) {
      try {
        // No two texts are equal, so no cache answers.
        read(lead + body + tail + (unique++).toString(2).replaceAll("0", " ").replaceAll("1", "\t"));
      } catch (error) {
        if (!(error instanceof MeasurandError)) throw error;
      }
    }
    return length;
  };
}

printTable(
  ["input", "µs for 9,900 characters", "times that for 990"],
  SHAPES.map(([name, ...shape]) => {
    const [short, long] = race([pass(...shape, 990), pass(...shape, 9900)], 20);
    return [name, long / 1000, judged((long / short).toFixed(1), "20", long / short < 20)];
  }),
);
