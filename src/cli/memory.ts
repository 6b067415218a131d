import { getHeapStatistics } from "node:v8";
import { fail } from "../base/error.js";

const MEBIBYTE = 2 ** 20;
/** What the program takes, with the rows that are on their way. */
const BASE = 40 * MEBIBYTE;
/** V8 counts its young generation in the limit, and gives up before the rest is quite full. */
const YOUNG = 48 * MEBIBYTE;
const HEADROOM = 1.2;

/** Adds up what the stages say that they will hold, and refuses the job before V8 would end it with a crash. */
export function memoryGuard(): (bytes: number) => void {
  const limit = getHeapStatistics().heap_size_limit - YOUNG;
  let held = 0;
  return (bytes) => {
    held += bytes;
    const needed = BASE + held * HEADROOM;
    // What is small runs in any heap that Node starts in.
    if (needed <= limit || held < 4 * MEBIBYTE) return;
    const asked = Math.ceil((needed * 1.25) / MEBIBYTE / 128) * 128;
    fail(
      "limit",
      `This table needs about ${Math.ceil(needed / MEBIBYTE)} MB of memory, and Node allows ${Math.floor(limit / MEBIBYTE)} MB. Run it with NODE_OPTIONS=--max-old-space-size=${asked}.`,
    );
  };
}
