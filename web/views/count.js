// How many words a machine sorts, and which.

import { html, nothing } from "lit-html";
import { machineArgs, OVER } from "../link.js";
import { choiceField, tabs, textField } from "../parts/controls.js";
import { status } from "../parts/status.js";
import { byValues, CHART, compareField, totals } from "./count/totals.js";
import { words } from "./count/words.js";

const TAB = {
  name: "tab",
  initial: "totals",
  choices: {
    totals: "Totals",
    values: "By distinct values",
    sortable: "Sortable words",
    unsortable: "Unsortable words",
  },
};

const PANELS = { totals, values: byValues, sortable: words, unsortable: words };

/** @param {import("../stage.js").Context} context */
function render(context) {
  const { state, ask } = context;
  const tab = /** @type {keyof typeof PANELS} */ (state.tab || TAB.initial);
  const { length, over } = state;
  const compare = tab === "totals" ? state.compare : "";
  /** @type {import("../answers.js").Answer<import("./count/types.d.ts").Columns>} */
  const answer = ask("count.columns", { ...machineArgs(state), length, over, tab, compare });
  // Until Python has read the new text, the last reading stays if it was for the same panel.
  if (answer.value) context.memory.tab = tab;
  const wanted = !answer.error && context.memory.tab === tab ? answer.latest : undefined;
  const problems = wanted?.problems ?? {};
  const family = OVER.choices[wanted?.over === "permutations" ? "permutations" : "cayley"];
  const note = over === "permutations" ? "No value repeats." : "Repeats, but no gaps.";
  const label = PANELS[tab] === words ? "Length" : "Up to length";
  return html`
    ${tabs(context, TAB, "What to show")}
    <div class="fields count-fields">
      ${choiceField(context, OVER, "Words", { error: problems.over, note })}
      ${textField(context, "length", label, { error: problems.length, numeric: true })}
      ${tab === "totals" ? compareField(context, wanted) : nothing}
    </div>
    ${status(answer)}
    <div class="column ${answer.pending ? "stale" : ""}">
      ${wanted?.columns.length ? PANELS[tab](context, wanted, family) : nothing}
    </div>`;
}

/** @type {import("../stage.js").View} */
export const count = {
  name: "count",
  title: "Count",
  fields: ["sigma", "machine"],
  parameters: [
    TAB,
    OVER,
    { name: "length", initial: "8" },
    { name: "compare", initial: "" },
    CHART,
    { name: "page", initial: "1" },
  ],
  resets: ["page"],
  render,
};
