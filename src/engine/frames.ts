import { isFiniteDecimal } from "../decimal/decimal.js";
import { layOut, signOfDecimal } from "../layout/layout.js";
import { part, partsOf } from "../layout/markup.js";
import { suffixFor } from "../layout/suffix.js";
import type { Rounded } from "../rounding/round.js";
import type { Frame, Plan } from "./plan.js";

const REMEMBERED_EXPONENTS = 330;
const SLOT = /* @__PURE__ */ part("integer", "");

/** A small index for all that the layout of a plain measurement depends on. */
export function frameKey(exponent: number | undefined, sign: number, uncertain: boolean): number {
  const order = exponent === undefined ? 0 : exponent < 0 ? -2 * exponent : 2 * exponent + 1;
  return order * 8 + sign * 2 + (uncertain ? 1 : 0);
}

/** The layout of a finite value with at most one symmetric uncertainty. It is made once for each exponent and sign. */
export function frameFor(rounded: Rounded, plan: Plan): Frame | undefined {
  const { value, components, exponent } = rounded;
  const only = components?.[0];
  if (!isFiniteDecimal(value) || value.cut || Math.abs(exponent ?? 0) > REMEMBERED_EXPONENTS) return undefined;
  if (rounded.relation || rounded.interval || rounded.relative) return undefined;
  if (only) {
    const { plus, minus, label } = only;
    if (components.length > 1 || plus !== minus || label || !isFiniteDecimal(plus) || plus.cut) return undefined;
  }
  const key = frameKey(exponent, signOfDecimal(value, plan.options), Boolean(only));
  const { frames } = plan;
  // Filling the gap keeps the array dense, and so quick to index.
  while (frames.length <= key) frames.push(undefined);
  if (frames[key]) return frames[key];
  const literals: string[][] = [[]];
  for (const piece of partsOf(layOut(rounded, [SLOT, SLOT], suffixFor(plan, exponent), plan.spelling, plan.options))) {
    if (piece === SLOT) literals.push([]);
    else literals[literals.length - 1].push(piece.value);
  }
  frames[key] = literals.map((each) => each.join(""));
  return frames[key];
}

/** A mantissa of 1 that may be left out has a layout of its own, and fits no frame. */
export const isBareUnity = (numeral: string, plan: Plan): boolean => plan.hidesUnity && numeral === "1";
