/** Lines up decimal marks and ± signs, by giving each number the blank glyphs that the others have and it lacks. */
import { isFiniteDecimal } from "../decimal/decimal.js";
import { spell, suffixOf } from "../engine/exact.js";
import { isEmpty, isOpenEnded, layOut, MINUS, NO_SIGN, signOfDecimal } from "../layout/layout.js";
import { part, partsOf, textOf } from "../layout/markup.js";
import { writeNumerals } from "../layout/numerals.js";

import type { Entry, NumberEntry } from "./column.js";

/**
 * A number cut where padding goes: before `head`, after it, and after `joint`. A pad is a string of the stand-ins
 * `( - + 0 , .`, where the last two are for the group separator and the decimal mark.
 */
export interface Aligned {
  readonly head: string;
  readonly joint: string;
  readonly tail: string;
  readonly pads: readonly string[];
  readonly entry: NumberEntry;
}

const GLYPHS = "(-+0,.";
const NO_PADS = ["", "", ""];

/** The glyphs left of the value's mark, from that mark on, and left of the uncertainty's mark. */
function shapeOf({ rounded, plan }: NumberEntry): string[] {
  const { options, style } = plan;
  if (options.template || !isFiniteDecimal(rounded.value)) return NO_PADS;
  const { group, fractionGroup } = style.grouping;
  const standIns = { ...style.grouping, mark: ".", group: group && ",", fractionGroup: fractionGroup && ",", pad: "0" };
  const [value, spread = ""] = writeNumerals(rounded, options, standIns).map((numeral) => numeral.replace(/\d/g, "0"));
  const sign = signOfDecimal(rounded.value, options);
  const bracket = isOpenEnded(rounded, options) && !isEmpty(suffixOf(rounded, plan)) ? "(" : "";
  const [whole] = value.split(".");
  return [
    bracket + (sign === NO_SIGN ? "" : sign === MINUS ? "-" : "+") + whole,
    value.slice(whole.length),
    spread.split(".")[0],
  ];
}

function cut(entry: NumberEntry, monospaced: boolean): Aligned {
  const { rounded, plan, typed } = entry;
  const { options, spelling } = plan;
  const pads = shapeOf(entry);
  const whole = (head: string): Aligned => ({ head, joint: "", tail: "", pads: [pads[0], "", ""], entry });
  if (monospaced && typed)
    return { ...whole(typed), pads: [/^[^.,eE]*/.exec(typed)?.[0].replace(/./g, "0") ?? "", "", ""] };
  if (pads === NO_PADS || !isOpenEnded(rounded, options)) return whole(spell(rounded, plan));
  const numerals = writeNumerals(rounded, options, plan.style.grouping).map((numeral) => part("integer", numeral));
  const parts = partsOf(layOut(rounded, numerals, suffixOf(rounded, plan), spelling, options));
  const value = parts.indexOf(numerals[0]);
  const at = parts.findIndex(({ type }, index) => index > value && (type === "plusMinus" || type === "plusSign"));
  const symmetric = parts[at].type === "plusMinus";
  // Raised and lowered sides stay close to their value.
  if (!symmetric && !monospaced) return whole(textOf(parts));
  const [head, joint, tail] = [parts.slice(0, at), parts.slice(at, at + 1), parts.slice(at + 1)].map(textOf);
  return { head, joint, tail, pads: symmetric ? pads : [pads[0], pads[1], ""], entry };
}

const countIn = (shape: string, glyph: string): number => shape.split(glyph).length - 1;

/** In `monospaced` text all glyphs are equally wide, so a pad is only as long as it must be. */
export function alignEntries(entries: readonly Entry[], monospaced: boolean): (Aligned | string | undefined)[] {
  const cells = entries.map((entry) => (typeof entry === "object" ? cut(entry, monospaced) : entry));
  const padsBySlot = NO_PADS.map((_, slot) => {
    const shapes = [...new Set(cells.map((cell) => (typeof cell === "object" ? cell.pads[slot] : "")))];
    const longest = Math.max(...shapes.map(({ length }) => length), 0);
    const most = Array.from(GLYPHS, (glyph) => Math.max(...shapes.map((shape) => countIn(shape, glyph)), 0));
    const lacking = (shape: string): string =>
      monospaced
        ? "0".repeat(longest - shape.length)
        : Array.from(GLYPHS, (glyph, index) => glyph.repeat(most[index] - countIn(shape, glyph))).join("");
    return new Map(shapes.map((shape) => [shape, lacking(shape)]));
  });
  return cells.map((cell) => {
    if (typeof cell !== "object") return cell;
    const pads = cell.pads.map((shape, slot) =>
      slot === 0 || (cell.joint && (slot === 1 || shape)) ? (padsBySlot[slot].get(shape) ?? "") : "",
    );
    return { ...cell, pads };
  });
}

/** A pad as the text it stands for, in the cell's own output. */
export function padGlyphs(pad: string, { entry: { plan } }: Aligned): string {
  const { mark, group } = plan.style.grouping;
  return pad.replace(/[,.]/g, (glyph) => (glyph === "." ? mark : group));
}
