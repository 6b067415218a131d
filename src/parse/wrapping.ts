/** What stands around a pasted measurement and is no part of it: direction marks, `$…$`, `\num{…}` and `\qty{…}{…}`. */

export interface Unwrapped {
  readonly text: string;
  /** It is read by siunitx's rules: a comma is a decimal mark, and one exponent is for all the numbers. */
  readonly siunitx: boolean;
}

const WRAPPED = /[$\\\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
const COMMAND = /^\\(?:num|qty|SI)(?:\[[^\]]*\])?\{([^{}]*)\}(?:\{(.*)\})?$/s;

/** TeX's spaces and font commands mean nothing to the number. */
const withoutTex = (math: string): string =>
  math
    .replace(/\\(?:mathrm|textup|textrm|text)\{([^{}]*)\}/g, "$1")
    .replace(/\\mu(?:\{\}| )?/g, "μ")
    .replace(/\\Omega(?:\{\})?/g, "Ω")
    .replace(/\{([,<>]|\\[a-z]+|)\}/g, "$1")
    .replace(/\\[:;, ]|~/g, " ")
    .replace(/\\%/g, "%");

export function unwrap(given: string): Unwrapped {
  if (!WRAPPED.test(given)) return { text: given, siunitx: false };
  const bare = given.replace(DIRECTION_MARKS, "").trim();
  const math = /^\$(.+)\$$/s.exec(bare)?.[1].trim();
  const [, number, unit = ""] = COMMAND.exec(math ?? bare) ?? [];
  if (number === undefined) return { text: math ? withoutTex(math) : bare, siunitx: false };
  return { text: `${number.replace(/^\s*(?=e)/i, "1")} ${unit === "\\percent" ? "%" : unit}`, siunitx: true };
}
