/** Angles in degrees or hours, minutes and seconds. */
import { fail, quote } from "../base/error.js";
import { checkTextLength } from "../base/limits.js";
import { multiply, withSign } from "../decimal/arithmetic.js";
import { Decimal, fromLiteral, ZERO } from "../decimal/decimal.js";
import { type Measurement, mapNumbers } from "../decimal/measurement.js";
import { subtract } from "../decimal/subtract.js";
import { type Dialect, UNSCALED } from "./dialect.js";
import { readMeasurement } from "./measurement.js";

export const whole = (count: number): Decimal => new Decimal(false, String(count), 0);

const NUMBER = "(\\d+(?:[.,]\\d+)?)";
/** Degrees or hours with what follows them, or minutes with theirs. The sign of the seconds is left. */
const ANGLE = new RegExp(
  `(?<![\\d.,])(?:${NUMBER} ?[°ºdhʰ:](?: ?${NUMBER} ?[′'’mᵐ:]?(?: ?${NUMBER})?)?|${NUMBER} ?[′'’mᵐ](?!['′])(?: ?${NUMBER})?)`,
  "g",
);
const SECOND_SIGNS = /''|′′|[″"”sˢ]/g;

function toSeconds(fields: readonly (string | undefined)[], text: string): Decimal {
  const first = fields.findIndex((field) => field !== undefined);
  const last = fields.findLastIndex((field) => field !== undefined);
  return fields.reduce((sum: Decimal, field = "0", index) => {
    const number = fromLiteral(field.replace(",", ".")) ?? ZERO;
    if (index > first && Number(number) >= 60) {
      fail("parse", `${quote(text)} has ${field} ${index === 1 ? "minutes" : "seconds"}. There are fewer than 60.`);
    }
    if (index < last && number.exponent) fail("parse", `In ${quote(text)}, only the last field may have a fraction.`);
    return subtract(multiply(sum, whole(60)), withSign(number, true));
  }, ZERO);
}

/** The angle in arcseconds, or `undefined` where the text has no sign of degrees, hours, minutes or seconds. */
export function readArcseconds(given: string, dialect: Dialect): Measurement | undefined {
  checkTextLength(given);
  const [, before = "", bare = "", after = ""] = /^([NSEW] ?)?(.*?)( ?[NSEW])?$/s.exec(given.trim()) ?? [];
  const text = bare.replace(/^([-−+]?\d+) (\d\d) (?=\d\d)/, "$1:$2:");
  if (!/[\d)] ?([°ºhʰ:′'’ᵐ″"”ˢ]|d ?(\d+m|\d+'|$))/.test(text)) return undefined;
  const mark = dialect.options.decimalSeparator === "," || /\d,\d/.test(text) ? "," : ".";
  const inSeconds = text
    .replace(ANGLE, (_, degrees, minutes, seconds, loneMinutes, theirSeconds) =>
      String(toSeconds([degrees, minutes ?? loneMinutes, seconds ?? theirSeconds], given)).replace(".", mark),
    )
    .replace(SECOND_SIGNS, "");
  const refuse = (): never => fail("parse", `Cannot read ${quote(given)} as an angle. Write one such as 12°30′15.1″.`);
  const read = readMeasurement(inSeconds, dialect, ({ text: rest }) => (rest ? refuse() : UNSCALED), mark);
  const hours = /\d ?[hʰ]/.test(text) || (dialect.options.angle === "hms" && text.includes(":"));
  const southOrWest = /[SW]/.test(before + after);
  if (southOrWest && (read.value.negative || read.relation || read.interval)) refuse();
  return mapNumbers(read, (number) => multiply(number, new Decimal(southOrWest, hours ? "15" : "1", 0)));
}
