import type { ResolvedOptions } from "../options/definitions.js";
import type { PrefixTable } from "../units/prefixes.js";
import type { Unit } from "../units/unit.js";

/** The factor 10^ten × 2^two that an exponent or suffix stands for, and the unit it names, if any. */
export interface Scaling {
  readonly ten: number;
  readonly two: number;
  readonly unit?: Unit | undefined;
}

export const UNSCALED: Scaling = { ten: 0, two: 0 };

export const powerScaling = (base: number, exponent: number): Scaling =>
  base === 2 ? { ten: 0, two: exponent } : { ten: exponent, two: 0 };

/** All that reading needs of the options. */
export interface Dialect {
  readonly options: ResolvedOptions;
  readonly unit: Unit | undefined;
  readonly prefixes: Readonly<Record<"si" | "iec" | "partsPer", PrefixTable>>;
  /** The meaning of a suffix that these same options write. */
  readonly written: (suffix: string) => Scaling | undefined;
}
