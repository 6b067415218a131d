import { fail } from "../base/error.js";
import { globals } from "../engine/globals.js";
import { makePlan } from "../engine/plan.js";
import type { Options, ResolvedOptions } from "../options/definitions.js";
import { COMPLETE, fill, type Layer, overDefaults, overlay, toLayer } from "../options/layer.js";
import { resolve } from "../options/resolve.js";

const complete = (layer: Layer): ResolvedOptions => Object.freeze({ ...fill(layer), [COMPLETE]: true });

/**
 * The options that apply when nothing is set. Spread them to ignore the global defaults.
 *
 * @example
 * format(1.234, { ...builtinDefaults, decimals: 1 }); // "1.2"
 */
export const builtinDefaults: ResolvedOptions = /* @__PURE__ */ complete({});

/**
 * Lays options over the global defaults. This reaches formatters that were made earlier.
 *
 * @example
 * setDefaults({ sigFigs: 2, uncertaintyStyle: "parentheses" });
 */
export function setDefaults(options: Options | string): void {
  const defaults = overlay(globals.defaults, toLayer(options));
  // Defaults that no formatter could use are refused here, and not at some later call.
  makePlan(resolve(overDefaults(defaults, {})));
  globals.defaults = defaults;
}

/**
 * The global defaults, over the built-in ones.
 *
 * @example
 * getDefaults().notation; // "fixed"
 */
export function getDefaults(): ResolvedOptions {
  return complete(overDefaults(globals.defaults, {}));
}

/**
 * Clears the global defaults.
 *
 * @example
 * resetDefaults();
 */
export function resetDefaults(): void {
  globals.defaults = {};
}

const ASYNC = "withDefaults cannot hold its defaults across an await. Use a formatter in async code.";

/**
 * Calls `run` with `options` laid over the global defaults, and restores them even if it throws.
 *
 * @example
 * withDefaults({ decimals: 1 }, () => format(3.14159)); // "3.1"
 */
export function withDefaults<Result>(options: Options | string, run: () => Result): Result {
  if (typeof run !== "function") fail("input", "withDefaults needs a function to call.");
  if (Object.prototype.toString.call(run).includes("Async")) fail("input", ASYNC);
  const saved = globals.defaults;
  setDefaults(options);
  try {
    const result = run();
    return typeof Object(result).then === "function" ? fail("input", ASYNC) : result;
  } finally {
    globals.defaults = saved;
  }
}
