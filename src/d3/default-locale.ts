import { type FormatLocaleDefinition, type FormatLocaleObject, formatLocale } from "./locale.js";

const english = formatLocale({ thousands: ",", grouping: [3], currency: ["$", ""] });

/**
 * d3-format's `format`, with the type `k` for IEC prefixes.
 *
 * @example
 * format(",.2f")(1234.5); // "1,234.50"
 * format(".3k")(1536); // "1.50Ki"
 */
export let format: FormatLocaleObject["format"] = english.format;

/**
 * Formats every number under the SI prefix of `value`.
 *
 * @example
 * formatPrefix(".2", 1e3)(1555); // "1.56k"
 */
export let formatPrefix: FormatLocaleObject["formatPrefix"] = english.formatPrefix;

/**
 * Makes a locale, and gives `format` and `formatPrefix` that locale from now on.
 *
 * @example
 * formatDefaultLocale({ thousands: ",", grouping: [3], currency: ["$", ""] }).format("$,d")(1500); // "$1,500"
 */
export function formatDefaultLocale(definition: FormatLocaleDefinition): FormatLocaleObject {
  const locale = formatLocale(definition);
  ({ format, formatPrefix } = locale);
  return locale;
}
