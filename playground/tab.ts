/** What both tabs have: an input, its error, and the options. */
import { addControls, type Rows, toOptions } from "./controls.js";
import { byId, refusalOf } from "./dom.js";
import type { TabName, TabState } from "./state.js";

export interface Tab {
  readonly name: TabName;
  readonly field: HTMLInputElement | HTMLTextAreaElement;
  readonly rows: Rows;
  readonly openGroups: readonly string[];
  /** Empties the results, so that none stays on show beside an error. */
  readonly clear: () => void;
  readonly render: (input: string, options: Record<string, unknown>) => void;
}

export type OnChange = (change: Partial<TabState>) => void;

/** Wires a tab up, and returns the function that shows a state in it. */
export function mount(
  { name, field, rows, openGroups, clear, render }: Tab,
  onChange: OnChange,
): (state: TabState) => void {
  const error = byId(`${name}-error`, HTMLElement);
  const form = byId(`${name}-options`, HTMLFormElement);
  const showOptions = addControls(form, rows, openGroups, (options) => onChange({ options }));
  field.addEventListener("input", () => onChange({ input: field.value }));
  return ({ input, options }) => {
    if (field.value !== input) field.value = input;
    showOptions(options);
    clear();
    error.textContent = input.trim() ? refusalOf(() => render(input, toOptions(rows, options))) : "";
    field.setAttribute("aria-invalid", String(error.textContent !== ""));
  };
}
