import { byId } from "./dom.js";
import { numberTab } from "./number-tab.js";
import { START } from "./presets.js";
import { fromFragment, MAX_LINKED_INPUT, type State, TAB_NAMES, type TabName, toFragment } from "./state.js";
import { mount, type OnChange } from "./tab.js";
import { tableTab } from "./table-tab.js";

const note = byId("link-note", HTMLElement);
let state = START;
let saving: number | undefined;

function show(): void {
  for (const name of TAB_NAMES) {
    const selected = name === state.tab;
    const tab = byId(`${name}-tab`, HTMLElement);
    tab.setAttribute("aria-selected", String(selected));
    tab.tabIndex = selected ? 0 : -1;
    byId(name, HTMLElement).hidden = !selected;
  }
  shows[state.tab](state[state.tab]);
}

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  note.textContent =
    state[state.tab].input.length > MAX_LINKED_INPUT ? "This input is too long to be kept in the link." : "";
  show();
  // Browsers refuse to change the URL many times a second.
  clearTimeout(saving);
  saving = window.setTimeout(() => history.replaceState(null, "", toFragment(state)), 200);
}

function load(): void {
  clearTimeout(saving);
  const linked = fromFragment(location.hash, START);
  note.textContent = linked ? "" : "This link is damaged, or was made by a later version of the playground.";
  state = linked ?? START;
  show();
}

function changeOf(name: TabName): OnChange {
  return (change) => update({ [name]: { ...state[name], ...change } });
}

const shows = {
  number: mount(numberTab(changeOf("number")), changeOf("number")),
  table: mount(tableTab(changeOf("table")), changeOf("table")),
};

for (const [index, name] of TAB_NAMES.entries()) {
  const tab = byId(`${name}-tab`, HTMLElement);
  tab.addEventListener("click", () => update({ tab: name }));
  tab.addEventListener("keydown", ({ key }) => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    update({ tab: TAB_NAMES[1 - index] });
    byId(`${state.tab}-tab`, HTMLElement).focus();
  });
}
window.addEventListener("hashchange", load);
load();
