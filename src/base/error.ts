/** What went wrong: an option, a spec string, an input's type, a number's text, a unit's text, or a size limit. */
export type ErrorCode = "option" | "spec" | "input" | "parse" | "unit" | "limit";

/**
 * The only error that measurand throws.
 *
 * @example
 * try { parse("1.2.3"); } catch (error) { if (error instanceof MeasurandError) console.log(error.code); } // "parse"
 */
export class MeasurandError extends Error {
  override name = "MeasurandError";
  declare readonly code: ErrorCode;
  /** For an error in a text, the index of the character at fault. */
  declare readonly position: number | undefined;

  constructor(code: ErrorCode, message: string, position?: number) {
    super(message);
    this.code = code;
    this.position = position;
  }
}

export function fail(code: ErrorCode, message: string, position?: number): never {
  throw new MeasurandError(code, message, position);
}

/** Any value as a message shows it. Long text is cut down to the part around `position`. */
export function quote(value: unknown, position = 0): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value) return Array.isArray(value) ? "an array" : "an object";
  if (typeof value !== "string") return String(value).slice(0, 50);
  const start = Math.max(0, position - 30);
  const end = start + 50;
  return JSON.stringify((start ? "…" : "") + value.slice(start, end) + (end < value.length ? "…" : ""));
}
