import type { Note, TableOptions } from "measurand/table";
import { fail } from "../src/base/error.js";
import { readDelimited } from "../src/files/delimited.js";
import { detectEncoding } from "../src/files/encoding.js";
import { OPTIONS } from "../src/options/definitions.js";
import { unset } from "../src/options/kinds.js";
import { TABLE_OPTIONS, toSettings } from "../src/table/settings.js";
import { tableFrom } from "../src/table/table.js";
import { byId, element, refusalOf } from "./dom.js";
import { callSource } from "./recipes.js";
import { sourceCard } from "./sources.js";
import type { OnChange, Tab } from "./tab.js";

/** The page formats the whole table at each key press. */
const MAX_SIZE = 500_000;
const TOO_LARGE = `The playground takes up to ${MAX_SIZE / 1000} kB. For more, use the command "measurand table".`;
const NOTES_SHOWN = 100;

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decode(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes, isUtf8);
  if (encoding.startsWith("utf-32")) fail("input", "Browsers cannot read UTF-32. Save the file as UTF-8.");
  return new TextDecoder(encoding).decode(bytes);
}

function acceptFiles(onChange: OnChange): void {
  const picker = byId("table-file", HTMLInputElement);
  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    const bytes = file.size > MAX_SIZE ? undefined : new Uint8Array(await file.arrayBuffer());
    const refusal = refusalOf(() => onChange({ input: decode(bytes ?? fail("limit", TOO_LARGE)) }));
    if (refusal) byId("table-error", HTMLElement).textContent = `${file.name} was not opened. ${refusal}`;
    picker.value = "";
  };
  picker.addEventListener("change", () => open(picker.files?.[0]));
  const panel = byId("table", HTMLElement);
  panel.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  panel.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}

const write = (input: string, options: TableOptions): string =>
  tableFrom((builder) => readDelimited(input, builder, { spaced: true }), options);

/** A template is markup, and may have come in a link from anyone. */
const hasOwnMarkup = ({ template, columns = {} }: TableOptions): boolean =>
  Boolean(template) || Object.values(columns).some((each) => typeof each === "object" && each?.template);

export function tableTab(onChange: OnChange): Tab {
  const [notes, preview, results] = ["table-notes", "table-preview", "table-results"].map((id) =>
    byId(id, HTMLElement),
  );
  acceptFiles(onChange);
  return {
    name: "table",
    field: byId("table-input", HTMLTextAreaElement),
    // The default of `sigFigs` depends on the column, so its control shows none.
    rows: { ...TABLE_OPTIONS, ...OPTIONS, sigFigs: unset(OPTIONS.sigFigs) },
    openGroups: ["Common", "Table"],
    clear: () => {
      for (const each of [notes, preview, results]) each.replaceChildren();
    },
    render: (input, options: TableOptions) => {
      if (input.length > MAX_SIZE) fail("limit", TOO_LARGE);
      const told: Note[] = [];
      const source = write(input, { onNote: (note) => told.push(note), ...options });
      notes.append(...told.slice(0, NOTES_SHOWN).map(({ kind, message }) => element("li", { class: kind }, message)));
      if (told.length > NOTES_SHOWN)
        notes.append(element("li", {}, `${told.length - NOTES_SHOWN} more are not shown.`));
      const shown = { ...options, output: undefined, standalone: false };
      if (hasOwnMarkup(options)) preview.append(element("pre", {}, write(input, { ...shown, to: "text" })));
      else preview.innerHTML = write(input, { ...shown, to: "html" });
      results.append(
        sourceCard("The finished table", [
          [toSettings(options).to, source],
          ["TypeScript", callSource("table", "measurand/table", "rows", options)],
        ]),
      );
    },
  };
}
