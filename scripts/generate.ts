/** Writes the generated files that are checked in. A test fails when one of them is out of date. */
import { writeFileSync } from "node:fs";
import { constantSources } from "./constants.js";
import { optionReference } from "./option-reference.js";

for (const [path, text] of Object.entries({ ...constantSources(), "docs/options.md": optionReference() })) {
  writeFileSync(path, text);
}
