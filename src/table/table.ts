import { fail, quote } from "../base/error.js";
import { addRows, GridBuilder } from "./grid.js";
import { reporter } from "./notes.js";
import { type TableOptions, toSettings } from "./settings.js";
import { writeTable } from "./write.js";

/** The table of whatever `read` adds to the builder. */
export function tableFrom(read: (builder: GridBuilder) => void, options?: TableOptions | string): string {
  const settings = toSettings(options);
  const report = reporter(settings.strict, settings.onNote);
  const builder = new GridBuilder(settings.header, report);
  read(builder);
  return [...writeTable(builder.finish(), settings, report)].join("");
}

/**
 * Merges value and uncertainty columns, rounds them together, lines them up, and writes the table. The rows are
 * objects, or arrays of which the first may be the header. `options` may be a spec string.
 *
 * @example
 * table([{ "g (m/s^2)": 9.8123, error: 0.0214 }], { to: "csv" }); // "g (m/s²)\n9.812 ± 0.021\n"
 */
export function table(rows: Iterable<object>, options?: TableOptions | string): string {
  if (typeof rows !== "object" || !rows?.[Symbol.iterator]) fail("input", `Rows are an array, not ${quote(rows)}.`);
  return tableFrom((builder) => addRows(builder, [...rows]), options);
}
