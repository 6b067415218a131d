import { type Decimal, isFiniteDecimal } from "../decimal/decimal.js";
import { mapNumbers } from "../decimal/measurement.js";
import { planFor, planIn } from "../engine/binding.js";
import { planForInput, spell, suffixOf } from "../engine/exact.js";
import type { Plan } from "../engine/plan.js";
import { type Bounds, type Reading, toBoundedReading } from "../engine/reading.js";
import { layOut } from "../layout/layout.js";
import { type Markup, type Part, type PartType, part, partsOf } from "../layout/markup.js";
import { writeNumerals } from "../layout/numerals.js";
import type { Options, OutputName, ResolvedOptions } from "../options/definitions.js";
import { OUTPUTS } from "../output/outputs.js";
import { powerScaling } from "../parse/dialect.js";
import { type Input, readInput } from "../parse/input.js";
import { percentOf, scaleBy } from "../parse/measurement.js";
import { type Rounded, round } from "../rounding/round.js";

/** One rounding, in every output. `value` and `uncertainty` are the rounded numbers that are shown. */
export interface Typeset extends Reading, Bounds, Readonly<Record<OutputName, string>> {
  /** The pieces of `text`. */
  readonly parts: readonly Part[];
  readonly options: ResolvedOptions;
  /** The spelling that the `output` option names. */
  toString(): string;
}

/** The value's numeral as parts. It is written with stand-ins for the separators, which tell the pieces apart. */
function valueParts(rounded: Rounded, { options, style: { grouping } }: Plan): Markup {
  const { mark, group, fractionGroup } = grouping;
  const standIns = { ...grouping, mark: ".", group: group && ",", fractionGroup: fractionGroup && "_" };
  const separators: Record<string, Part> = {
    ".": part("decimal", mark),
    ",": part("group", group),
    _: part("group", fractionGroup),
  };
  let digits: PartType = "integer";
  return writeNumerals(rounded, options, standIns)[0]
    .split(/([.,_]| +)/)
    .map((piece) => {
      if (piece === ".") digits = "fraction";
      return separators[piece] ?? (piece.trim() ? part(digits, piece) : piece);
    });
}

function toParts(rounded: Rounded, plan: Plan): Part[] {
  const { options, spelling, style } = plan;
  if (options.template) return [part("literal", spell(rounded, plan))];
  const sizes = writeNumerals(rounded, options, style.grouping).slice(1);
  const numerals = [
    valueParts(rounded, plan),
    ...sizes.map((size, index) => part(rounded.interval ? (index ? "upper" : "lower") : "uncertainty", size)),
  ];
  return partsOf(layOut(rounded, numerals, suffixOf(rounded, plan), spelling, options)).filter(({ value }) => value);
}

/**
 * Rounds once, and spells the result in every output.
 *
 * @example
 * const g = typeset(pm(9.8123, 0.0214), { sigFigs: 2, unit: "m/s^2" });
 * g.text; // "(9.812 ± 0.021) m/s²"
 * g.html; // "(9.812 ± 0.021) m/s<sup>2</sup>"
 */
export function typeset(input: Input | null | undefined, options?: Options | string): Typeset {
  const plan = planForInput(input, planFor(options));
  const { rule } = plan;
  const rounded = round(readInput(input, plan), rule);
  // The keys of OUTPUTS are the output names, and each gives one entry.
  const names = Object.keys(OUTPUTS) as OutputName[];
  const spelled = Object.fromEntries(names.map((name) => [name, spell(rounded, planIn(name, plan))])) as Record<
    OutputName,
    string
  >;
  const scaling = powerScaling(rule.base, (rounded.exponent ?? 0) - rule.shift);
  const restore = (mantissa: Decimal): Decimal => (isFiniteDecimal(mantissa) ? scaleBy(mantissa, scaling) : mantissa);
  const result = {
    ...spelled,
    ...toBoundedReading(
      mapNumbers(rounded, restore, (side) => restore(rounded.relative ? percentOf(rounded.value, side) : side)),
    ),
    parts: toParts(rounded, planIn("text", plan)),
    options: plan.options,
  };
  const shown = (): string => spelled[plan.options.output];
  const latex = plan.options.mathDelimiters ? spelled.latex : `$${spelled.latex}$`;
  const display = { "text/plain": spelled.text, "text/html": spelled.html, "text/latex": latex };
  return Object.freeze(
    Object.defineProperties(result, {
      toString: { value: shown },
      [Symbol.for("nodejs.util.inspect.custom")]: { value: () => spelled.text },
      [Symbol.for("Jupyter.display")]: { value: () => display },
    }),
  );
}
