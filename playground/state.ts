/** The page's state, and the fragment of the URL that stores it. Links are kept for years: see docs/playground.md. */

const VERSION = "1";
/** Browsers and mail programs cut longer links. */
export const MAX_LINKED_INPUT = 20_000;

export const TAB_NAMES = ["number", "table"] as const;
export type TabName = (typeof TAB_NAMES)[number];

/** By option, what is typed in its control. An option that is not set has no entry. */
export type OptionTexts = Readonly<Record<string, string>>;

export interface TabState {
  readonly input: string;
  readonly options: OptionTexts;
}

export type State = { readonly tab: TabName } & Readonly<Record<TabName, TabState>>;

export function toFragment(state: State): string {
  const fields = new URLSearchParams({ v: VERSION, tab: state.tab });
  for (const tab of TAB_NAMES) {
    const { input, options } = state[tab];
    fields.set(tab, input.length > MAX_LINKED_INPUT ? "" : input);
    for (const [name, text] of Object.entries(options)) fields.set(`${tab}.${name}`, text);
  }
  return `#${fields}`;
}

/** Gives `undefined` for a fragment of another version. A tab that the fragment leaves out is as in `start`. */
export function fromFragment(fragment: string, start: State): State | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  if (fields.size && fields.get("v") !== VERSION) return undefined;
  const read = (tab: TabName): TabState => {
    const own = [...fields].filter(([key]) => key.startsWith(`${tab}.`));
    if (!fields.has(tab) && !own.length) return start[tab];
    const options = Object.fromEntries(own.map(([key, text]) => [key.slice(tab.length + 1), text]));
    return { input: fields.get(tab) ?? start[tab].input, options };
  };
  return { tab: fields.get("tab") === "table" ? "table" : "number", number: read("number"), table: read("table") };
}
