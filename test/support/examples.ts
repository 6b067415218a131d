/**
 * Turns documentation into checks. In code, a statement followed by a comment that is a literal must equal that
 * literal, and one followed by `// throws: text` must throw a message with that text. The comment may be on the next line.
 */
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";

export const blocksOf = (markdown, language) =>
  [...markdown.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms"))].map((match) => match[1]);

const EXPECTATION = /^(?!const |import )(\S.*?);\s+\/\/ (throws: .*|["'[{\d-].*|true|false|undefined)$/gm;

/** Runs `code` as a module inside the package, where "measurand" is the build. Returns the checks that failed. */
export function failuresOf(name, code) {
  const checked = code.replace(EXPECTATION, (_, statement, expected) => {
    const [kind, wanted] = expected.startsWith("throws: ")
      ? ["checkThrows", JSON.stringify(expected.slice("throws: ".length))]
      : ["checkEqual", expected];
    return `${kind}(${JSON.stringify(statement)}, () => ${statement}, ${wanted});`;
  });
  const path = `build/examples/${name.replace(/\W/g, "-")}.js`;
  mkdirSync("build/examples", { recursive: true });
  writeFileSync(path, PRELUDE + checked);
  const { stderr } = spawnSync(process.execPath, [path], { encoding: "utf8" });
  return stderr;
}

const PRELUDE = `import { isDeepStrictEqual } from "node:util";
function outcomeOf(run) { try { return { result: run() }; } catch (error) { return { thrown: error.message }; } }
function checkEqual(statement, run, wanted) {
  const outcome = outcomeOf(run);
  if (!isDeepStrictEqual(outcome, { result: wanted })) console.error(statement, JSON.stringify(outcome));
}
function checkThrows(statement, run, wanted) {
  const outcome = outcomeOf(run);
  if (!outcome.thrown?.includes(wanted)) console.error(statement, JSON.stringify(outcome));
}
`;
