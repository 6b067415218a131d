#!/usr/bin/env node
import { getSystemErrorMap } from "node:util";
import { CommanderError } from "commander";
import { MeasurandError } from "../base/error.js";
import { shieldNegatives } from "./flags.js";
import { makeProgram } from "./program.js";
import { say } from "./streams.js";

const BAD_DATA = 1;
const BAD_USAGE = 2;

/** Says what went wrong, and gives the exit code. */
function explain(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode ? BAD_USAGE : 0;
  const { errno, path, message }: NodeJS.ErrnoException = Object(error);
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  say(cause ? `${path ?? "Cannot read or write"}: ${cause}.` : message);
  return error instanceof MeasurandError && (error.code === "option" || error.code === "spec") ? BAD_USAGE : BAD_DATA;
}

for (const stream of [process.stdout, process.stderr]) {
  // A reader that has seen enough, as `head` has, is no error.
  stream.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : explain(error)));
}

try {
  await makeProgram().parseAsync(shieldNegatives(process.argv.slice(2)), { from: "user" });
} catch (error) {
  process.exitCode = explain(error);
}
