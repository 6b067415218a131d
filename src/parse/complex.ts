import { checkTextLength } from "../base/limits.js";

/** The index of the last + or − that stands outside all brackets and is no exponent's. */
function lastOperator(text: string): number {
  let depth = 0;
  for (let at = text.length - 1; at > 0; at--) {
    depth += Number(")]".includes(text[at])) - Number("([".includes(text[at]));
    if (!depth && "+-−".includes(text[at]) && !/\d[edb]$|\^$/i.test(text.slice(Math.max(at - 2, 0), at))) return at;
  }
  return -1;
}

/** The real and the imaginary part of `(1.2 - 3i)e+03 Ω`, each as a measurement with the shared exponent and unit. */
export function splitComplex(text: string): [string, string] | undefined {
  checkTextLength(text);
  const [, sum, suffix = ""] =
    /^\s*\((.*[\d.) ])[ij]\s*\)(.*)$/s.exec(text) ?? /^(.*[\d.) ])[ij](\s.*)?$/s.exec(text) ?? [];
  if (sum === undefined) return undefined;
  const body = sum.trim();
  const at = lastOperator(body);
  const [re, im] = at < 0 ? ["0", body] : [body.slice(0, at), body.slice(at)];
  return [re.trim() + suffix, im.replace(/^\+/, "").trim() + suffix];
}
