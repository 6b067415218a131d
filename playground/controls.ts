/** A control for each row of an option table, in the table's groups. */
import { helpOf, textFromValue, valueFromText } from "../src/options/flags.js";
import type { Option } from "../src/options/kinds.js";
import { checkOption, PRECISION } from "../src/options/layer.js";
import { OPTION_NOTES } from "../src/options/notes.generated.js";
import { button, element, refusalOf } from "./dom.js";
import type { OptionTexts } from "./state.js";

export type Rows = Readonly<Record<string, Option<unknown>>>;

/** The options that the texts stand for. A name that `rows` lacks is passed on, for the library to refuse. */
export const toOptions = (rows: Rows, texts: OptionTexts): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [
      name,
      Object.hasOwn(rows, name) ? valueFromText(rows[name], text) : text,
    ]),
  );

/** Two quotes stand for the empty text, since an empty control means "not set". */
const EMPTY = '""';

function withText(texts: OptionTexts, name: string, typed: string): OptionTexts {
  const replaced: readonly string[] = typed && PRECISION.some((each) => each === name) ? PRECISION : [name];
  const kept = Object.entries(texts).filter(([each]) => !replaced.includes(each));
  return Object.fromEntries(typed ? [...kept, [name, typed === EMPTY ? "" : typed]] : kept);
}

function fieldFor(
  id: string,
  { takes, choices, initial }: Option<unknown>,
): [HTMLInputElement | HTMLSelectElement, ...Node[]] {
  const listed = (takes === "boolean" ? ["true", "false"] : choices).map((value) =>
    element("option", { value }, value),
  );
  if (!takes || takes === "boolean")
    return [element("select", { id }, element("option", { value: "" }, "default"), ...listed)];
  const placeholder = initial === undefined ? "" : textFromValue(initial);
  const attributes = { id, placeholder, autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  if (!listed.length) return [element("input", attributes)];
  return [
    element("input", { ...attributes, list: `${id}-list` }),
    element("datalist", { id: `${id}-list` }, ...listed),
  ];
}

type Show = (texts: OptionTexts) => void;

function makeControl(id: string, name: string, rows: Rows, onInput: (typed: string) => void): [HTMLElement, Show] {
  const row = rows[name];
  const [field, ...list] = fieldFor(id, row);
  const meaning = helpOf(name);
  const hint = row.takes === "text" && row.initial && row.accepts("") ? ` Type ${EMPTY} for nothing.` : "";
  const help = element("p", { id: `${id}-help`, class: "help" }, meaning + hint);
  const error = element("p", { id: `${id}-error`, class: "message" });
  const label = element("label", { for: id, title: meaning }, name);
  const control = element("div", { class: "control" }, label, field, ...list, error, help);
  field.setAttribute("aria-describedby", `${error.id} ${help.id}`);
  field.addEventListener("input", () => onInput(field.value));
  const show: Show = (texts) => {
    const set = Object.hasOwn(texts, name);
    const typed = set ? texts[name] || EMPTY : "";
    if (field.value !== typed) field.value = typed;
    error.textContent = set ? refusalOf(() => checkOption(rows, name, valueFromText(row, texts[name]))) : "";
    field.setAttribute("aria-invalid", String(error.textContent !== ""));
    control.classList.toggle("set", set);
  };
  return [control, show];
}

/** Fills `form`, and returns the function that shows a state in it. The groups in `open` come first, unfolded. */
export function addControls(form: HTMLFormElement, rows: Rows, open: readonly string[], onChange: Show): Show {
  let current: OptionTexts = {};
  const shows: Show[] = [];
  const names = Object.keys(rows).filter((name) => rows[name].takes || rows[name].choices.length);
  for (const group of new Set([...open, ...names.map((name) => OPTION_NOTES[name].group)])) {
    const members = names.filter((name) => OPTION_NOTES[name].group === group);
    const count = element("span");
    const details = element("details", open.includes(group) ? { open: "" } : {}, element("summary", {}, group, count));
    for (const name of members) {
      const onInput = (typed: string): void => onChange(withText(current, name, typed));
      const [control, show] = makeControl(`${form.id}-${name}`, name, rows, onInput);
      details.append(control);
      shows.push(show);
    }
    shows.push((texts) => {
      const set = members.filter((name) => Object.hasOwn(texts, name)).length;
      count.textContent = set ? ` · ${set} set` : "";
    });
    form.append(details);
  }
  form.append(button("Reset options", () => onChange({})));
  form.addEventListener("submit", (event) => event.preventDefault());
  return (texts) => {
    current = texts;
    for (const show of shows) show(texts);
  };
}
