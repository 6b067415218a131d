/** XLSX, and the other workbooks that SheetJS reads. */
import { type CellObject, read, SSF, type WorkBook } from "@e965/xlsx";
import { Unzip, UnzipInflate } from "fflate";
import { fail, MeasurandError, quote } from "../base/error.js";
import { shift } from "../decimal/arithmetic.js";
import { fromDouble } from "../decimal/double.js";
import type { GridBuilder } from "../table/grid.js";

const MAX_UNPACKED = 100_000_000;

/** Counts what the archive really unpacks to, since the sizes that it states may be false. */
function checkUnpackedSize(bytes: Uint8Array): void {
  let size = 0;
  const unzip = new Unzip((file) => {
    file.ondata = (_, data) => {
      size += data?.length ?? 0;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  const step = 1 << 14;
  for (let at = 0; at < bytes.length; at += step) {
    unzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
    if (size > MAX_UNPACKED)
      fail("limit", `The workbook unpacks to more than the limit of ${MAX_UNPACKED / 1e6} MB. Save the sheet as CSV.`);
  }
}

function open(bytes: Uint8Array): WorkBook {
  try {
    if (bytes[0] === 0x50) checkUnpackedSize(bytes);
    return read(bytes, { dense: true, cellNF: true, cellHTML: false, sheetStubs: true });
  } catch (error) {
    if (error instanceof MeasurandError) throw error;
    return fail("input", `Cannot open the workbook: ${Object(error).message}.`);
  }
}

function contentOf(cell: CellObject | undefined, date1904: boolean): unknown {
  if (!cell) return "";
  const { v: value, w: shown = "", z: style = "General" } = cell;
  // A formula that was never calculated has no value to show.
  if (cell.f && (cell.t === "z" || value === undefined)) return `=${cell.f}`;
  if (cell.t === "z") return "";
  if (cell.t !== "n" || typeof value !== "number") return cell.t === "s" ? value : shown;
  if (SSF.is_date(style)) {
    return value < 1 || String(style).includes("[h")
      ? shown
      : SSF.format(value % 1 ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd", value, { date1904 });
  }
  // A spreadsheet's numbers have 15 digits; any beyond them are noise from its arithmetic.
  const number = Number.isSafeInteger(value) ? value : Number(value.toPrecision(15));
  if (shown.endsWith("%") && !/["\\]%/.test(String(style)))
    return { value: Number(shift(fromDouble(number), 2)), unit: "%" };
  if (/^0\d+$/.test(shown)) return shown;
  // A cell's style may add zeros, as in 1.50, but what it hides is not dropped.
  return style !== "General" && /^-?[\d.]+(E[+-]\d+)?$/.test(shown) && Number(shown) === number
    ? { value: shown }
    : number;
}

const rowsOf = (book: WorkBook, name: string): (CellObject | undefined)[][] => book.Sheets[name]?.["!data"] ?? [];

export function readSpreadsheet(bytes: Uint8Array, sheet: string | undefined, builder: GridBuilder): void {
  const book = open(bytes);
  const names = book.SheetNames;
  const filled = names.filter((name) => book.Sheets[name]?.["!ref"]);
  const hasNumbers = (name: string): boolean =>
    rowsOf(book, name).some((cells) => cells.some((cell) => cell?.t === "n"));
  const name =
    sheet === undefined
      ? (filled.find(hasNumbers) ?? filled[0] ?? names[0])
      : (names.find((each) => each.toLowerCase() === sheet.toLowerCase()) ??
        names[Number(sheet) - 1] ??
        fail(
          "option",
          `There is no sheet ${quote(sheet)}. The sheets are ${names.map((each) => quote(each)).join(", ")}.`,
        ));
  if (sheet === undefined && filled.length > 1) {
    builder.report.info(
      `Read the sheet ${quote(name)}. Choose another with --sheet: ${filled
        .filter((each) => each !== name)
        .map((each) => quote(each))
        .join(", ")}.`,
    );
  }
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  // Rows that are empty are holes, which `forEach` skips.
  rowsOf(book, name).forEach((cells, index) => {
    builder.add(
      Array.from(cells, (cell) => contentOf(cell, date1904)),
      index + 1,
    );
  });
}
