export type { Note } from "./notes.js";
export type { ColumnOptions, Pairing, TableOptions } from "./options.js";
export { table } from "./table.js";
