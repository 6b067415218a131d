/** The characters that stop pdfLaTeX. */

/** The characters of `markup` that pdfLaTeX cannot set, each once. */
export const beyondLatex = (markup: string): string[] => [
  ...new Set(
    markup.match(
      /[^\p{ASCII}\xa0-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017eșțȘȚ–—‘’‚“”„†‡•…€™]/gu,
    ),
  ),
];

export function beyondLatexNote(characters: readonly string[]): string {
  const named = characters
    .slice(0, 10)
    .map((each) => `${each} (U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")})`);
  return `pdfLaTeX cannot set ${named.join(", ")}${characters.length > 10 ? " and more" : ""}. Use LuaLaTeX with a font that has them, or replace them.`;
}
