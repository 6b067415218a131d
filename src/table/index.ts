export type { Note } from "./notes.js";
export type { ColumnOptions, Pairing, TableOptions } from "./settings.js";
export { table } from "./table.js";
