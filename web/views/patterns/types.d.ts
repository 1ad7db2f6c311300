// What `bridge/patterns.py` sends.

import type { Scene, WordData } from "../../parts/types.d.ts";

export interface Cell {
  column: number;
  row: number;
  shaded: boolean;
  label: string;
  /** Left, top, width and height, as percentages of the figure. */
  box: number[];
}

export interface Basis {
  names: string[];
  notes: string[];
  /** The rest is about this pattern, counted from 1. */
  chosen: number;
  word: string;
  written: string | null;
  classical: string | null;
  /** The lit letter of each is the barred one. */
  barred: WordData[];
  scene: Scene;
  /** From the top down. */
  rows: Cell[][];
}

export interface Occurrence {
  places: string;
  letters: string;
  spoiled: boolean;
}

export interface Listed {
  allCounted: boolean;
  allSpoiled: boolean;
}

export interface Plot {
  scene: Scene;
  word: WordData;
  sentence: string;
}
