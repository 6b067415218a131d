/** What people write in place of `measurand table`. It is not exact: it rounds doubles, and misses carries. */
import { readFileSync, writeFileSync } from "node:fs";
import { csvFormatRows, csvParseRows } from "d3-dsv";

const [, ...rows] = csvParseRows(readFileSync(process.argv[2], "utf8"));
const merged = rows.map(([name, value, error]) => {
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(Number(error))));
  return [name, `${Number(value).toFixed(decimals)} ± ${Number(error).toFixed(decimals)}`];
});
writeFileSync(process.argv[3], csvFormatRows([["name", "x"], ...merged]));
