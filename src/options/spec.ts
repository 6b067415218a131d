import { MAX_EXPONENT, MAX_LENGTH } from "../base/limits.js";
import { Scanner } from "../base/scanner.js";
import type { Options } from "./definitions.js";

export const SPEC_SIGNS = { "-": "negative", "+": "always", " ": "space" } as const;

/** Each type letter's notation, without and with `#`. */
export const SPEC_TYPES: Readonly<Record<string, readonly Options["notation"][]>> = {
  f: ["fixed"],
  "%": ["percent"],
  e: ["scientific"],
  r: ["engineering", "engineeringShifted"],
  b: ["binary", "binaryIec"],
};

/** Reads a spec such as `!2rp()`. What it omits stays unset. */
export function readSpec(spec: string): Options {
  const scanner = new Scanner(spec, "spec");
  const options: Options = {};
  // A number past `cap` stays past it, and finite, so that the option's own check refuses it.
  const integer = (cap: number): number => {
    const sign = scanner.take("-", "+");
    const size = Math.min(Number(scanner.digits() || scanner.fail("expected a whole number")), cap * 1000);
    return sign === "-" ? 0 - size : size;
  };

  const pad = scanner.take("0=", " =");
  if (pad) options.padChar = pad === "0=" ? "0" : " ";
  for (const [letter, sign] of Object.entries(SPEC_SIGNS)) {
    if (!options.sign && scanner.take(letter)) options.sign = sign;
  }
  const alternate = scanner.take("#");
  const padPlace = scanner.digits();
  if (padPlace) options.padDigits = Math.min(Number(padPlace), MAX_LENGTH) + 1;

  if (scanner.take("!")) {
    const at = scanner.at;
    options.sigFigs = Number(scanner.digits());
    if (options.sigFigs < 1 || options.sigFigs > 1000) scanner.fail("expected 1 to 1000 significant figures", at);
  } else if (scanner.take(".")) options.decimals = integer(MAX_LENGTH);
  else if (scanner.take("A")) options.sigFigs = "all";
  else if (scanner.take("P")) options.sigFigs = "pdg";

  const letter = scanner.take(..."fF%eErRbB");
  if (letter) options.notation = SPEC_TYPES[letter.toLowerCase()].at(alternate ? -1 : 0);
  if (letter && letter !== "%") options.uppercase = letter < "a";
  if (scanner.take("x")) options.exponent = integer(MAX_EXPONENT);
  if (scanner.take("p")) options.prefix = "symbol";
  if (scanner.take("()")) options.uncertaintyStyle = "parentheses";
  if (!scanner.done) scanner.fail("a spec is [0=][sign][#][pad][!n|.n|A|P][f|%|e|r|b][xn][p][()]");
  return options;
}
