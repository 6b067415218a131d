import { textOf } from "../layout/markup.js";
import { suffixFor } from "../layout/suffix.js";
import { layOutUnit } from "../layout/unit.js";
import type { Plan } from "./plan.js";

/** What numbers are counted in once their exponent and unit have moved to a heading: `kHz`, `10⁻³ m²`, or "". */
export function layOutScale(exponent: number | undefined, plan: Plan): string {
  const { spelling, options } = plan;
  const suffix = suffixFor(plan, exponent || undefined);
  const pieces = [
    suffix.exponent ? spelling.power(textOf(spelling.numeral(String(suffix.base))), String(suffix.exponent)) : "",
    suffix.percent ? spelling.symbol({ symbol: "%" }) : "",
    suffix.prefix && spelling.text(suffix.prefix),
    layOutUnit(suffix, spelling, options),
  ].filter(Boolean);
  return pieces.join(spelling.unitSpace || spelling.text(" "));
}

/** The same, enclosed as a result of its own. */
export function scaleLabel(exponent: number | undefined, plan: Plan): string {
  const scale = layOutScale(exponent, plan);
  return scale && textOf(plan.spelling.enclose(scale));
}
