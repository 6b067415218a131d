import { checkResultLength } from "../base/limits.js";
import { digitsAt, significant, withoutZeros } from "../decimal/digits.js";
import { IEC, SI } from "../units/prefixes.js";
import { type Field, writeNumber } from "./field.js";
import { signFor, writeNonFinite } from "./float.js";
import { isOneOf, type ParsedSpec } from "./spec.js";

/** The writer for the prefix types `h H k K m M`, which are those of Python's prefixed. */
export function prefixedWriter(spec: ParsedSpec, field: Field): (double: number) => string {
  const { type, space, alternate, precision = 6, margin = 0 } = spec;
  checkResultLength(precision);
  const decimal = isOneOf(type, "hH");
  const counted = isOneOf(type, "HKM");
  // A quotient rounds to 1 from half a last place below it. The product is exact, and becomes a double once.
  const near = Math.min(precision, 20);
  const share = (100n + BigInt(Math.min(Math.max(margin, -100), 1e100))) * (10n ** BigInt(near + 1) - 5n);
  const prefixes = [...(decimal ? SI : IEC)].reverse().map(([exponent, letters]) => ({
    exponent,
    tail: (space && " ") + (isOneOf(type, "mM") ? letters[0] : letters),
    least: Number(`${decimal ? share : share << BigInt(exponent)}e${(decimal ? exponent : 0) - near - 3}`),
  }));
  const large = prefixes.filter(({ exponent }) => exponent > 0);
  const small = prefixes.filter(({ exponent }) => exponent < 0);
  // As in prefixed, a space that no prefix follows is not counted in the width.
  const bare = space === "!" ? " " : "";

  return (double) => {
    if (!Number.isFinite(double)) return writeNonFinite(double, false, "", field) + bare;
    const size = Math.abs(double);
    // With no decimals, the half that would reach 1 is a tie, and goes to 0.
    const reaches = ({ least }: { least: number }): boolean => size > least || (size === least && precision > 0);
    const prefix = size >= 1 ? large.find(reaches) : size ? (small.find(reaches) ?? small.at(-1)) : undefined;
    const exponent = prefix?.exponent ?? 0;
    const mantissa = decimal ? size : size / 2 ** exponent;
    const units = decimal ? exponent : 0;
    let rounded = counted
      ? significant(mantissa, precision || 6)
      : { digits: digitsAt(mantissa, units - precision), place: units - precision };
    if (counted && !alternate) rounded = withoutZeros(rounded, units);
    const point = alternate && !counted && !precision ? "." : "";
    const text = writeNumber(
      signFor(double, field),
      rounded.digits,
      units - rounded.place,
      point + (prefix?.tail ?? ""),
      field,
    );
    return prefix ? text : text + bare;
  };
}
