import type { Cell } from "./cell.js";

const BLOCK = 256;

/** Cells of text as one string, and where each ends in it. */
interface Packed {
  readonly text: string;
  readonly ends: Uint32Array;
}

function pack(cells: readonly Cell[]): Packed | readonly Cell[] {
  if (!cells.every((cell) => typeof cell === "string")) return cells;
  const ends = new Uint32Array(BLOCK);
  for (const [index, { length }] of cells.entries()) ends[index] = (ends[index - 1] ?? 0) + length;
  return { text: cells.join(""), ends };
}

/** The cells of one column. They are packed in blocks, since a short string costs twice its length to keep. */
export class CellList {
  length = 0;
  private readonly blocks: (Packed | readonly Cell[])[] = [];
  private open: Cell[] = [];

  /** It starts with `empty` empty cells. */
  constructor(empty: number) {
    while (this.length < empty) this.push("");
  }

  push(cell: Cell): void {
    this.length++;
    if (this.open.push(cell) < BLOCK) return;
    this.blocks.push(pack(this.open));
    this.open = [];
  }

  at(row: number): Cell {
    const block = this.blocks[Math.floor(row / BLOCK)] ?? this.open;
    const index = row % BLOCK;
    return "ends" in block ? block.text.slice(index ? block.ends[index - 1] : 0, block.ends[index]) : block[index];
  }

  *[Symbol.iterator](): Generator<Cell> {
    for (let row = 0; row < this.length; row++) yield this.at(row);
  }
}
