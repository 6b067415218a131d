import {
  chmodSync,
  closeSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { fail, quote } from "../base/error.js";
import type { Format } from "../table/settings.js";

const EXTENSIONS: Readonly<Record<string, Format>> = {
  ".txt": "text",
  ".md": "markdown",
  ".markdown": "markdown",
  ".csv": "csv",
  ".json": "json",
  ".tex": "latex",
  ".html": "html",
  ".htm": "html",
  ".typ": "typst",
};

export const formatOfFile = (path: string): Format =>
  EXTENSIONS[extname(path).toLowerCase()] ??
  fail(
    "option",
    `Cannot tell the format of ${quote(path)}. Give --to, or end it in one of ${Object.keys(EXTENSIONS).join(" ")}.`,
  );

/** Compares the files and not their names, so that a link or a redirection is found out too. */
export function refuseToOverwrite(input: string, output: string): void {
  const target = statSync(output, { throwIfNoEntry: false });
  const source = input === "-" ? fstatSync(0) : statSync(input);
  if (target?.isFile() && target.ino === source.ino && target.dev === source.dev) {
    fail("option", `${quote(output)} is the input. Give -o another file.`);
  }
}

function writeAll(path: string, flags: string, chunks: Iterable<string>): void {
  const file = openSync(path, flags);
  try {
    for (const chunk of chunks) writeFileSync(file, chunk);
    if (fstatSync(file).isFile()) fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** The file is either complete or as it was before. */
export function writeAtomically(path: string, chunks: Iterable<string>): void {
  const before = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced.
  if (before && !before.isFile()) {
    writeAll(path, "w", chunks);
    return;
  }
  const target = before ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
  const draft = join(dirname(target), `.measurand-${process.pid}.tmp`);
  try {
    writeAll(draft, "wx", chunks);
    if (before) chmodSync(draft, before.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
