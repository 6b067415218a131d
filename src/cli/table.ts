import { fail } from "../base/error.js";
import { GridBuilder } from "../table/grid.js";
import { type Note, reporter } from "../table/notes.js";
import { type TableOptions, toSettings } from "../table/settings.js";
import { writeTable } from "../table/write.js";
import { type InputFlags, readInputFile } from "./input-file.js";
import { formatOfFile, refuseToOverwrite, writeAtomically } from "./output-file.js";
import { chunked, clearProgress, print, progressOf, say } from "./streams.js";

const PROBLEMS_SHOWN = 100;

export interface FileFlags extends InputFlags {
  out?: string;
}

export async function runTable(path: string, given: TableOptions, flags: FileFlags): Promise<void> {
  const out = flags.out === "-" ? undefined : flags.out;
  const to = given.to ?? (out && !given.output ? formatOfFile(out) : undefined);
  // A browser needs the document's head to know its encoding.
  const settings = toSettings({ standalone: Boolean(out) && to === "html", ...given, to });
  if (out) refuseToOverwrite(path, out);

  let problems = 0;
  const report = reporter(settings.strict, ({ kind, message }: Note) => {
    if (kind === "info" || ++problems <= PROBLEMS_SHOWN) say(message);
  });
  const builder = new GridBuilder(settings.header, report);
  await readInputFile(path, flags, builder);
  const grid = builder.finish();
  if (!grid.columns.length) fail("input", "The input holds no table: it is empty, or all comments.");

  const chunks = chunked(writeTable(grid, settings, report, progressOf("Formatting")));
  if (out) writeAtomically(out, chunks);
  else {
    for (const chunk of chunks) {
      if (process.stdout.isTTY) clearProgress();
      await print(chunk);
    }
  }
  clearProgress();
  if (problems > PROBLEMS_SHOWN) say(`${problems - PROBLEMS_SHOWN} more problems are not shown.`);
}
