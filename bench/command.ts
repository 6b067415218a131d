/** The command as a user runs it: its start-up, and a large table from file to file. */
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { judged, printTable, race, seeded } from "./measure.js";

const COMMAND = "dist/cli/main.js";
const run = (...args: string[]): string => execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });

const STARTS: [string, string[]][] = [
  ["Node alone", ["-e", "console.log(1)"]],
  ["`measurand 1.234 0.056`", [COMMAND, "1.234", "0.056"]],
  ["`measurand table examples/nist-fits.csv`", [COMMAND, "table", "examples/nist-fits.csv"]],
];
const starts = race(
  STARTS.map(
    ([, args]) =>
      () =>
        run(...args).length,
  ),
  1e6,
);
printTable(
  ["start to exit", "ms"],
  STARTS.map(([name], index) => [name, starts[index]]),
);

const folder = mkdtempSync(join(tmpdir(), "measurand-"));
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

function convert(rows: number): { seconds: number; megabytes: number } {
  const random = seeded();
  const input = join(folder, `${rows}.csv`);
  const row = (index: number): string => {
    const value = 10 ** (random() * 12 - 4);
    return `sample ${index},${value},${value * 10 ** (-1 - 3 * random())}\n`;
  };
  writeFileSync(input, "name,x,x_err\n");
  for (let done = 0; done < rows; done += 10_000) {
    appendFileSync(input, Array.from({ length: 10_000 }, (_, index) => row(done + index)).join(""));
  }
  const start = performance.now();
  const kibibytes = Number(run("--import", REPORT_MEMORY, COMMAND, "table", input, "-o", join(folder, "out.csv")));
  return { seconds: (performance.now() - start) / 1000, megabytes: (kibibytes * 1024) / 1e6 };
}

try {
  const [small, large] = [convert(100_000), convert(1_000_000)];
  const growth = large.seconds / small.seconds;
  printTable(
    ["rows, CSV to CSV", "seconds", "peak memory, MB"],
    [
      ["100,000", small.seconds.toFixed(1), small.megabytes],
      [
        "1,000,000",
        `${large.seconds.toFixed(1)}, or ${judged(`${growth.toFixed(1)}×`, "12×", growth <= 12)}`,
        judged(large.megabytes.toFixed(0), "400", large.megabytes < 400),
      ],
    ],
  );
} finally {
  rmSync(folder, { recursive: true });
}
