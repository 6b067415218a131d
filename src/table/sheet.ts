/** Decides what each column of the input becomes. */
import { fromLiteral } from "../decimal/decimal.js";
import type { ResolvedOptions } from "../options/definitions.js";
import { splitOptions } from "../options/extras.js";
import { type Layer, overlay } from "../options/layer.js";
import { type Column, type ColumnContext, roundedColumn, textColumn, typedColumn } from "./column.js";
import { commonMark, decideMark, type Mark } from "./decimal-mark.js";
import type { Grid } from "./grid.js";
import type { MergeContext } from "./merge.js";
import type { Reporter } from "./notes.js";
import { isMeasured, membersOf, pairColumns } from "./pairing.js";
import { type Settings, TABLE_OPTIONS } from "./settings.js";
import { findSource, isIdentifier, isNumeric, type Source, sourcesOf } from "./source.js";

export interface Sheet {
  readonly columns: readonly Column[];
  readonly rows: number;
  /** The input had a header. */
  readonly headed: boolean;
}

interface Request {
  readonly layer: Layer;
  readonly shared: boolean;
}

function requestsOf(sources: readonly Source[], settings: Settings): Map<Source, Request> {
  const entries = Object.entries(settings.columns).map(([name, given]): [Source, Request] => {
    const [{ sharedExponent }, own] = splitOptions({ sharedExponent: TABLE_OPTIONS.sharedExponent }, given);
    const layer = overlay(settings.layer, own);
    return [findSource(sources, name), { layer, shared: sharedExponent ?? settings.sharedExponent }];
  });
  return new Map(entries);
}

function sentinelTest({ missing }: Settings): MergeContext["isSentinel"] {
  const texts = [missing].flat().map((each) => String(each).trim());
  const numbers = texts.filter(fromLiteral).map(Number);
  if (!texts.length) return () => false;
  return (cell, quantity) =>
    (typeof cell === "string" && texts.includes(cell)) ||
    (quantity !== undefined && !quantity.components && numbers.includes(Number(quantity.value)));
}

const isAmount = (source: Source): boolean => isNumeric(source) && !isIdentifier(source);

/** Options that say how to spell a table, and so do not ask for its plain numbers to be formatted. */
const SPELLING = /^(output|decimalSeparator|per|unitSeparator)$/;

export function makeSheet(grid: Grid, settings: Settings, output: ResolvedOptions["output"], report: Reporter): Sheet {
  const sources = sourcesOf(grid);
  const groups = pairColumns(sources, settings, report);
  const requests = requestsOf(sources, settings);
  // Beside measurements, the table's options are for those alone: one figure of uncertainty must not round a date.
  const asksAll = settings.sharedExponent || Object.keys(settings.layer).some((name) => !SPELLING.test(name));
  const formatsAll = asksAll && !groups.some(isMeasured);
  const rounded = groups.filter(
    (group) =>
      isMeasured(group) || (group.value.numbers && requests.has(group.value)) || (formatsAll && isAmount(group.value)),
  );

  const read = rounded.flatMap(({ value, components }) => [value, ...membersOf(components)]);
  const votesOf = (columns: readonly Source[]) => columns.map(({ votes }) => votes);
  const fileMark = settings.inputDecimal ?? commonMark(votesOf(read)) ?? commonMark(votesOf(sources.filter(isAmount)));
  const marks = new Map<Source, Mark>();
  for (const source of read) {
    marks.set(
      source,
      settings.inputDecimal ?? decideMark(source.votes, source.header, { fileMark, delimiter: grid.delimiter, report }),
    );
  }
  if (!settings.inputDecimal && fileMark === ",") report.info("Read the comma as the decimal mark.");

  const context: ColumnContext = { marks, isSentinel: sentinelTest(settings), report, lines: grid.lines, output };
  const columns = groups.map((group): Column => {
    const { value } = group;
    if (rounded.includes(group)) {
      const { layer, shared } = requests.get(value) ?? { layer: settings.layer, shared: settings.sharedExponent };
      return roundedColumn(group, layer, shared, context);
    }
    // Cells such as "1,2" in a file of decimal points are lists or labels.
    const mark = fileMark ?? (value.votes.open?.includes(",") ? undefined : ".");
    if (!isAmount(value) || (mark && (commonMark([value.votes]) ?? mark) !== mark)) return textColumn(value);
    if (mark) marks.set(value, mark);
    else
      report.info(`"${value.votes.open}" is ambiguous, so its column stays as typed. Give --input-decimal to read it.`);
    return typedColumn(value, settings.layer, context);
  });
  return { columns, rows: grid.lines.length, headed: Boolean(grid.names) };
}
