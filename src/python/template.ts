/** Python's `str.format`, for templates that are not trusted. */
import { fail, quote } from "../base/error.js";
import { checkResultLength } from "../base/limits.js";
import { Scanner } from "../base/scanner.js";
import { Decimal } from "../decimal/decimal.js";
import { builtinDefaults } from "../format/defaults.js";
import { format as formatMeasurement } from "../format/format.js";
import { readSpec } from "../options/spec.js";
import type { Input } from "../parse/input.js";
import { format } from "./format.js";
import { repr } from "./repr.js";
import type { PythonValue } from "./value.js";

const LITERAL = /[^{}]*/y;
const NAME = /[^.[!:{}]*/y;
const KEY = /[^\]]*/y;
const INDEX = /^\d+$/;

/** An own data property. Prototypes, getters and functions are out of a template's reach. */
function own(holder: unknown, key: string): unknown {
  return typeof holder === "object" && holder ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined;
}

function formatValue(value: unknown, spec: string): string {
  // Both functions check the value that they are given.
  if (value instanceof Decimal || own(value, "value") !== undefined) {
    return formatMeasurement(value as Input, { ...builtinDefaults, ...readSpec(spec) });
  }
  return format(value as PythonValue, spec);
}

/** Passes a field's spec and the brace that closes the field. */
function scanSpec(scanner: Scanner): string {
  const start = scanner.at;
  for (let depth = 1; depth; ) {
    scanner.run(LITERAL);
    depth += (scanner.take("{", "}") || scanner.fail('expected "}"')) === "{" ? 1 : -1;
  }
  return scanner.text.slice(start, scanner.at - 1);
}

/**
 * Python's `str.format`. Names come from a last argument that is an object.
 *
 * @example
 * formatString("{count:!.2m}{unit}", { count: 2048, unit: "B" }); // "2.00 KB"
 */
export function formatString(template: string, ...args: unknown[]): string {
  if (typeof template !== "string") fail("spec", `A template is a string, not ${quote(template)}.`);
  let automatic = 0;
  let numbered = false;

  function lookUp(scanner: Scanner): unknown {
    const start = scanner.at;
    const name = scanner.run(NAME);
    numbered ||= INDEX.test(name);
    let value = !name ? args[automatic++] : INDEX.test(name) ? args[Number(name)] : own(args.at(-1), name);
    if (automatic && numbered) scanner.fail("number every field or none", start);
    for (let step = scanner.take(".", "["); step; step = scanner.take(".", "[")) {
      const key = scanner.run(step === "." ? NAME : KEY) || scanner.fail("expected a name");
      if (step === "[") scanner.expect("]");
      const index = step === "[" && INDEX.test(key) ? Number(key) : undefined;
      value = typeof value === "string" && index !== undefined ? [...value][index] : own(value, String(index ?? key));
    }
    const field = scanner.text.slice(start, scanner.at) || String(automatic - 1);
    return value === undefined
      ? fail("input", `The field ${quote(field)} of ${quote(template)} has no value.`, start)
      : value;
  }

  function fillField(scanner: Scanner, depth: number): string {
    let value = lookUp(scanner);
    if (scanner.take("!")) {
      const conversion = scanner.take("s", "r", "a") || scanner.fail("expected !s, !r or !a");
      value =
        typeof value === "string" && conversion !== "s" ? repr(value, conversion === "a") : formatValue(value, "");
    }
    if (scanner.take(":")) return formatValue(value, fill(scanSpec(scanner), depth + 1));
    scanner.expect("}");
    return formatValue(value, "");
  }

  function fill(text: string, depth: number): string {
    const scanner = new Scanner(text, "spec");
    if (depth > 1 && text.includes("{")) scanner.fail("fields nest only one level deep");
    let filled = scanner.run(LITERAL);
    while (!scanner.done) {
      const brace = scanner.take("{{", "}}", "{") || scanner.fail('write "}}" for a "}"');
      filled += (brace === "{" ? fillField(scanner, depth) : brace[0]) + scanner.run(LITERAL);
      checkResultLength(filled.length);
    }
    return filled;
  }

  return fill(template, 0);
}
