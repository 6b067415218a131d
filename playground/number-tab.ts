import katex from "katex";
import { type Options, typeset } from "measurand";
import { planFor } from "../src/engine/binding.js";
import { OPTIONS } from "../src/options/definitions.js";
import { readMeasurement } from "../src/parse/measurement.js";
import { readQuantitySuffix } from "../src/parse/quantity.js";
import { button, byId } from "./dom.js";
import { PRESETS } from "./presets.js";
import { callSource, commandLine, specOf } from "./recipes.js";
import { type Source, sourceCard } from "./sources.js";
import type { OnChange, Tab } from "./tab.js";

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

function recipes(input: string, options: Options): Source[] {
  const { spec, beyond } = specOf(options);
  const { decimalSeparator, groupSeparator } = planFor(options).options;
  // The command reads its input apart from the output's separators.
  const comma = groupSeparator === "." || (decimalSeparator === "," && !input.includes("."));
  const reading = comma && /\d[.,]\d/.test(input) ? { inputDecimal: "," } : {};
  return [
    ["TypeScript", callSource("format", "measurand", JSON.stringify(input), options)],
    ["Spec string", spec, beyond.length ? `A spec cannot set ${beyond.join(", ")}.` : undefined],
    ["Command", commandLine([input], { ...reading, ...options })],
  ];
}

export function numberTab(onChange: OnChange): Tab {
  const [text, latex, mathml, results] = ["shown-text", "shown-latex", "shown-mathml", "number-results"].map((id) =>
    byId(id, HTMLElement),
  );
  const presets = Object.entries(PRESETS).map(([name, preset]) => button(name, () => onChange(preset)));
  byId("number-presets", HTMLElement).append(...presets);
  return {
    name: "number",
    field: byId("number-input", HTMLInputElement),
    rows: OPTIONS,
    openGroups: ["Common"],
    clear: () => {
      for (const each of [text, latex, mathml, results]) each.replaceChildren();
    },
    render: (typed, given) => {
      const input = typed.trim();
      const options = withTypedUnit(input, given);
      const result = typeset(input, options);
      text.textContent = result.text;
      if (options.template) {
        // A template is markup, and may have come in a link from anyone.
        for (const each of [latex, mathml]) each.textContent = "A template is not rendered.";
      } else {
        katex.render(typeset(input, { ...options, mathDelimiters: false }).latex, latex, { throwOnError: false });
        mathml.innerHTML = result.mathml;
      }
      const outputs = OUTPUT_NAMES.map(([name, output]): Source => [name, result[output]]);
      results.append(sourceCard("Get this result", recipes(input, options)), sourceCard("Every output", outputs));
    },
  };
}
