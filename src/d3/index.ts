export { format, formatDefaultLocale, formatPrefix } from "./default-locale.js";
export { type FormatLocaleDefinition, type FormatLocaleObject, formatLocale } from "./locale.js";
export { precisionFixed, precisionPrefix, precisionRound } from "./precision.js";
export { FormatSpecifier, type FormatSpecifierObject, formatSpecifier } from "./specifier.js";
