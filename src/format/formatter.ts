import { fail, quote } from "../base/error.js";
import { MAX_DEPTH } from "../base/limits.js";
import { bind, currentPlan } from "../engine/binding.js";
import { formatWith } from "../engine/dispatch.js";
import type { Plan } from "../engine/plan.js";
import type { Options, ResolvedOptions } from "../options/definitions.js";
import { type Layer, overlay, toLayer } from "../options/layer.js";
import type { Input, Numeric, Uncertainty } from "../parse/input.js";

/** Items, or lists of them to any depth. */
export type Nested<Item> = Iterable<Item | Nested<Item>>;

/** Strings in the shape of `Values`. */
export type Formatted<Values> = Values extends Input | null | undefined
  ? string
  : Values extends Iterable<infer Item>
    ? Formatted<Item>[]
    : never;

/** Formats with fixed options. It reads one argument, so it can be given to `map`. */
export interface Formatter {
  (input: Input | null | undefined): string;
  /**
   * Formats arrays, nested arrays, typed arrays and other iterables, and keeps their shape.
   * `uncertainties` has the same shape, or is one uncertainty for all.
   *
   * @example
   * formatter("!1").all([1.234, 5.678], [0.02, 0.3]); // ["1.23 ± 0.02", "5.7 ± 0.3"]
   */
  all<Values extends Nested<Input | null | undefined>>(
    values: Values,
    uncertainties?: Nested<Uncertainty> | Uncertainty,
  ): Formatted<Values>;
  /** A new formatter, with `options` laid over those of this one. */
  with(options: Options | string): Formatter;
  /** The options that were given. */
  readonly options: Readonly<Options>;
  /** Every option as it applies now, with the global defaults. */
  resolvedOptions(): ResolvedOptions;
}

function toList(given: unknown): ArrayLike<unknown> | undefined {
  if (typeof given !== "object" || given === null || !(Symbol.iterator in given)) return undefined;
  // It has an iterator, and an iterable view is a typed array.
  return Array.isArray(given) || ArrayBuffer.isView(given)
    ? (given as ArrayLike<unknown>)
    : [...(given as Iterable<unknown>)];
}

function formatAll(values: ArrayLike<unknown>, uncertainties: unknown, plan: Plan, depth: number): unknown[] {
  if (depth > MAX_DEPTH) fail("limit", `The values are nested more than ${MAX_DEPTH} deep.`);
  const sizes = toList(uncertainties);
  if (sizes && sizes.length !== values.length) {
    fail(
      "input",
      `There are ${values.length} values but ${sizes.length} uncertainties. Give one for each, or one for all.`,
    );
  }
  const texts: unknown[] = new Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const uncertainty = sizes ? sizes[index] : uncertainties;
    const inner = toList(value);
    // The input's reader checks whatever these are.
    const input =
      uncertainty === undefined
        ? (value as Input)
        : { value: value as Numeric, uncertainty: uncertainty as Uncertainty };
    texts[index] = inner ? formatAll(inner, uncertainty, plan, depth + 1) : formatWith(input, plan);
  }
  return texts;
}

function fromLayer(layer: Layer): Formatter {
  const binding = bind(layer);
  return Object.assign((input: Input | null | undefined): string => formatWith(input, currentPlan(binding)), {
    all<Values>(values: Values, uncertainties?: unknown): Formatted<Values> {
      const list = toList(values) ?? fail("input", `all() takes an array or other iterable, not ${quote(values)}.`);
      // The result mirrors `values`, which is what the type says.
      return formatAll(list, uncertainties, currentPlan(binding), 1) as Formatted<Values>;
    },
    with: (options: Options | string): Formatter => fromLayer(overlay(layer, toLayer(options))),
    options: layer,
    resolvedOptions: (): ResolvedOptions => currentPlan(binding).options,
  });
}

/**
 * Checks the options and decides all it can, once, and returns a function that formats.
 *
 * @example
 * const hz = formatter({ notation: "engineering", prefix: "symbol", unit: "Hz", sigFigs: 2 });
 * hz(pm(123e6, 0.45e6)); // "(123.00 ± 0.45) MHz"
 */
export function formatter(options?: Options | string): Formatter {
  return fromLayer(toLayer(options));
}
