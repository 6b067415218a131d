import { MeasurandError } from "../../src/index.js";

/** The MeasurandError that `run` throws. Anything else fails the test. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof MeasurandError) return error;
    throw error;
  }
  throw new Error("It was not refused.");
}
