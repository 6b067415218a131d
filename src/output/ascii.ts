import type { Output } from "../layout/spelling.js";
import { caretPower, text } from "./text.js";

const STAND_INS: Readonly<Record<string, string>> = { μ: "u", "’": "'", "–": "-", "−": "-" };

const toAscii = (typed: string): string => typed.replace(/[^\S -~]|[μ’–−]/g, (found) => STAND_INS[found] ?? " ");

export const ascii: Output = (options) => ({
  ...text({ ...options, superscript: false }),
  text: toAscii,
  separator: toAscii,
  plusMinus: options.plusMinusSpace ? " +/- " : "+/-",
  symbol: ({ prefix, known, symbol }) => toAscii(prefix?.symbol ?? "") + (known?.ascii ?? symbol),
  power: caretPower,
  times: toAscii(options.unitSeparator).replace(/[·⋅×]/, "*"),
  unitSpace: toAscii(options.unitSpace),
  spacedAngles: true,
});
