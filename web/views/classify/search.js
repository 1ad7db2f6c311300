// The bounded search: for any machine, and never more than a check up to a length.

import { html, nothing } from "lit-html";
import { machineArgs } from "../../link.js";
import { runLink } from "../../parts/letters.js";
import { status } from "../../parts/status.js";
import { reachFields } from "./choices.js";
import { classified } from "./theorems.js";
import { witnessLine, witnessRuns } from "./witness.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("./types.d.ts").Check} Check
 */

/**
 * @param {Context} context
 * @param {Check} check
 */
function minimalWords(context, { minimal }) {
  if (minimal.length === 0) return html`<p>Every word so far is sorted.</p>`;
  return html`<h3>Minimal unsortable words</h3>
    <p class="muted">Each is not sorted, though every shorter pattern in it is.</p>
    <dl class="classify-minimal" data-testid="minimal">
      ${minimal.map(
        ({ length, count, words }) => html`
          <dt>${count.toLocaleString("en")} of length ${length}</dt>
          <dd>
            ${words.map((word) => html`${runLink(context, word)} `)}
            ${count > words.length ? html`<span class="muted">and ${(count - words.length).toLocaleString("en")} more, which <code>check_class</code> lists in Python</span>` : nothing}
          </dd>`,
      )}
    </dl>`;
}

/**
 * @param {Context} context
 * @param {Check} check
 * @param {import("./types.d.ts").Witness | null | undefined} above the theorem's witness
 */
const findings = (context, check, above) => html`
  <p data-testid="checked" role="status">
    <strong>Checked to length ${check.length}:</strong>
    ${
      check.witness
        ? "a sortable word contains an unsortable one, so this is not a class."
        : "no sortable word contains an unsortable one. Longer words were not tried."
    }
    ${!check.witness && context.state.over === "cayley" && above && above.beta.letters.length > check.length ? "The β above is one of them." : nothing}
  </p>
  ${check.witness ? witnessLine(context, check.witness) : nothing} ${minimalWords(context, check)}`;

/** @param {Context} context */
export function search(context) {
  const { state, ask } = context;
  const theory = classified(context);
  if (theory.error) return nothing;
  /** @type {import("../../answers.js").Answer<Check>} */
  const answer = ask("classify.search", {
    ...machineArgs(state),
    length: state.length,
    over: state.over,
  });
  /** @type {Check | undefined} */
  const check = answer.value ?? answer.found.at(-1);
  const above = theory.latest?.sigma?.witness;
  return html`<section class="card classify-card" aria-labelledby="classify-search">
      <div class="classify-heading">
        <h2 id="classify-search">Try every word</h2>
        <div class="fields">${reachFields(context, "Up to length")}</div>
      </div>
      <div class="answer">${status(answer)}</div>
      ${check ? findings(context, check, above) : nothing}
    </section>
    ${check?.witness && theory.value && !above ? witnessRuns(context, check.witness) : nothing}`;
}
