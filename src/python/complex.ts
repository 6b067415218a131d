import { type Field, pad } from "./field.js";
import { floatWriter } from "./float.js";
import type { ParsedSpec } from "./spec.js";

/** Each part is written as a float is, and the whole is padded. Without a type, it is as `str` gives it. */
export function writeComplex([re, im]: readonly [number, number], spec: ParsedSpec, field: Field): string {
  const write = (part: number, plus: string): string => floatWriter(spec, { ...field, width: 0, plus }, true)(part);
  if (!spec.type && Object.is(re, 0)) return pad("", `${write(im, field.plus)}j`, field);
  const sum = `${write(re, field.plus) + write(im, "+")}j`;
  return pad("", spec.type ? sum : `(${sum})`, field);
}
