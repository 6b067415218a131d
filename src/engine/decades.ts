/** All that the fast path needs for numbers of one size. It is decided once for each, by the exact path's rules. */
import { powerOfTen } from "../decimal/scaled.js";
import { signOf } from "../layout/layout.js";
import { exponentFor } from "../rounding/exponent.js";
import { frameKey } from "./frames.js";
import type { Decade, Plan } from "./plan.js";

/** Stands for the top place of an uncertainty where there is none. No double has it. */
export const NO_SPREAD = -400;

/** The least count of `place` whose top digit is above `top`. */
export const carryLimit = (place: number, top: number): number =>
  top - place < 15 ? powerOfTen(Math.max(top - place + 1, 0)) : Infinity;

/**
 * `top` is the top place of the larger number, and `spreadTop` that of the uncertainty. `figures` is 0 under `decimals`
 * and `step`. The result is `undefined` until the exact path has laid out the frame.
 */
export function decadeFor(
  top: number,
  spreadTop: number,
  figures: number,
  negative: boolean,
  plan: Plan,
): Decade | undefined {
  const sign = negative ? 1 : 0;
  const key = (((top << 10) + spreadTop) << 11) + (figures << 1) + sign;
  const slot = ((top & 31) | (((top - spreadTop + figures * 4) & 7) << 5)) * 2 + sign;
  const known = plan.decades[slot];
  if (known !== undefined && known.key === key) return known;
  plan.decades[slot] = decide(key, top, spreadTop, figures, negative, plan);
  return plan.decades[slot];
}

function decide(
  key: number,
  top: number,
  spreadTop: number,
  figures: number,
  negative: boolean,
  plan: Plan,
): Decade | undefined {
  const { rule, frames, options } = plan;
  const uncertain = spreadTop !== NO_SPREAD;
  const counted = figures ? (uncertain ? spreadTop : top) - figures + 1 : (rule.stepPlace ?? 0);
  const exponent = exponentFor(rule, top, counted > 0);
  // The place that is shown left of the mark.
  const units = exponent ?? 0 - rule.shift;
  const place = rule.decimals === undefined ? counted : units - rule.decimals;
  const frame = frames[frameKey(exponent, signOf(negative, false, options), uncertain)];
  // A carry moves the exponent, or the figures that are counted. With neither, it changes nothing.
  const limit = rule.stride || (figures && !uncertain) ? carryLimit(place, top) : Infinity;
  const spreadLimit = uncertain ? carryLimit(place, spreadTop) : Infinity;
  return (
    frame && { key, place, decimals: units - place, limit, spreadLimit, frame, tails: new Array(uncertain ? 100 : 0) }
  );
}
