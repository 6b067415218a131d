import { constantSources } from "./constants.js";
import { optionNotesSource } from "./option-notes.js";
import { optionReference } from "./option-reference.js";

/** By path, the generated files that are checked in. A test fails when one of them is out of date. */
export const generatedFiles = (): Record<string, string> => ({
  ...constantSources(),
  "src/options/notes.generated.ts": optionNotesSource(),
  "docs/options.md": optionReference(),
});
