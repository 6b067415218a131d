/** What only sums, products, angles and marks need of an output. It is apart, so that `format` does not carry it. */
import type { Spelling } from "../layout/spelling.js";
import type { OutputName, ResolvedOptions } from "../options/definitions.js";

interface Spelled {
  readonly spelling: Spelling;
  readonly options: ResolvedOptions;
}

const latex = (markup: string, typed: string): string => `{}^{${/^\*+$/.test(typed) ? typed : markup}}`;

/** Each is given text in the output's markup, and as it was typed. */
const RAISED: Readonly<Record<OutputName, (markup: string, typed: string) => string>> = {
  text: (markup) => markup,
  ascii: (markup) => markup,
  latex,
  siunitx: latex,
  html: (markup) => `<sup>${markup}</sup>`,
  mathml: (markup) => `<msup><mspace height="0.7em"></mspace>${markup}</msup>`,
  typst: (markup) => `class("normal", zws^(${markup.replaceAll("*", "∗")}))`,
};

/** Text as a superscript, where the output has them. */
export const raised = (typed: string, { spelling, options }: Spelled): string =>
  spelling.raised?.(typed) ?? RAISED[options.output](spelling.text(typed), typed);

/** The sign of a sum, a difference or a product, with the spaces around it. */
export function operator(sign: "plus" | "minus" | "product", { spelling, options }: Spelled): string {
  return options.output === "mathml" && sign !== "product"
    ? `<mo>${sign === "plus" ? "+" : "−"}</mo>`
    : ` ${spelling[sign].trim()} `;
}
