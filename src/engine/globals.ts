import type { Layer } from "../options/layer.js";

/** Replaced and never changed, so that a formatter can tell by identity whether its plan is current. */
export const globals: { defaults: Layer } = { defaults: {} };
