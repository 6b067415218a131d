/** Times pieces of work against each other, in one process. */

/** One pass over the inputs. It returns a sum of character codes, so that every result is made and flattened. */
export type Pass = () => number;

const ROUNDS = 15;

export const flatten = (text: string): number => text.charCodeAt(text.length >> 1);

/** Every contender runs through this one loop, so none is inlined into it. */
export function over<Item>(items: ArrayLike<Item>, write: (item: Item, index: number) => string): Pass {
  return () => {
    let sum = 0;
    for (let index = 0; index < items.length; index++) sum += flatten(write(items[index], index));
    return sum;
  };
}

/** The median nanoseconds per item of each pass. The passes take turns, so that drift hits all alike. */
export function race(passes: readonly Pass[], items: number, rounds = ROUNDS): number[] {
  const times = passes.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, pass] of passes.entries()) {
      const start = performance.now();
      if (!pass()) throw new Error("A pass made no text.");
      times[index].push(((performance.now() - start) * 1e6) / items);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
}

/** Numbers in [0, 1) with 53 random bits, the same in every run. */
export function seeded(): () => number {
  let state = 88172645463325252n;
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n) / 2 ** 53;
  };
}

export function printTable(head: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell) => (typeof cell === "number" ? Math.round(cell) : cell)).join(" | ")} |`;
  console.log(["", line(head), line(head.map(() => "---")), ...rows.map(line)].join("\n"));
}

/** A figure with its goal, marked where it misses. A miss makes the run fail. */
export function judged(figure: string, goal: string, met: boolean): string {
  if (!met) process.exitCode = 1;
  return `${figure} (${met ? "goal" : "MISSES"} ${goal})`;
}
