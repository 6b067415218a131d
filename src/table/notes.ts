import { fail, quote } from "../base/error.js";

/** Something that the reader of a table should be told. */
export interface Note {
  /** `info` is a decision that was taken. A `problem` is data that was kept but not understood. */
  readonly kind: "info" | "problem";
  readonly message: string;
  /** From 1, counting the header. In a text file it is the line. */
  readonly row?: number;
  readonly column?: string;
}

export interface Reporter {
  readonly info: (message: string) => void;
  readonly problem: (reason: string, outcome: string, row?: number, column?: string) => void;
}

export function locate(row?: number, column?: string): string {
  if (column === undefined) return row ? `Row ${row}: ` : "";
  return `${row ? `Row ${row}, column` : "Column"} ${quote(column)}: `;
}

export function reporter(strict: boolean, onNote?: (note: Note) => void): Reporter {
  return {
    info: (message) => onNote?.({ kind: "info", message }),
    problem: (reason, outcome, row, column) => {
      const message = `${locate(row, column)}${reason}.`;
      if (strict) fail("input", message);
      onNote?.({ kind: "problem", message: `${message} ${outcome}`, row, column });
    },
  };
}
