/** Cards of source text, each piece with a button that copies it. */
import { button, element } from "./dom.js";

export type Source = readonly [name: string, text: string, remark?: string];

async function copy(block: HTMLElement, pressed: HTMLButtonElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(block.textContent ?? "");
    pressed.textContent = "Copied";
  } catch {
    // The browser withholds the clipboard, so the reader is left to press the keys.
    getSelection()?.selectAllChildren(block);
    pressed.textContent = "Ctrl+C";
  }
  setTimeout(() => pressed.replaceChildren("Copy"), 1500);
}

function sourceRow([name, text, remark]: Source): HTMLElement {
  const block = element("pre", { tabindex: "0" }, text);
  const copier = button("Copy", () => copy(block, copier));
  copier.setAttribute("aria-label", `Copy ${name}`);
  copier.setAttribute("aria-live", "polite");
  const row = element(
    "div",
    { class: "source", role: "group", "aria-label": name },
    element("h3", {}, name),
    block,
    copier,
  );
  if (remark) row.append(element("small", {}, remark));
  return row;
}

export const sourceCard = (title: string, sources: readonly Source[]): HTMLElement =>
  element("div", { class: "card" }, element("h2", {}, title), ...sources.map(sourceRow));
