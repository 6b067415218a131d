import type { Measured, Numeric, Uncertainty, UncertaintyComponent } from "../parse/input.js";

/**
 * A value plus or minus its uncertainty, or the components of one.
 *
 * @example
 * format(pm(9.81, 0.02)); // "9.81 ± 0.02"
 * format(pm(1.23, { plus: 0.04, minus: 0.05 })); // "1.23 +0.04 -0.05"
 */
export function pm(value: Numeric, ...uncertainties: [Uncertainty?] | UncertaintyComponent[]): Measured {
  // With more than one argument, each is a component.
  return {
    value,
    uncertainty: uncertainties.length > 1 ? (uncertainties as UncertaintyComponent[]) : uncertainties[0],
  };
}
