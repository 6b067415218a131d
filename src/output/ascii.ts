import type { Output } from "../layout/spelling.js";
import { caretPower, text } from "./text.js";

const STAND_INS: Readonly<Record<string, string>> = { μ: "u", "’": "'", "–": "-", "−": "-" };

const RELATIONS: Readonly<Record<string, string>> = { "≤": "<=", "≥": ">=", "≈": "~" };

const toAscii = (typed: string): string => typed.replace(/[^\S -~]|[μ’–−]/g, (found) => STAND_INS[found] ?? " ");

export const ascii: Output = (options) => ({
  ...text({ ...options, superscript: false, minusSign: "-" }),
  text: toAscii,
  separator: toAscii,
  plusMinus: options.plusMinusSpace ? " +/- " : "+/-",
  symbol: ({ prefix, known, symbol }) => toAscii(prefix?.symbol ?? "") + (known?.ascii ?? symbol),
  relation: (relation) => RELATIONS[relation] ?? relation,
  product: "x",
  slash: toAscii(options.perSymbol),
  power: caretPower,
  times: toAscii(options.unitSeparator).replace(/[·⋅×]/, "*"),
  unitSpace: toAscii(options.unitSpace),
  spacedAngles: true,
});
