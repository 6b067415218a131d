import { type ErrorCode, fail, quote } from "./error.js";
import { checkTextLength } from "./limits.js";

const SPACES = /\s*/y;

/** A cursor over text, shared by the number, unit and spec readers. */
export class Scanner {
  at = 0;

  constructor(
    readonly text: string,
    private readonly code: ErrorCode,
  ) {
    checkTextLength(text);
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** Passes the first of `choices` that stands here and returns it, or "" if none does. */
  take(...choices: string[]): string {
    const first = this.done ? "" : this.text[this.at];
    for (const choice of choices) {
      if (choice && choice[0] === first && this.text.startsWith(choice, this.at)) {
        this.at += choice.length;
        return choice;
      }
    }
    return "";
  }

  /** Passes a run of characters. `pattern` is sticky and repeats one character class, so it never backtracks. */
  run(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  digits(): string {
    const start = this.at;
    while (isDigit(this.text, this.at)) this.at++;
    return this.text.slice(start, this.at);
  }

  spaces(): this {
    const code = this.text.charCodeAt(this.at);
    if (code <= 32 || code > 127) this.run(SPACES);
    return this;
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`expected "${text}"`);
  }

  fail(reason: string, at = this.at): never {
    const where = at < this.text.length ? `character ${at + 1}` : "the end";
    return fail(this.code, `Cannot read ${quote(this.text, at)} at ${where}: ${reason}.`, at);
  }
}

export function isDigit(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code >= 48 && code <= 57;
}
