/** Reads a file of any supported kind into a grid. */
import { isUtf8 } from "node:buffer";
import { createReadStream, readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { fail, quote } from "../base/error.js";
import { readDelimited } from "../files/delimited.js";
import { detectEncoding, startsWith } from "../files/encoding.js";
import type { GridBuilder } from "../table/grid.js";
import { progressOf } from "./streams.js";

const MAX_BYTES = 500_000_000;
const WORKBOOKS = [
  [0x50, 0x4b, 3, 4],
  [0xd0, 0xcf, 0x11, 0xe0],
];

export interface InputFlags {
  delimiter?: string;
  encoding?: string;
  sheet?: string;
}

async function readBytes(path: string): Promise<Buffer> {
  const check = (size: number): void => {
    if (size > MAX_BYTES) fail("limit", `The input is larger than the limit of ${MAX_BYTES / 1e6} MB.`);
  };
  const status = path === "-" ? undefined : statSync(path);
  if (status?.isDirectory()) fail("input", `${quote(path)} is a folder, not a file.`);
  check(status?.size ?? 0);
  if (status?.isFile()) return readFileSync(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of status ? createReadStream(path) : process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    check(size);
  }
  return Buffer.concat(chunks);
}

async function toUtf8(bytes: Buffer, given: string | undefined, builder: GridBuilder): Promise<Buffer> {
  const encoding = given ?? detectEncoding(bytes, isUtf8);
  if (/^utf-?8$/i.test(encoding))
    return isUtf8(bytes) ? bytes : fail("input", "The file is not valid UTF-8. Give its real --encoding.");
  // Node 20's own decoder reads Windows-1252 as Latin-1.
  const { default: iconv } = await import("iconv-lite");
  if (!iconv.encodingExists(encoding))
    fail("option", `Unknown encoding ${quote(encoding)}. Try utf-8, utf-16le or windows-1252.`);
  if (!given && encoding === "windows-1252")
    builder.report.info("The file is not UTF-8, and was read as Windows-1252. If it is not, give --encoding.");
  return Buffer.from(iconv.decode(bytes, encoding));
}

/** The content tells what kind of file it is. The extension only settles what the content leaves open. */
export async function readInputFile(path: string, flags: InputFlags, builder: GridBuilder): Promise<void> {
  const raw = await readBytes(path);
  if (WORKBOOKS.some((start) => startsWith(raw, start))) {
    return (await import("../files/spreadsheet.js")).readSpreadsheet(raw, flags.sheet, builder);
  }
  if (flags.sheet !== undefined) fail("option", "--sheet needs a workbook, and this file is not one.");
  const extension = extname(path).toLowerCase();
  const bytes = await toUtf8(raw, flags.encoding, builder);
  const looksLikeJson = /^\s*(\{\s*["}]|\[\s*[[{\]]|\[\s*["\d-].*\]\s*$)/.test(
    bytes.toString("utf8", 0, 1000).split(/(?<=\])\s*\n/)[0],
  );
  if (!flags.delimiter && (/^\.(json|jsonl|ndjson)$/.test(extension) || looksLikeJson)) {
    return (await import("../files/json.js")).readJson(new TextDecoder().decode(bytes), builder);
  }
  readDelimited(bytes, builder, {
    delimiter: flags.delimiter,
    spaced: !/^\.[ct]sv$/.test(extension),
    onProgress: progressOf("Reading"),
  });
}
