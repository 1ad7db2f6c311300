// Several sequences in one table and on one chart; and one sequence, split by distinct values.

import { html, nothing } from "lit-html";
import { tabs, textField } from "../../parts/controls.js";
import { status } from "../../parts/status.js";
import { figure } from "../../player/figure.js";
import { csvButton, method, shown, takeAway } from "./tables.js";
import { counted } from "./work.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("./types.d.ts").Columns} Columns
 * @typedef {import("./types.d.ts").Sequence} Sequence
 */

/** @type {import("../../link.js").Parameter} */
export const CHART = {
  name: "chart",
  initial: "counts",
  choices: { counts: "Counts", ratios: "Ratios" },
};

const EXAMPLES = {
  "σ of length 2": "11; 12; 21; all",
  "of length 3": "123; 132; 213; 231; 312; 321",
  "pop-stacks": "hare; tortoise; 21-stack",
};

/**
 * @param {Context} context
 * @param {Columns | undefined} wanted
 */
export function compareField(context, wanted) {
  const { state, set, href } = context;
  const own = wanted?.columns[0]?.typed ?? "";
  const names = state.compare.split(";").flatMap((name) => name.trim() || []);
  const fresh = own !== "" && !names.includes(own);
  const keep = () => fresh && set({ compare: [...names, own].join("; ") });
  const note = html`As in <span class="count-sample">132; 21-stack (3 passes); hare; avoiding 231</span>. Try
    ${Object.entries(EXAMPLES).map(
      ([text, compare], i) =>
        html`${i ? ", " : ""}<a data-stay href=${href({ compare })}>${text}</a>`,
    )}.`;
  return html`
    ${textField(context, "compare", "Compare with", { error: wanted?.problems.compare, note })}
    <button type="button" class="count-keep" aria-disabled=${!fresh} @click=${keep}>
      Add this machine
    </button>`;
}

/**
 * @param {Context} context
 * @param {Sequence[]} sequences
 */
function chart(context, sequences) {
  const curves = sequences.flatMap(({ name, terms }, i) => [
    [`name${i}`, name],
    [`logs${i}`, terms.map(({ log }) => log).join(",")],
  ]);
  /** @type {import("../../answers.js").Answer<import("../../parts/types.d.ts").Scene>} */
  const answer = context.ask("count.chart", {
    ratios: context.state.chart === "ratios" ? "1" : "",
    ...Object.fromEntries(curves),
  });
  return html`<section class="card column count-chart" aria-busy=${answer.pending}>
    <div class="row count-heading">
      <h2>Growth</h2>
      ${tabs(context, CHART, "Chart")}
    </div>
    ${answer.error ? status(answer) : answer.latest ? figure(answer.latest) : nothing}
  </section>`;
}

/**
 * @param {Context} context
 * @param {Columns} wanted
 * @param {string} family
 */
export function totals(context, wanted, family) {
  const { sequences, progress } = counted(context, wanted, "totals");
  const length = Math.max(...sequences.map(({ terms }) => terms.length));
  const table = {
    caption: `${family} sorted`,
    heads: sequences.map(({ name }) => name),
    rows: Array.from({ length }, (_, i) => sequences.map(({ terms }) => terms[i]?.total)),
  };
  const derived = sequences.filter(({ standing }) => standing === "derived");
  return html`
    <div class="columns count-results ${sequences.length > 4 ? "count-many" : ""}">
      <section class="card column">
        <div class="row count-heading">
          <h2>${table.caption}</h2>
          ${csvButton(table, "counts")}
        </div>
        ${shown(context, table)} ${progress}
        ${derived.map(({ name, remark }) => html`<p class="muted">${name}: by a formula ${remark}.</p>`)}
      </section>
      ${chart(context, sequences)}
    </div>
    <div class="columns">
      ${sequences.map(
        (sequence) => html`<section class="card column count-method">
          <h3>${sequence.name}</h3>
          ${method(sequence)} ${takeAway(sequence, family)}
        </section>`,
      )}
    </div>`;
}

/**
 * @param {Context} context
 * @param {Columns} wanted
 * @param {string} family
 */
export function byValues(context, wanted, family) {
  const { sequences, progress } = counted(context, wanted, "values");
  const [sequence] = sequences;
  const { name, terms } = sequence;
  const table = {
    caption: `${family} that the ${name} sorts`,
    heads: ["total", ...terms.map((_, k) => `${k + 1} value${k ? "s" : ""}`)],
    rows: terms.map(({ total, split }) => [total, ...terms.map((_, k) => split[k])]),
  };
  return html`<section class="card column">
    <div class="row count-heading">
      <h2>${table.caption}</h2>
      ${csvButton(table, "counts-by-values")}
    </div>
    <p class="muted">
      Split by the number of distinct values: 2131 has three. The last of each row counts the
      permutations.
    </p>
    ${shown(context, table)} ${progress} ${method(sequence)}
  </section>`;
}
