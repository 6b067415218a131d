import katex from "katex";
import { type Input, type Options, typeset } from "measurand";
import { planFor } from "../src/engine/binding.js";
import { OPTIONS } from "../src/options/definitions.js";
import { splitLine } from "../src/parse/line.js";
import { readMeasurement } from "../src/parse/measurement.js";
import { readQuantitySuffix } from "../src/parse/quantity.js";
import { addControls, styleDefaults } from "./controls.js";
import { button, byId, refusalOf } from "./dom.js";
import { toOptions } from "./option-texts.js";
import { PRESETS } from "./presets.js";
import { callSource, commandLine, specOf } from "./scripts.js";
import { type Source, sourceCard } from "./sources.js";
import type { OnChange, TabState } from "./state.js";

const OUTPUT_NAMES = [
  ["Text", "text"],
  ["ASCII", "ascii"],
  ["LaTeX", "latex"],
  ["siunitx", "siunitx"],
  ["HTML", "html"],
  ["MathML", "mathml"],
  ["Typst", "typst"],
] as const;

/** A unit that was typed after the number becomes the `unit` option, so that it keeps its prefix. */
function withTypedUnit(input: string, options: Options): Options {
  if (options.unit) return options;
  const unit = readMeasurement(input, planFor(options), readQuantitySuffix, ".").unit?.typed;
  return unit ? { ...options, unit } : options;
}

/** The value and the uncertainty of a line such as `1.23 0.04`; or the line alone, where it is one measurement. */
function wordsOf(input: string, options: Options): string[] {
  const words = refusalOf(() => withTypedUnit(input, { ...options, unit: undefined }))
    ? splitLine(input, planFor(options).options.decimalSeparator)
    : [];
  return words.length === 2 ? words : [input];
}

function recipes(words: readonly string[], given: Input, options: Options): Source[] {
  const input = words.join(" ");
  const { spec, beyond } = specOf(options);
  const { decimalSeparator, groupSeparator } = planFor(options).options;
  // The command reads its input apart from the output's separators.
  const comma = groupSeparator === "." || (decimalSeparator === "," && !input.includes("."));
  const reading = comma && /\d[.,]\d/.test(input) ? { inputDecimal: "," } : {};
  return [
    ["TypeScript", callSource("format", "measurand", JSON.stringify(given), options)],
    ["Spec string", spec, beyond.length ? `A spec cannot set ${beyond.join(", ")}.` : undefined],
    ["Command", commandLine(words, { ...reading, ...options })],
  ];
}

/** Wires the tab up, and returns the function that shows a state in it. */
export function numberTab(onChange: OnChange): (state: TabState) => void {
  const [text, latex, mathml, results, error] = [
    "shown-text",
    "shown-latex",
    "shown-mathml",
    "number-results",
    "number-error",
  ].map((id) => byId(id, HTMLElement));
  const box = byId("number-input", HTMLInputElement);
  const presets = Object.entries(PRESETS).map(([name, preset]) => button(name, () => onChange(preset)));
  byId("number-presets", HTMLElement).append(...presets);
  // These are for other functions than `format`.
  const { angle, imaginaryUnit, seriesUnits, ...rows } = OPTIONS;
  const showOptions = addControls(
    byId("number-options", HTMLFormElement),
    { rows, open: ["Common"], defaults: styleDefaults },
    (options) => onChange({ options }),
  );
  box.addEventListener("input", () => onChange({ input: box.value }));

  function render(typed: string, given: Options): void {
    const words = wordsOf(typed, given);
    const [value, uncertainty] = words;
    const input = uncertainty === undefined ? value : { value, uncertainty };
    const options = withTypedUnit(value, given);
    const result = typeset(input, options);
    text.textContent = result.text;
    if (options.template) {
      // A template is markup, and may have come in a link from anyone.
      for (const each of [latex, mathml]) each.textContent = "A template is not rendered.";
    } else {
      katex.render(typeset(input, { ...options, mathDelimiters: false }).latex, latex, {
        throwOnError: false,
        strict: false,
      });
      mathml.innerHTML = result.mathml;
    }
    const outputs = OUTPUT_NAMES.map(([name, output]): Source => [name, result[output]]);
    results.append(
      sourceCard("Every output", outputs),
      sourceCard("The same from a script", recipes(words, input, options)),
    );
  }

  return ({ input, options }) => {
    if (box.value !== input) box.value = input;
    showOptions(options);
    // No result stays on show beside an error.
    for (const each of [text, latex, mathml, results]) each.replaceChildren();
    error.textContent = input.trim() ? refusalOf(() => render(input.trim(), toOptions(OPTIONS, options))) : "";
    box.setAttribute("aria-invalid", String(error.textContent !== ""));
  };
}
