export type PartType =
  | "literal"
  | "relation"
  | "lower"
  | "upper"
  | "minusSign"
  | "plusSign"
  | "integer"
  | "group"
  | "decimal"
  | "fraction"
  | "nan"
  | "infinity"
  | "plusMinus"
  | "uncertainty"
  | "label"
  | "exponent"
  | "percentSign"
  | "prefix"
  | "unit";

/** A piece of a result, in the manner of `Intl.NumberFormat#formatToParts`. */
export interface Part {
  readonly type: PartType;
  readonly value: string;
}

/** Pieces in order. A bare string is a literal. */
export type Markup = string | Part | readonly Markup[];

export const part = (type: PartType, value: string): Part => ({ type, value });

export function partsOf(markup: Markup, parts: Part[] = []): Part[] {
  if (typeof markup === "string") parts.push(part("literal", markup));
  else if ("type" in markup) parts.push(markup);
  else for (const each of markup) partsOf(each, parts);
  return parts;
}

export function textOf(markup: Markup): string {
  if (typeof markup === "string") return markup;
  return "type" in markup ? markup.value : markup.map(textOf).join("");
}
