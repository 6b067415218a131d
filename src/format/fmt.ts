import { fail, quote } from "../base/error.js";
import type { Input } from "../parse/input.js";
import { format } from "./format.js";

/**
 * A template tag that formats what is put in it. A `:{spec}` after a value is that value's spec.
 * A string without a spec stays as it is.
 *
 * @example
 * fmt`g = ${pm(9.8123, 0.0214)}:{!2()} m/s²`; // "g = 9.812(21) m/s²"
 */
export function fmt(strings: TemplateStringsArray, ...inputs: Input[]): string {
  if (!Array.isArray(strings)) fail("input", "fmt is a template tag: write fmt`…`.");
  // Text with an escape that JavaScript does not know, such as LaTeX's \unit, exists only raw.
  const literal = (index: number): string => strings[index] ?? strings.raw[index];
  let text = literal(0);
  for (const [index, input] of inputs.entries()) {
    const after = literal(index + 1);
    if (after.startsWith(":{")) {
      const end = after.indexOf("}");
      if (end < 0) fail("spec", `The spec in ${quote(after)} has no closing "}".`);
      text += format(input, after.slice(2, end)) + after.slice(end + 1);
    } else text += (typeof input === "string" ? input : format(input)) + after;
  }
  return text;
}
