import type { Options, ValueOf } from "../options/definitions.js";
import { flag, option, unset } from "../options/kinds.js";

/** What an axis takes besides the formatting options. */
export const AXIS_OPTIONS = {
  /**
   * The name of the quantity. With it, the prefix and unit leave the labels and go in the result's `title`.
   * @group Axis
   */
  title: option<string>(undefined, "text", "the name of the quantity", (value) => typeof value === "string"),
  /**
   * Takes the digits that all the ticks start with out of the labels, and gives them as the result's `offset`.
   * @group Axis
   */
  offset: flag(false),
  /**
   * Gives each tick its own exponent and decimals. Unset, that is decided from the ticks.
   * @group Axis
   */
  logarithmic: unset(flag(false)),
};

/**
 * How to label an axis.
 *
 * @example
 * const options: AxisOptions = { prefix: "symbol", unit: "Hz", title: "Frequency" };
 */
export type AxisOptions = Options & {
  [Name in keyof typeof AXIS_OPTIONS]?: ValueOf<(typeof AXIS_OPTIONS)[Name]> | undefined;
};
