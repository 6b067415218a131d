import { cached } from "../base/cache.js";
import { fail, quote } from "../base/error.js";
import { localeStyle, NO_LOCALE } from "../options/locale.js";
import { writeComplex } from "./complex.js";
import { fieldFor, pad } from "./field.js";
import { floatWriter } from "./float.js";
import { integerWriter } from "./integer.js";
import { prefixedWriter } from "./prefixed.js";
import { complexRefusal, floatRefusal, integerRefusal, stringRefusal } from "./refusals.js";
import { isOneOf, type ParsedSpec, parseSpec } from "./spec.js";
import { BUILT_IN_TYPES, customTypes, INTEGER_TYPES, PREFIX_TYPES } from "./types.js";
import { type PythonValue, partsOf, unwrap } from "./value.js";

export interface PythonOptions {
  /** The locale of the type `n`. Unset, it is the C locale, which does not group. */
  readonly locale?: string | undefined;
}

export type PythonFormatter = (value: PythonValue) => string;

const refuseValue = (value: unknown): never =>
  fail("input", `Cannot format ${quote(value)}. Give a number, a bigint, a string or float(x).`);

/** The type is looked up at each call, so that removing it reaches formatters made earlier. */
function customFormatter(text: string, spec: ParsedSpec): PythonFormatter {
  const unknown = (): never =>
    fail("spec", `Unknown type ${quote(spec.type)} in ${quote(text)}. The types are ${[...BUILT_IN_TYPES].join(" ")}.`);
  if (!customTypes.has(spec.type)) unknown();
  const [numberField, textField] = [fieldFor(spec, true), fieldFor(spec, false)];
  return (given) => {
    const value = typeof given === "object" ? (unwrap(given) ?? refuseValue(given)) : given;
    const body: unknown = (customTypes.get(spec.type) ?? unknown())(value, spec);
    if (typeof body !== "string")
      return fail("spec", `The type ${quote(spec.type)} gave ${quote(body)}, not a string.`);
    const sign = /^[+-]/.test(body) ? body[0] : "";
    return pad(sign, body.slice(sign.length), typeof value === "string" ? textField : numberField);
  };
}

/**
 * Reads a spec and decides all it can, once, and returns a function that formats.
 *
 * @example
 * [1234.5, 0.125].map(formatter(",.2f")); // ["1,234.50", "0.12"]
 */
export function formatter(text = "", options: PythonOptions = {}): PythonFormatter {
  if (typeof text !== "string") fail("spec", `A spec is a string, not ${quote(text)}.`);
  const { locale, ...others } = options ?? {};
  const [other] = Object.keys(others);
  if (other || typeof options !== "object")
    fail("option", `Unknown option ${quote(other ?? options)}. Give { locale }.`);
  const spec = Object.freeze(parseSpec(text));
  const { type, precision } = spec;
  if (!BUILT_IN_TYPES.includes(type)) return customFormatter(text, spec);

  const refuse = (kind: string, reason: string): never =>
    fail("spec", `Cannot format ${kind} with ${quote(text)}: ${reason}.`);
  const [notInteger, notFloat, notString] = [integerRefusal(spec), floatRefusal(spec), stringRefusal(spec)];
  const integerType = !type || INTEGER_TYPES.includes(type);
  if (notInteger && notFloat && notString) {
    refuse("anything", type === "s" ? notString : type && integerType ? notInteger : notFloat);
  }
  const separators = locale === undefined ? NO_LOCALE : localeStyle(locale);
  const field = fieldFor(spec, true, type === "n" ? separators : undefined);
  const textField = fieldFor(spec, false);
  const writeInteger = integerWriter(spec, field);
  const writeFloat = notFloat
    ? (): never => refuse("a float", notFloat)
    : (isOneOf(type, PREFIX_TYPES) ? prefixedWriter : floatWriter)(spec, field);

  return (value) => {
    if (typeof value === "number") {
      return !notInteger && Number.isSafeInteger(value) && !Object.is(value, -0)
        ? writeInteger(value)
        : writeFloat(value);
    }
    if (typeof value === "string") {
      if (notString) refuse("a str", notString);
      return pad("", precision === undefined ? value : [...value].slice(0, precision).join(""), textField);
    }
    const parts = partsOf(value);
    if (parts)
      return complexRefusal(spec) ? refuse("a complex", complexRefusal(spec)) : writeComplex(parts, spec, field);
    if (typeof value !== "bigint") return writeFloat(unwrap(value) ?? refuseValue(value));
    if (integerType || notFloat) return notInteger ? refuse("an int", notInteger) : writeInteger(value);
    const double = Number(value);
    return Number.isFinite(double) ? writeFloat(double) : fail("input", "The int is too large to become a float.");
  };
}

const cachedFormatter = /* @__PURE__ */ cached((spec: string) => formatter(spec));

/**
 * CPython 3.14's `format()`, with the prefix types `h H k K m M`.
 *
 * @example
 * format(1234567.891, ",.2f"); // "1,234,567.89"
 * format(3250, "!.2h"); // "3.25 k"
 */
export function format(value: PythonValue, spec = "", options?: PythonOptions): string {
  return (options === undefined ? cachedFormatter(spec) : formatter(spec, options))(value);
}
