export type { Constant } from "./constant.js";
export { constant } from "./lookup.js";
export * from "./named.generated.js";
