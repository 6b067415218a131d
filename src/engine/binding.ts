import { cached } from "../base/cache.js";
import type { Options, OutputName } from "../options/definitions.js";
import { COMPLETE, type Layer, overDefaults, toLayer } from "../options/layer.js";
import { resolve } from "../options/resolve.js";
import { globals } from "./globals.js";
import { makePlan, type Plan } from "./plan.js";

/** A call's options, with their plan under the global defaults that were last seen. */
export interface Binding {
  readonly layer: Layer;
  defaults: Layer;
  plan: Plan;
}

export function bind(layer: Layer): Binding {
  const { defaults } = globals;
  return { layer, defaults, plan: makePlan(resolve(overDefaults(defaults, layer))) };
}

export function currentPlan(binding: Binding): Plan {
  if (binding.defaults !== globals.defaults) Object.assign(binding, bind(binding.layer));
  return binding.plan;
}

let builtin: Plan | undefined;

/** The plan of the built-in defaults, for work that must not follow anyone's options. */
export function builtinPlan(): Plan {
  builtin ??= makePlan(resolve({}));
  return builtin;
}

/** One step in a tree of the option objects seen lately, keyed by their names and values in turn. */
interface Branch {
  readonly next: Map<unknown, Branch>;
  binding: Binding | undefined;
}

const MAX_BRANCHES = 2000;
const root: Branch = { next: /* @__PURE__ */ new Map(), binding: undefined };
let branches = 0;

function follow(branch: Branch, key: unknown): Branch {
  let next = branch.next.get(key);
  if (!next) {
    next = { next: new Map(), binding: undefined };
    branch.next.set(key, next);
    branches++;
  }
  return next;
}

/** The branch for an object's present content. Its identity says nothing: it may be new, or changed since. */
function branchFor(start: Branch, options: object, depth: number): Branch | undefined {
  let branch: Branch | undefined = follow(start, Array.isArray(options) ? 1 : COMPLETE in options);
  for (const name of Object.keys(options)) {
    // The name came from this object.
    const value = (options as Record<string, unknown>)[name];
    branch = follow(branch, name);
    if (typeof value !== "object" || !value) branch = follow(branch, value);
    else {
      // No valid option nests deeper. `root` marks the end of the nested object, as no value can be it.
      const inner: Branch | undefined = depth < 2 ? branchFor(follow(branch, root), value, depth + 1) : undefined;
      if (!inner) return undefined;
      branch = follow(inner, root);
    }
  }
  return branch;
}

const bindSpec = /* @__PURE__ */ cached((spec: string | undefined) => bind(toLayer(spec)));

/** The plan for a one-off call, from a bounded cache. */
export function planFor(options: Options | string | undefined): Plan {
  if (typeof options !== "object" || !options) return currentPlan(bindSpec(options));
  if (branches > MAX_BRANCHES) {
    root.next.clear();
    branches = 0;
  }
  const branch = branchFor(root, options, 0);
  const binding = branch?.binding ?? bind(toLayer(options));
  if (branch) branch.binding = binding;
  return currentPlan(binding);
}

const siblings = /* @__PURE__ */ new WeakMap<Plan, Partial<Record<OutputName, Plan>>>();

/** The same plan for another output. */
export function planIn(output: OutputName, plan: Plan): Plan {
  const known = siblings.get(plan) ?? { [plan.options.output]: plan };
  siblings.set(plan, known);
  known[output] ??= makePlan({ ...plan.options, output });
  return known[output];
}
