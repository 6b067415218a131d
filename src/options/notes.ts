/** By option name: its doc comment in the table, and the group it is shown under. The build extracts these. */
export type OptionNotes = Readonly<Record<string, { readonly group: string; readonly text: string }>>;
