import { cached } from "../base/cache.js";
import { fail, quote } from "../base/error.js";
import { MAX_DEPTH } from "../base/limits.js";
import { Scanner } from "../base/scanner.js";
import { type Token, tokenize } from "./tokens.js";
import { ONE, type Term, times, type Unit } from "./unit.js";

function read(typed: string): Unit {
  const scanner = new Scanner(typed, "unit");
  const tokens = tokenize(scanner);
  let index = 0;
  let ambiguous = false;

  const next = (): Token => tokens[index] ?? { at: typed.length };
  const take = (mark: string): boolean => next().mark === mark && ++index > 0;
  const startsTerm = (): boolean => Boolean(next().atom || next().leading || next().mark === "(");

  function readTerm(depth: number, divided: boolean): Term {
    let power = times((next().leading && tokens[index++].power) || ONE, ONE);
    let base: Term["base"];
    if (take("(")) {
      base = readTerms(depth + 1);
      if (!take(")")) scanner.fail('expected ")"', next().at);
    } else {
      base = next().atom ?? scanner.fail("expected a symbol", next().at);
      index++;
    }
    const { power: trailing, leading } = next();
    if (trailing && !leading) {
      power = times(power, trailing);
      index++;
    }
    return { base, power, divided };
  }

  function readTerms(depth: number): Term[] {
    if (depth > MAX_DEPTH) fail("limit", `The unit ${quote(typed)} is nested more than ${MAX_DEPTH} deep.`);
    const terms: Term[] = [];
    if (next().atom?.symbol === "1" && tokens[index + 1]?.mark === "/") index++;
    do {
      if (take("\\per")) {
        // As in siunitx: it governs one symbol, and is shown as a power.
        const term = readTerm(depth, false);
        terms.push({ ...term, power: times(term.power, [-1, 1]) });
      } else if (take("per")) {
        // As in speech: "watt per metre kelvin" divides by both.
        const divisors = [readTerm(depth, true)];
        while (startsTerm()) divisors.push(readTerm(depth, true));
        const base = divisors.map((term) => ({ ...term, divided: false }));
        terms.push(divisors.length > 1 ? { base, power: ONE, divided: true } : divisors[0]);
      } else {
        const divided = take("/");
        terms.push(readTerm(depth, divided));
        if (divided && startsTerm()) ambiguous = true;
      }
    } while (index < tokens.length && next().mark !== ")");
    return terms;
  }

  const terms = readTerms(0);
  if (index < tokens.length) scanner.fail('this ")" closes nothing', next().at);
  const first = tokens.find((token) => token.atom) ?? tokens[0];
  const words = first.atom?.word && typed.slice(first === tokens[0] ? first.wordAt : 0).replace(/^[\s-]+/, "");
  return { typed, terms, ambiguous, words: words?.trimEnd() };
}

/** Reads a unit typed as symbols, words, siunitx macros or custom text. */
export const readUnit = /* @__PURE__ */ cached(read);
