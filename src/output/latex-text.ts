const GREEK_SMALL =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega";
const GREEK_CAPITAL = "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P - Sigma T Upsilon Phi X Psi Omega";

// These go in math mode, which pdfLaTeX, KaTeX and MathJax read alike. Their text modes differ.
const SYMBOLS: Readonly<Record<string, string>> = {
  "\\": "\\backslash{}",
  "^": "{}^{\\wedge}",
  "~": "{\\sim}",
  "\u00b5": "\\mu{}",
  "\u2126": "\\Omega{}",
  Å: "\\mathring{\\mathrm{A}}",
  ħ: "\\hbar{}",
  "°": "{}^{\\circ}",
  "′": "{}^{\\prime}",
  "″": "{}^{\\prime\\prime}",
  '"': "{}^{\\prime\\prime}",
  "‰": "{}^{0}\\!/\\!{}_{00}",
  "±": "{\\pm}",
  "×": "{\\times}",
  "·": "{\\cdot}",
  "⋅": "{\\cdot}",
  "−": "{-}",
  "≤": "{\\le}",
  "≥": "{\\ge}",
  "≈": "{\\approx}",
  "→": "{\\to}",
  "∞": "\\infty{}",
  "√": "\\surd{}",
  "∆": "\\Delta{}",
  ϕ: "\\phi{}",
  ϵ: "\\epsilon{}",
  ϑ: "\\vartheta{}",
  ϱ: "\\varrho{}",
  "☉": "{\\odot}",
  "⊙": "{\\odot}",
  "⊕": "{\\oplus}",
  ℓ: "\\ell{}",
  ℏ: "\\hbar{}",
  "≠": "{\\ne}",
  "∼": "{\\sim}",
  "≃": "{\\simeq}",
  "≡": "{\\equiv}",
  "≪": "{\\ll}",
  "≫": "{\\gg}",
  "∓": "{\\mp}",
  "∂": "\\partial{}",
  "∇": "\\nabla{}",
  "∝": "{\\propto}",
  "∑": "\\Sigma{}",
  "⊥": "{\\perp}",
  "∥": "{\\parallel}",
  "⟨": "\\langle{}",
  "⟩": "\\rangle{}",
  "←": "{\\gets}",
  "↑": "{\\uparrow}",
  "↓": "{\\downarrow}",
  "℃": "{}^{\\circ}\\text{C}",
  "℉": "{}^{\\circ}\\text{F}",
  "\u2009": "\\,",
  "\u202f": "\\,",
};

const ACCENTS: Readonly<Record<string, string>> = {
  "\u0301": "acute",
  "\u0302": "hat",
  "\u0303": "tilde",
  "\u0304": "bar",
  "\u0305": "bar",
  "\u0307": "dot",
  "\u0308": "ddot",
  "\u20d7": "vec",
};

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉₊₋";

/** The math-mode markup for a character that text mode cannot be trusted with. */
export function latexSymbol(character: string): string | undefined {
  const [base, accent, ...more] = character.normalize("NFD");
  if (accent && !more.length && ACCENTS[accent] && beyondLatex(character).length) {
    return `\\${ACCENTS[accent]}{${latexSymbol(base) ?? `\\text{${base}}`}}`;
  }
  if (character.length > 1) return undefined;
  if ("{}$%&#_".includes(character)) return `\\${character}`;
  if ("<>|".includes(character)) return `{${character}}`;
  const raised = RAISED.indexOf(character);
  if (raised >= 0) return `{}${raised < 12 ? "^" : "_"}{${"0123456789+-"[raised % 12]}}`;
  const code = character.charCodeAt(0);
  const greek = code > 0x390 && (GREEK_SMALL.split(" ")[code - 0x3b1] ?? GREEK_CAPITAL.split(" ")[code - 0x391]);
  return greek ? (greek.length > 1 ? `\\${greek}{}` : `\\mathrm{${greek}}`) : SYMBOLS[character];
}

/** The characters of `text`, each with its accents, and without those that show nothing. */
export const charactersOf = (text: string): string[] =>
  text
    .normalize("NFC")
    .replace(/\p{Cf}|\ufe0f/gu, "")
    .replace(/[\u2000-\u2008\u200a\u3000]/g, " ")
    .replace(/[‐‑]/g, "-")
    .match(/\p{L}\p{M}*|./gsu) ?? [];

/** The characters of `markup` that pdfLaTeX cannot set, each once. */
export const beyondLatex = (markup: string): string[] => [
  ...new Set(
    markup.match(
      /[^\p{ASCII}\xa0-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017eșțȘȚ–—‘’‚“”„†‡•…€™]/gu,
    ),
  ),
];

/** Any text as LaTeX math that shows that text. */
export function latexText(text: string): string {
  if (/^[ \u00a0]+$/.test(text)) return "\\:".repeat(text.length);
  let markup = "";
  let run = "";
  for (const character of [...charactersOf(text), ""]) {
    const symbol = character && latexSymbol(character);
    if (symbol === undefined) run += /^[\s\p{Cc}]/u.test(character) ? " " : character;
    else {
      markup += (run && `\\text{${run}}`) + symbol;
      run = "";
    }
  }
  return markup;
}

export function beyondLatexNote(characters: readonly string[]): string {
  const named = characters
    .slice(0, 10)
    .map((each) => `${each} (U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")})`);
  return `pdfLaTeX cannot set ${named.join(", ")}${characters.length > 10 ? " and more" : ""}. Use LuaLaTeX with a font that has them, or replace them.`;
}
