/** Users' text and formulas in Typst. Text is always a string, and so is never read as markup. */
import { typstString } from "../../output/typst.js";
import type { Formula, MathNode } from "../compose/maths.js";
import { ACCENTS } from "../compose/maths-symbols.js";
import type { Text } from "../compose/sheet.js";
import { spellText, type TextSpelling } from "./runs.js";

export const string = (text: string): string => `"${typstString(text)}"`;

function spellNode(node: MathNode): string {
  switch (node.type) {
    case "letter":
    case "number":
      return node.text;
    case "sign":
      if (node.text === "/") return 'class("normal", \\/)';
      return node.text === "′" ? "prime" : /[^\p{ASCII}]|[=<>+]/u.test(node.text) ? node.text : `\\${node.text}`;
    case "text":
      return `upright(${string(node.text)})`;
    case "operator":
      return node.text;
    case "space":
      return node.text === " " ? "space" : "thin";
    case "group":
      return typstFormula(node.inner);
    case "upright":
      return `upright(${typstFormula(node.inner)})`;
    case "root":
      return `sqrt(${typstFormula(node.inner)})`;
    case "accent":
      return `${ACCENTS.get(node.name)?.[1]}(${typstFormula(node.inner)})`;
    case "fraction":
      return `frac(${typstFormula(node.above)}, ${typstFormula(node.below)})`;
    case "scripts":
      return `attach(${typstFormula(node.base)}${node.sub ? `, br: ${typstFormula(node.sub)}` : ""}${node.sup ? `, tr: ${typstFormula(node.sup)}` : ""})`;
  }
}

const typstFormula = (formula: Formula): string => formula.map(spellNode).join(" ") || "zws";

const TYPST: TextSpelling = {
  text: (text) => text && `#${string(text)};`,
  formula: (formula) => `$${typstFormula(formula)}$`,
  scale: (markup) => `$${markup}$`,
};

/** The text as an argument. */
export const content = (text: Text): string =>
  typeof text === "string" ? string(text) : `[${spellText(text, TYPST)}]`;
