// What `bridge/classify.py` sends.

import type { WordData } from "../../parts/types.d.ts";

export interface Witness {
  alpha: WordData;
  /** With α lit. */
  beta: WordData;
}

export interface Known {
  /** The classical patterns of the basis. */
  words: WordData[];
  basis: string;
  isClass: boolean;
  result: string;
}

export interface Sigma {
  word: WordData;
  hat: WordData;
  reverse: WordData;
  hatReverse: WordData;
  isClass: boolean;
  reason: string;
  result: string;
  witness: Witness | null;
}

export interface Operator {
  sigma: string;
  /** Empty if the stack is bijective. */
  collision: WordData[];
  output: WordData;
}

export interface Classified {
  name: string;
  known: Known | null;
  sigma: Sigma | null;
  stack: Operator | null;
  other: { sigma: string; isClass: boolean } | null;
}

export interface Check {
  length: number;
  witness: Witness | null;
  minimal: { length: number; count: number; words: string[] }[];
}

export interface Row {
  sigma: string;
  hat: string;
  isClass: boolean;
  /** The basis, or else α and β. */
  words: string[];
  bijective: boolean;
}
