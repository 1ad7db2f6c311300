// What `bridge/count.py` sends.

import type { Answer } from "../../answers.js";

export interface Column {
  name: string;
  /** Its name as the `compare` field reads it. */
  typed: string;
  args: Record<string, string>;
  instant: boolean;
  method: string;
  standing: "paper" | "cited" | "derived" | "search";
  remark: string;
  detail: string;
}

export interface Columns {
  columns: Column[];
  n: number;
  over: string;
  problems: Record<string, string>;
}

export interface Term {
  total: string;
  log: string;
  /** By the number of distinct values, from 1. */
  split: string[];
}

/** A column with its terms so far, from length 1, and the work that is finding the rest. */
export interface Sequence extends Column {
  terms: Term[];
  answer?: Answer<boolean>;
}

export interface Page {
  /** Null if the time ran out. */
  words: string[] | null;
  first: number;
  more: boolean;
}
