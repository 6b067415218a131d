export { format, formatter, type PythonFormatter, type PythonOptions } from "./format.js";
export type { ParsedSpec } from "./spec.js";
export { formatString } from "./template.js";
export { registerType, type TypeWriter } from "./types.js";
export { type Complex, complex, type Float, float, type PythonValue } from "./value.js";
