import { checkResultLength } from "../base/limits.js";
import { Scanner } from "../base/scanner.js";

/** A Python format specification, taken apart. What it omits is "", `false` or `undefined`. */
export interface ParsedSpec {
  readonly fill: string;
  readonly align: string;
  readonly sign: string;
  /** `z`: a result of negative zero loses its sign. */
  readonly coerceZero: boolean;
  /** `#` */
  readonly alternate: boolean;
  /** A `0` before the width. */
  readonly zero: boolean;
  /** `!` or `!!` */
  readonly space: string;
  readonly width: number | undefined;
  readonly grouping: string;
  readonly margin: number | undefined;
  readonly precision: number | undefined;
  readonly fractionGrouping: string;
  readonly type: string;
}

export const isOneOf = (letter: string, letters: string): boolean => letter !== "" && letters.includes(letter);

const DIGITS = /\p{Nd}*/uy;

/** Python takes the digits of any script. Unicode lays each script's out in a run of ten, from zero. */
function scanInteger(scanner: Scanner): number | undefined {
  const start = scanner.at;
  let integer: number | undefined;
  for (const digit of scanner.run(DIGITS)) {
    const code = digit.codePointAt(0) ?? 0;
    let below = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(code - below - 1))) below++;
    integer = (integer ?? 0) * 10 + (below % 10);
  }
  return integer && integer > 2 ** 63 ? scanner.fail("too many digits", start) : integer;
}

function scanGrouping(scanner: Scanner): string {
  const grouping = scanner.take(",", "_");
  return grouping && scanner.take(",", "_") ? scanner.fail('give only one "," or "_"', scanner.at - 1) : grouping;
}

export function parseSpec(spec: string): ParsedSpec {
  const scanner = new Scanner(spec, "spec");
  const [first = "", second = ""] = spec;
  const fill = isOneOf(second, "<>=^") ? scanner.take(first) : "";
  const align = scanner.take(..."<>=^");
  const sign = scanner.take(..."+- ");
  const coerceZero = Boolean(scanner.take("z"));
  const alternate = Boolean(scanner.take("#"));
  const zero = Boolean(scanner.take("0"));
  const space = scanner.take("!!", "!");
  const width = scanInteger(scanner);
  const grouping = scanGrouping(scanner);
  let margin: number | undefined;
  if (/^%-?\d/.test(spec.slice(scanner.at))) margin = Number(scanner.take("%-", "%").slice(1) + scanner.digits());
  let precision: number | undefined;
  let fractionGrouping = "";
  if (scanner.take(".")) {
    precision = scanInteger(scanner);
    fractionGrouping = scanGrouping(scanner);
    if (precision === undefined && !fractionGrouping) scanner.fail('expected a precision after "."');
  }
  const [type = ""] = spec.slice(scanner.at);
  scanner.take(type);
  if (!scanner.done) {
    const grammar = "[[fill]align][sign][z][#][0][width][,|_][.precision[,|_]][type]";
    scanner.fail(`a spec is ${grammar}`, scanner.at - type.length);
  }
  checkResultLength(width ?? 0);
  return {
    fill,
    align,
    sign,
    coerceZero,
    alternate,
    zero,
    space,
    width,
    grouping,
    margin,
    precision,
    fractionGrouping,
    type,
  };
}
