/** Reads one row of a group of columns as one measurement. */
import { quote } from "../base/error.js";
import { shift } from "../decimal/arithmetic.js";
import { type Decimal, hasMagnitude } from "../decimal/decimal.js";
import { component, mapNumbers } from "../decimal/measurement.js";
import { percentOf, type Quantity, scaleBy } from "../parse/measurement.js";
import { tryUnit } from "../parse/suffix.js";
import { conversion, type Unit } from "../units/unit.js";
import { type Cell, isBlank, isExact, readCell, typedText } from "./cell.js";
import type { Mark } from "./decimal-mark.js";
import type { Group, Side } from "./pairing.js";
import type { Source } from "./source.js";

/** A row that could not be read. */
export interface Fault {
  readonly source: Source;
  readonly reason: string;
}

export interface MergeContext {
  readonly marks: ReadonlyMap<Source, Mark>;
  /** Whether the cell is one of the `missing` option's. */
  readonly isSentinel: (cell: Cell, quantity: Quantity | undefined) => boolean;
}

export const isFault = (found: object | undefined): found is Fault => found !== undefined && "reason" in found;

/** The cell's number; `undefined` where it is missing. */
export function readSource(
  source: Source,
  row: number,
  { marks, isSentinel }: MergeContext,
): Quantity | Fault | undefined {
  const cell = source.cells.at(row);
  const quantity = readCell(cell, marks.get(source));
  if (isSentinel(cell, quantity) || ((!quantity || quantity.value.digits === "NaN") && isBlank(cell))) return undefined;
  return quantity ?? { source, reason: `cannot read ${quote(typedText(cell))} as a number` };
}

function readSize(
  { source, relative }: Side,
  of: Quantity,
  row: number,
  context: MergeContext,
): Decimal | Fault | undefined {
  const found = isExact(source.cells.at(row)) ? undefined : readSource(source, row, context);
  if (!found || isFault(found)) return found;
  const fault = (reason: string): Fault => ({ source, reason: `${quote(typedText(source.cells.at(row)))} ${reason}` });
  if (found.components) return fault("has an uncertainty of its own");
  const unit = found.unit ?? source.unit;
  const percent = unit?.typed === "%" && (of.unit?.typed !== "%" || relative !== undefined);
  if (percent) return percentOf(of.value, found.value);
  if (!unit) return relative === undefined ? found.value : percentOf(of.value, shift(found.value, relative + 2));
  const scaling = of.unit && conversion(unit, of.unit);
  return scaling ? scaleBy(found.value, scaling) : fault("cannot be converted to the unit of its value");
}

/** The value in the column's unit where there is one, and otherwise in the row's own. */
function readValue(
  group: Group,
  unit: Unit | undefined,
  row: number,
  context: MergeContext,
): Quantity | Fault | undefined {
  const found = readSource(group.value, row, context);
  if (!found || isFault(found)) return found;
  const { units } = group;
  const listed = units && !isBlank(units.cells.at(row)) ? typedText(units.cells.at(row)) : "";
  const rowUnit = listed && listed !== "1" ? tryUnit(listed) : undefined;
  if (units && listed && listed !== "1" && !rowUnit)
    return { source: units, reason: `cannot read ${quote(listed)} as a unit` };
  const [from, to] = [found.unit ?? rowUnit ?? unit, rowUnit ?? unit ?? found.unit];
  if (from === to || !from || !to) return { value: found.value, components: found.components, unit: to };
  const scaling = conversion(from, to);
  if (scaling) return { ...mapNumbers(found, (number) => scaleBy(number, scaling)), unit: to };
  return { source: group.value, reason: `${quote(from.typed)} cannot be converted to ${quote(to.typed)}` };
}

/** `unit` is that of the whole column. The result is `undefined` where the row has no value. */
export function mergeRow(
  group: Group,
  unit: Unit | undefined,
  row: number,
  context: MergeContext,
): Quantity | Fault | undefined {
  const found = readValue(group, unit, row, context);
  if (isFault(found)) return found;
  const components = [...(found?.components ?? [])];
  for (const { plus, minus, label } of group.components) {
    if (!found) {
      const stray = [plus, minus].some(
        ({ source }) => !isExact(source.cells.at(row)) && readSource(source, row, context),
      );
      if (stray) return { source: group.value, reason: "there is an uncertainty but no value" };
      continue;
    }
    const upper = readSize(plus, found, row, context);
    const lower = minus === plus ? upper : readSize(minus, found, row, context);
    if (isFault(upper)) return upper;
    if (isFault(lower)) return lower;
    if (!upper && !lower) continue;
    if (!upper || !lower)
      return { source: (upper ? minus : plus).source, reason: "one side of the uncertainty is missing" };
    // A lower side is often typed with its sign. Any other negative size is more likely a sentinel.
    if (upper.negative && hasMagnitude(upper) && /^[-−–]/.test(typedText(plus.source.cells.at(row)))) {
      return {
        source: plus.source,
        reason: `the uncertainty is negative; if ${typedText(plus.source.cells.at(row))} means "none", give it to --missing`,
      };
    }
    components.push(component(upper, lower, label));
  }
  if (!found) return undefined;
  // An empty list keeps all the digits of a value that has no uncertainty in a column of values that do.
  const uncertain = components.length > 0 || group.components.length > 0 || group.value.uncertain;
  const merged = { value: found.value, components: uncertain ? components : undefined, unit: found.unit };
  const scaling = unit && found.unit && found.unit !== unit && conversion(found.unit, unit);
  return scaling ? { ...mapNumbers(merged, (number) => scaleBy(number, scaling)), unit } : merged;
}

/** All that the group holds in this row, as it was typed. */
export function typedRow({ value, components, units }: Group, row: number): string {
  const text = (source: Source | undefined, lead: string): string => {
    const typed = source ? typedText(source.cells.at(row)) : "";
    return typed && lead + typed;
  };
  const sizes = components.map(({ plus, minus }) =>
    plus === minus ? text(plus.source, " ± ") : text(plus.source, " +") + text(minus.source, " -"),
  );
  return (text(value, "") + sizes.join("") + text(units, " ")).trim();
}
