/** The options that make a table for a manuscript, in plain words. */
import type { ColumnDescription, TableOptions } from "measurand/table";
import { type Change, choicesOf } from "./column-cards.js";
import type { Editor } from "./column-edits.js";
import { type Choice, checkBox, checkList, field, select, textBox } from "./fields.js";

/** The options that have a control here or on a column's card, and so none among the rare ones. */
export const OWN_OPTIONS =
  "to sheet style summarize by spread pivot best stars stack caption label notes math pairs roles intervals select rename columns".split(
    " ",
  );

const STYLES: readonly Choice[] = [
  ["", "Plain (default)"],
  ["paper", "Paper: 9.812 ± 0.021"],
  ["si", "SI: 9.812(21)"],
  ["pdg", "Particle Data Group"],
  ["prefixed", "Prefixes: 4.7 kΩ"],
  ["apa", "APA: two decimals"],
];

export function shapeControls(editor: Editor, change: Change): HTMLElement[] {
  const { columns, options } = editor;
  const set = (changes: object): void => change(() => changes);
  const whole = columns.filter(({ role }) => role !== "uncertainty" && role !== "unit");
  const numeric = whole.filter(({ role }) => role !== "text");
  const numberOf = (name: unknown): string => String(editor.find(name)?.number ?? name ?? "");
  const nameOf = (number: string): string | undefined => {
    const column = columns.find((each) => String(each.number) === number);
    return column && editor.nameOf(column);
  };
  const pick = (
    id: string,
    none: string,
    among: readonly ColumnDescription[],
    name: unknown,
    onPick: (name: string | undefined) => void,
  ): HTMLElement =>
    select(`shape-${id}`, [["", `${none} (default)`], ...choicesOf(among)], numberOf(name), (number) =>
      onPick(nameOf(number)),
    );
  const numbersOf = (names: unknown): string[] => editor.list(names).map(({ number }) => String(number));
  const text = (name: "caption" | "label", placeholder: string): HTMLElement =>
    textBox(`shape-${name}`, options[name] ?? "", placeholder, (typed) => set({ [name]: typed || undefined }));
  const flag = (name: keyof TableOptions): HTMLElement =>
    checkBox(`shape-${name}`, options[name] === true, (checked) => set({ [name]: checked || undefined }));

  const summarizing = numbersOf(options.summarize).length > 0;
  // A summary drops the other columns, so an order that names them cannot stay.
  const summarize = (numbers: string[]): void =>
    set({
      summarize: numbers.map(nameOf),
      select: undefined,
      ...(!numbers.length && { by: undefined, spread: undefined }),
    });
  const summary = [
    checkList(
      "shape-by",
      "One row for each",
      "Rows that agree in these columns are repeats. By default all rows are.",
      choicesOf(whole),
      numbersOf(options.by),
      (numbers) => set({ by: numbers.map(nameOf), select: undefined }),
    ),
    field(
      "Spread",
      select(
        "shape-spread",
        [
          ["", "Standard deviation (default)"],
          ["sem", "Standard error of the mean"],
        ],
        options.spread === "sem" ? "sem" : "",
        (spread) => set({ spread: spread || undefined }),
      ),
      "What stands after the ±.",
    ),
  ];

  const [[best, wanted = "max"] = [], ...otherBests] = Object.entries(options.best ?? {});
  const setBest = (name: string | undefined, end: string): void =>
    set({ best: Object.fromEntries([...(name ? [[name, end]] : []), ...otherBests]) });
  const [[starred, p] = [], ...otherStars] = Object.entries(options.stars ?? {});
  const likelyP = numeric.find(({ name }) => /^pr?\b|^p.?val/i.test(name)) ?? numeric.at(-1);
  const setStars = (name: string | undefined, from: unknown): void =>
    set({ stars: Object.fromEntries([...(name && from ? [[name, from]] : []), ...otherStars]) });
  const [note = "", ...otherNotes] = [options.notes ?? []].flat();

  return [
    field(
      "Style",
      select("shape-style", STYLES, options.style ?? "", (style) => set({ style: style || undefined })),
      "How numbers look. Paper suits most journals.",
    ),
    checkList(
      "shape-summarize",
      "Average the repeats in",
      "Gives mean ± spread. By default nothing is averaged.",
      choicesOf(numeric),
      numbersOf(options.summarize),
      summarize,
    ),
    ...(summarizing ? summary : []),
    field(
      "One column for each",
      pick("pivot", "No pivot", whole, options.pivot, (pivot) =>
        set({ pivot, ...(!pivot && !summarizing && { by: undefined }) }),
      ),
      "Sets the values of this column side by side.",
    ),
    field(
      "Best in bold",
      pick("best", "None", numeric, best, (name) => setBest(name, wanted)),
      "All that show the best value are bold.",
    ),
    ...(best
      ? [
          field(
            "Best is",
            select(
              "shape-best-end",
              [
                ["max", "The highest (default)"],
                ["min", "The lowest"],
              ],
              wanted,
              (end) => setBest(best, end),
            ),
            "Choose the lowest for errors and costs.",
          ),
        ]
      : []),
    field(
      "Stars on",
      pick("stars", "None", numeric, starred, (name) => setStars(name, p ?? (likelyP && editor.nameOf(likelyP)))),
      "*, ** and *** for p below 0.05, 0.01 and 0.001.",
    ),
    ...(starred
      ? [
          field(
            "p-values in",
            pick("p", "None", numeric, p, (name) => setStars(starred, name)),
            "That column leaves the table.",
          ),
        ]
      : []),
    field("Uncertainty below", flag("stack"), "In brackets, as in a regression table. Off by default."),
    field("Caption", text("caption", "none"), "Makes the table a float or figure."),
    field("Label", text("label", "none"), "Its name for references, such as tab:fits."),
    field(
      "Note",
      textBox("shape-note", note, "none", (typed) => set({ notes: [...(typed ? [typed] : []), ...otherNotes] })),
      "A line under the table.",
    ),
    field("Maths in $…$", flag("math"), "Sets $T_c$ in headings, cells and the caption as maths. Off by default."),
  ];
}
