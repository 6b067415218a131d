export type { ColumnDescription, Description } from "./describe/description.js";
export type { Note } from "./notes.js";
export type { ColumnOptions, Pairing, TableOptions } from "./settings.js";
export { describeTable, table, tableValues } from "./table.js";
