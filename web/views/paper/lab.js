// A stop's live figure: its fields, and the figures that several stops share.

import { html, nothing } from "lit-html";
import { SHARED } from "../../link.js";
import { textField } from "../../parts/controls.js";
import { answered } from "../../parts/status.js";
import { figure } from "../../player/figure.js";
import { player } from "../../player/player.js";
import { onward } from "./prose.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("../../answers.js").Answer} Answer
 */

/** The value of an input that the visitor has not edited: each stop then shows its own example. */
export const EXAMPLE = "example";

/** The tour's fields, by the names that Python knows them by. */
const FIELD_OF = /** @type {Record<string, string>} */ ({
  pi: "word",
  sigma: "pattern",
  basis: "pattern",
  terms: "terms",
});

/**
 * Ask for a figure. What is wrong with its input is shown beside the field, by `inputs`.
 * @param {Context} context
 * @param {string} name
 * @param {import("../../link.js").State} args
 */
export function drawn({ ask, problems }, name, args) {
  const answer = ask(`paper.${name}`, args);
  const field = FIELD_OF[answer.field ?? ""];
  if (field && answer.error) {
    problems[field] ??= answer.error.message;
    answer.reported = true;
  }
  return answer;
}

/** @param {import("../../parts/types.d.ts").Reading | null | undefined} read */
const note = (read) =>
  read && [read.reading, read.notes.map((text) => html` <span class="remark">${text}</span>`)];

/**
 * The stop's fields. Ask for its figures first, so that their complaints are known.
 * @param {Context} context
 * @param {{word?: boolean, pattern?: unknown}} wanted whether to have a word, and the pattern's label
 */
export function inputs(context, { word = true, pattern }) {
  const { state, problems, ask, href } = context;
  /** @type {import("../../parts/types.d.ts").Inputs | undefined} */
  const read = ask("inputs.read", { pi: state.word, sigma: state.pattern }).latest;
  // The word that the visitor chose in another view is offered here, and never forced.
  const chosen = SHARED.some(({ name, initial }) => name === "pi" && state.pi !== initial);
  const own = word && chosen && state.pi !== state.word;
  return html`<div class="fields paper-fields" role="group" aria-label="The figure’s input">
    ${word ? textField(context, "word", html`Word <var>π</var> <small>type your own</small>`, { error: problems.word, note: note(read?.pi) }) : nothing}
    ${pattern ? textField(context, "pattern", pattern, { error: problems.pattern, note: note(read?.sigma) }) : nothing}
    ${own ? html`<a data-stay class="button" href=${href({ word: state.pi })}>Use my last word</a>` : nothing}
  </div>`;
}

export const SIGMA = html`Pattern <var>σ</var>`;

/**
 * The stop's word through a machine, to play.
 * @param {Context} context
 * @param {{sigma: string, machine: string}} machine
 * @param {string[]} figures
 * @param {boolean} [finished] whether to show the end of the run first
 */
export function played(context, machine, figures, finished = false) {
  const args = { pi: context.state.word, ...machine };
  const link = html`<p class="muted">${onward(context, args, "Open this in the Run view")}</p>`;
  const shown = answered(drawn(context, "run", args), (run) =>
    player(run, { figures, step: finished ? run.sentences.length - 1 : 0 }),
  );
  return [shown, link];
}

/**
 * The plot of the stop's word, with an occurrence of a pattern.
 * @param {Context} context
 * @param {string} basis
 */
export function found(context, basis) {
  const args = { pi: context.state.word, basis };
  return answered(
    drawn(context, "find", args),
    ({ scene, headline, sentence }) => html`<figure class="card paper-plot">
      ${figure(scene)}
      <figcaption>
        <p role="status"><strong>${headline}</strong> ${sentence}</p>
        <p class="muted">${onward(context, { view: "patterns", ...args }, "Explore it in the Patterns view")}</p>
      </figcaption>
    </figure>`,
  );
}

/**
 * A tick or a cross, with the words that say the same.
 * @param {boolean} good
 * @param {unknown} text
 */
export const judged = (good, text) =>
  html`<span class="paper-outcome ${good ? "good" : "bad"}">${text}</span>`;

/**
 * A table that scrolls sideways where it must.
 * @param {string} caption
 * @param {unknown[]} headings
 * @param {unknown[][]} rows the first cell heads its row
 */
export const table = (caption, headings, rows) => html`
  <div class="card scroll paper-table" role="group" aria-label=${caption} tabindex="0">
    <table>
      <caption>${caption}</caption>
      <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>
        ${rows.map(
          ([first, ...rest]) =>
            html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>`,
        )}
      </tbody>
    </table>
  </div>`;
