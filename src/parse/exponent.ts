import { scanPower, scanSign } from "../base/power.js";
import type { Scanner } from "../base/scanner.js";
import { powerScaling, type Scaling } from "./dialect.js";

/** Passes `^3` or `³`, which must be whole. */
export function scanWholePower(scanner: Scanner): number | undefined {
  const start = scanner.at;
  const power = scanPower(scanner);
  return power && (power[1] === 1 ? power[0] : scanner.fail("an exponent must be whole", start));
}

/** Passes `e-3`, Fortran's `D+03`, `b+20`, `× 10⁻³` or `\times2^{10}`, with any space before it. */
export function scanExponent(scanner: Scanner, product: string): Scaling | undefined {
  if (scanner.done) return undefined;
  const start = scanner.at;
  if (scanner.spaces().take(product.trim(), "×", "x", "X", "*", "·", "⋅", "\\times", "\\cdot") || !product.trim()) {
    const base = scanner.spaces().take("10", "2");
    const power = base ? scanWholePower(scanner) : undefined;
    if (power !== undefined) return powerScaling(Number(base), power);
  }
  scanner.at = start;
  const letter = scanner.spaces().take("e", "E", "d", "D", "b", "B").toLowerCase();
  // Days and bytes are units too: "5 d-1" is five a day.
  if (letter === "e" || (letter && scanner.at === start + 1)) {
    const sign = scanSign(scanner);
    const digits = scanner.digits();
    if (digits && (sign || letter !== "b")) return powerScaling(letter === "b" ? 2 : 10, Number(sign + digits));
  }
  scanner.at = start;
  return undefined;
}
