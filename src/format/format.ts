import { planFor } from "../engine/binding.js";
import { formatWith } from "../engine/dispatch.js";
import type { Options } from "../options/definitions.js";
import type { Input } from "../parse/input.js";

/**
 * Formats a number or measurement. `options` may be a spec string.
 *
 * @example
 * format(123456.78, { notation: "engineering", sigFigs: 4 }); // "123.5e+03"
 * format(pm(1.03789291, 0.00089), "!1()"); // "1.0379(9)"
 */
export function format(input: Input | null | undefined, options?: Options | string): string {
  return formatWith(input, planFor(options));
}
