// How many words a machine sorts, and which.

import { html, nothing } from "lit-html";
import { machineArgs } from "../link.js";
import { choiceField, tabs, textField } from "../parts/controls.js";
import { problem, status } from "../parts/status.js";
import { byValues, CHART, compareField, totals } from "./count/totals.js";
import { words } from "./count/words.js";

const OVER = {
  name: "over",
  initial: "cayley",
  choices: { cayley: "Cayley permutations", permutations: "Permutations" },
};

const SHOW = {
  name: "show",
  initial: "totals",
  choices: {
    totals: "Totals",
    values: "By distinct values",
    sortable: "Sortable words",
    unsortable: "Unsortable words",
  },
};

const PANELS = { totals, values: byValues, sortable: words, unsortable: words };

/** @param {import("../stage.js").Context} outer */
function render(outer) {
  const { state, ask } = outer;
  // Another list starts at its first page.
  const context = {
    ...outer,
    /** @type {typeof outer.set} */
    set: (changes, options) => outer.set({ page: "1", ...changes }, options),
    /** @type {typeof outer.href} */
    href: (changes) => outer.href(changes.view ? changes : { page: "1", ...changes }),
  };
  const show = /** @type {keyof typeof PANELS} */ (state.show.trim() || SHOW.initial);
  const { n, over } = state;
  const compare = show === "totals" ? state.compare : "";
  /** @type {import("../answers.js").Answer<import("./count/types.d.ts").Columns>} */
  const answer = ask("count.columns", { ...machineArgs(state), n, over, show, compare });
  // Until Python has read the new text, the last reading stays if it was for the same panel.
  if (answer.value) outer.memory.show = show;
  const wanted = !answer.error && outer.memory.show === show ? answer.latest : undefined;
  const problems = wanted?.problems ?? {};
  const family = OVER.choices[wanted?.over === "permutations" ? "permutations" : "cayley"];
  const note = over === "permutations" ? "No value repeats." : "Repeats, but no gaps.";
  const label = PANELS[show] === words ? "Length" : "Up to length";
  return html`
    ${tabs(context, SHOW, "What to show")}
    <div class="fields count-fields">
      ${choiceField(context, OVER, "Words", { error: problems.over, note })}
      ${textField(context, "n", label, { error: problems.n, numeric: true })}
      ${show === "totals" ? compareField(context, wanted) : nothing}
    </div>
    ${problem(problems.show)} ${status(answer)}
    <div class="column ${answer.pending ? "stale" : ""}">
      ${wanted?.columns.length ? PANELS[show](context, wanted, family) : nothing}
    </div>`;
}

/** @type {import("../stage.js").View} */
export const count = {
  name: "count",
  title: "Count",
  fields: ["sigma", "machine"],
  parameters: [
    SHOW,
    OVER,
    { name: "n", initial: "8" },
    { name: "compare", initial: "" },
    CHART,
    { name: "page", initial: "1" },
  ],
  resets: ["page"],
  render,
};
