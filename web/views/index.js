// Every view, in the order of the menu. The first is the front page.

import { classify } from "./classify.js";
import { count } from "./count.js";
import { operator } from "./operator.js";
import { paper } from "./paper.js";
import { patterns } from "./patterns.js";
import { practice } from "./practice.js";
import { run } from "./run.js";

export const VIEWS = [run, paper, practice, classify, patterns, operator, count];
