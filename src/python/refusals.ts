/** Why CPython would refuse a spec for each kind of value. "" means that it would not. */
import { quote } from "../base/error.js";
import { isOneOf, type ParsedSpec } from "./spec.js";
import { FLOAT_TYPES, INTEGER_TYPES, PREFIX_TYPES } from "./types.js";

function common({ type, grouping, fractionGrouping, space, margin }: ParsedSpec): string {
  if (isOneOf(type, PREFIX_TYPES)) return "";
  if (space || margin !== undefined) return '"!" and a margin need one of the types h H k K m M';
  const refused = isOneOf(type, "cns") || (grouping === "," && isOneOf(type, "boxX")) ? grouping : "";
  const separator = refused || (type === "n" && fractionGrouping);
  return separator ? `${quote(separator)} does not go with the type ${quote(type)}` : "";
}

const unknown = (type: string, types: string): string =>
  type && !types.includes(type) ? `its types are ${[...types].join(" ")}, not ${quote(type)}` : "";

export function floatRefusal(spec: ParsedSpec): string {
  if (spec.coerceZero && isOneOf(spec.type, PREFIX_TYPES)) return 'a prefix type takes no "z"';
  if ((spec.precision ?? 0) >= 2 ** 31) return "the precision is too big";
  return unknown(spec.type, FLOAT_TYPES + PREFIX_TYPES) || common(spec);
}

/** For the integer types. With any other, an `int` is made a `float` first. */
export function integerRefusal(spec: ParsedSpec): string {
  if (spec.precision !== undefined) return "an integer type takes no precision";
  if (spec.coerceZero) return 'an integer type takes no "z"';
  if (spec.type === "c" && (spec.sign || spec.alternate)) return 'the type "c" takes no sign and no "#"';
  return unknown(spec.type, INTEGER_TYPES) || common(spec);
}

export function stringRefusal(spec: ParsedSpec): string {
  const { sign, coerceZero, alternate, align, grouping } = spec;
  const flag = sign || (coerceZero && "z") || (alternate && "#") || (align === "=" && align) || grouping;
  return unknown(spec.type, "s") || (flag ? `text takes no ${quote(flag)}` : common(spec));
}

export function complexRefusal(spec: ParsedSpec): string {
  const padded = spec.fill === "0" || (spec.zero && !spec.fill) || spec.align === "=";
  return unknown(spec.type, "eEfFgGn") || (padded ? 'it takes no "0" padding and no "="' : floatRefusal(spec));
}
