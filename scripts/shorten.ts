/**
 * Gives the internal properties of the ES modules short names. A user's minifier cannot know that this is safe, and it
 * saves their bundle about 700 bytes after gzip. The CommonJS build and the command keep the long names.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { transformSync } from "esbuild";

/** None of these is on an object that users give or get, or is ever looked up by a string. */
const INTERNAL =
  `accepts ambiguous atom away bare base binding blank brackets choices command components concise custom cut
  decades defaults digits divided done table ellipsis enclose ends expect expects fail fallbackFigures fast figures firstGroup
  fractionGroup frame frames grouped heads hideZero hidesUnity initial italic item joinLast known laterGroups layer leading
  leastGrouped letters lift limit literals lowest macro mark marked merged mode nearest negative numbers numeral pad padded
  place power prefixable prefixes raises relative rule run runs separator separators sides slash spacedAngles spaces
  spelling spreadStyle source group fraction infinity plusMinus key spreadLimit squareBrackets stepPlace stride strip subscript suffix tails take takes terms tight times
  triples typed uncertaintyMode valueFigures word wordAt words write written`.split(/\s+/);

const LETTERS = "etnrosiaulcfdpmhgybvxwkEMSTNPRCDAIOLFBUVHWGKJQXYZzjq";

/** A letter, and once those run out a $ and a letter. No property in the source is called so. */
const shortName = (index: number): string =>
  "$".repeat(Math.floor(index / LETTERS.length)) + LETTERS[index % LETTERS.length];

export function shortenProperties(folder: string): void {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((each) => each.endsWith(".js"));
  const sources = new Map(paths.sort().map((path) => [path, readFileSync(`${folder}/${path}`, "utf8")]));
  // The names that the engine uses most get the shortest forms.
  const engine = [...sources]
    .flatMap(([path, source]) => (/^(axis|d3|table|python|format)/.test(path) ? [] : source))
    .join("");
  const uses = (name: string): number =>
    engine.split(new RegExp(`\\.${name}\\b|\\b${name}:|\\b${name}(?=[^()]*\\} =)`)).length;
  const names = INTERNAL.map((name) => ({ name, uses: uses(name) })).sort((a, b) => b.uses - a.uses);
  const mangleCache = Object.fromEntries(names.map(({ name }, index) => [name, shortName(index)]));
  const mangleProps = new RegExp(`^(${INTERNAL.join("|")})$`);
  for (const [path, source] of sources) {
    writeFileSync(`${folder}/${path}`, transformSync(source, { mangleProps, mangleCache, charset: "utf8" }).code);
  }
}
