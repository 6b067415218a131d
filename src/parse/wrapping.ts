/** What stands around a pasted measurement and is no part of it: direction marks, `$…$`, `\num{…}` and `\qty{…}{…}`. */

import { checkTextLength, MAX_LENGTH } from "../base/limits.js";

export interface Unwrapped {
  readonly text: string;
  /** It is read by siunitx's rules: a comma is a decimal mark, and one exponent is for all the numbers. */
  readonly siunitx: boolean;
}

const COMMAND = /^\\(?:num|qty|SI)(?:\[[^\]]*\])?\{([^{}]*)\}(?:\{(.*)\})?$/s;

export function unwrap(given: string): Unwrapped {
  checkTextLength(given);
  if (!/[$\\\p{Cf}]/u.test(given)) return { text: given, siunitx: false };
  const bare = given.replace(/\p{Cf}/gu, "").trim();
  const math = /^\$(.+)\$$/s.exec(bare)?.[1];
  const [, number, unit = ""] = COMMAND.exec(math ?? bare) ?? [];
  // TeX's spaces, and the braces that keep a sign from being spaced, mean nothing to the number.
  const text = number
    ? `${number} ${unit.replace("\\percent", "%")}`
    : math?.replace(/\\[:; ]|\\(%)|\{([,<>]|\\[a-z]+|)\}/g, "$1$2");
  return { text: text ?? bare, siunitx: Boolean(number) };
}

/** The units in `$…$` as plain symbols. */
export const withoutTexFonts = (text: string): string =>
  text.includes("$") && text.length <= MAX_LENGTH
    ? text
        .replace(/\\(?:mathrm|textup|textrm|text)\{([^{}]*)\}/g, "$1")
        .replace(/\\mu(?:\{\}| )?/g, "μ")
        .replace(/\\Omega(?:\{\})?/g, "Ω")
        .replace(/\\,(?!\d)|~/g, " ")
    : text;
