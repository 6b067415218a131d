/**
 * The fast path for doubles. It finds digits by scaled arithmetic (decimal/scaled.ts has the error bound), and puts
 * them in a frame that the exact path laid out earlier. It gives `undefined` for all that it leaves to that path:
 * carries, numbers out of reach, and layouts not met yet.
 */
import { binaryPlace, decimalPlace, isInReach, powerOfTen, roundScaled, UNDECIDED } from "../decimal/scaled.js";
import { signOf } from "../layout/layout.js";
import { writeCount } from "../layout/numeral.js";
import { isShortened, writeShortened } from "../layout/numerals.js";
import { exponentFor } from "../rounding/exponent.js";
import { PDG_FIRST_CARRIED, PDG_LAST_OF_TWO } from "../rounding/place.js";
import type { Rule } from "../rounding/rule.js";
import { frameKey } from "./frames.js";
import type { Plan } from "./plan.js";

/** The last place under `step` or a count of figures, where `size` is the number counted and `top` its top place. */
function lastPlace(size: number, top: number, { figures, stepPlace }: Rule): number | undefined {
  if (typeof figures === "number") return top - figures + 1;
  if (figures === "all") return stepPlace;
  // Within a millionth of a threshold, which is far more than the error, the exact path decides.
  const three = size * powerOfTen(2 - top);
  if (three < PDG_LAST_OF_TWO + 0.999999) return top - 1;
  return three > PDG_LAST_OF_TWO + 1.000001 && three < PDG_FIRST_CARRIED - 0.000001 ? top : undefined;
}

/** Whether `count` of `place` has a higher top digit than `top`. */
const carried = (count: number, place: number, top: number): boolean =>
  top - place < 15 && (top < place ? count > 0 : count >= powerOfTen(top - place + 1));

export function formatDouble(double: number, plan: Plan): string | undefined {
  const { rule } = plan;
  let size = Math.abs(double);
  if (!isInReach(size)) return undefined;
  const negative = double < 0;
  let exact = plan.exactFloats;
  let exponent: number | undefined;
  const binary = rule.base === 2;
  if (binary) {
    exponent = exponentFor(rule, binaryPlace(size), false) ?? 0;
    const mantissa = size / 2 ** exponent;
    // Halving scales the error alike, but the shortest decimal of a mantissa is not that of the number, halved.
    exact ||= exponent !== 0;
    if (!isInReach(mantissa) || rule.step) return undefined;
    size = mantissa;
  }
  const top = decimalPlace(size);
  if (exact && size === powerOfTen(top)) return undefined;

  // Places are those of `size`. `units` is the one that is shown left of the mark.
  let place: number | undefined;
  let units = binary ? 0 : -rule.shift;
  if (rule.decimals === undefined) {
    place = lastPlace(size, top, rule);
    if (place === undefined) return undefined;
  }
  if (!binary && rule.stride !== 0) {
    exponent = exponentFor(rule, top, place !== undefined && place > 0);
    units = exponent ?? 0;
  }
  place ??= units - (rule.decimals ?? 0);
  let count = roundScaled(size, place, rule.mode, negative, exact);
  if (count === UNDECIDED) return undefined;
  if ((rule.stride !== 0 || rule.decimals === undefined) && (count === 0 || carried(count, place, top)))
    return undefined;
  let decimals = units - place;
  if (binary && (decimals > 15 || decimals < -15 || count * powerOfTen(-decimals) > 2 ** rule.stride * 0.999))
    return undefined;
  for (; rule.strip && decimals > 0 && count % 10 === 0; decimals--) count /= 10;

  const frame = plan.frames[frameKey(exponent, signOf(negative, count === 0, plan.options), false)];
  return frame && frame[0] + writeCount(count, decimals, plan.style) + frame[1];
}

export function formatDoubles(value: number, uncertainty: number, plan: Plan): string | undefined {
  const { rule, options, style, exactFloats } = plan;
  const size = Math.abs(value);
  const spread = Math.abs(uncertainty);
  if (!isInReach(size) || !isInReach(spread) || rule.base === 2) return undefined;
  const negative = value < 0;
  const spreadTop = decimalPlace(spread);
  const top = size > spread ? decimalPlace(size) : spreadTop;
  if (exactFloats && (spread === powerOfTen(spreadTop) || size === powerOfTen(top))) return undefined;

  let place: number | undefined;
  if (rule.decimals === undefined) {
    place = lastPlace(spread, spreadTop, rule);
    if (place === undefined) return undefined;
  }
  const exponent = exponentFor(rule, top, place !== undefined && place > 0);
  const units = exponent ?? -rule.shift;
  place ??= units - (rule.decimals ?? 0);
  const count = roundScaled(size, place, rule.mode, negative, exactFloats);
  const spreadCount = roundScaled(spread, place, rule.uncertaintyMode, false, exactFloats);
  if (count === UNDECIDED || spreadCount === UNDECIDED || count + spreadCount === 0) return undefined;
  if (carried(spreadCount, place, spreadTop) || (rule.stride !== 0 && carried(count, place, top))) return undefined;

  const frame = plan.frames[frameKey(exponent, signOf(negative, count === 0, options), true)];
  if (!frame) return undefined;
  const decimals = units - place;
  const { uncertaintyStyle } = options;
  const spreadText = isShortened(uncertaintyStyle, spreadCount === 0 || spreadCount < count)
    ? writeShortened(String(spreadCount), decimals, uncertaintyStyle, style.grouping)
    : writeCount(spreadCount, decimals, style);
  return frame[0] + writeCount(count, decimals, style) + frame[1] + spreadText + frame[2];
}
