// A result of the paper, with a button that tries it against simulation.

import { html, nothing } from "lit-html";
import { inputOf } from "../../parts/controls.js";
import { status } from "../../parts/status.js";
import { onward, typeset } from "./prose.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {{number: string, text: string, standing: string, length: number, lengths: number[]}} Statement
 * @typedef {{holds: boolean, summary: string, run: import("../../link.js").State | null}} Report
 */

/**
 * @param {Context} context
 * @param {Report} report
 */
const outcome = (context, { holds, summary, run }) => html`
  <p class="paper-outcome ${holds ? "good" : "bad"}">
    ${summary} ${run ? onward(context, run, "Watch it run") : nothing}
  </p>`;

/**
 * The check lives outside the link, so that no link can start it.
 * @param {Context} context
 * @param {string} name
 * @param {Statement} statement
 */
function check(context, name, { number, length, lengths }) {
  const { memory, ask, redraw } = context;
  memory.checks[name] ??= { length: String(length), presses: 0 };
  const mine = memory.checks[name];
  const args = { statement: name, length: mine.length, press: String(mine.presses) };
  const answer = mine.presses > 0 ? ask("paper.check", args, name) : undefined;
  /** @param {object} changes */
  const change = (changes) => {
    Object.assign(mine, changes);
    redraw();
  };
  /** @param {Event} event */
  const chosen = (event) => change({ length: inputOf(event).value, presses: 0 });
  return html`<div class="paper-check">
    <div class="row">
      <button type="button" aria-label="Check ${number}" @click=${() => change({ presses: mine.presses + 1 })}>
        Check
      </button>
      <label class="row">
        up to length
        <select @change=${chosen}>
          ${lengths.map((n) => html`<option ?selected=${String(n) === mine.length}>${n}</option>`)}
        </select>
      </label>
    </div>
    ${answer ? status(answer) : nothing}
    <div role="status">${answer?.value ? outcome(context, answer.value) : nothing}</div>
  </div>`;
}

/**
 * @param {Context} context
 * @param {string} name
 * @returns {Statement | undefined}
 */
const statementOf = ({ ask }, name) => ask("paper.statements", {}).value?.[name];

/**
 * @param {Context} context
 * @param {string} name
 */
export function result(context, name) {
  const statement = statementOf(context, name);
  if (!statement) return nothing;
  const { number, text, standing } = statement;
  return html`<div class="paper-result" role="group" aria-label=${number} data-statement=${name}>
    <p class="paper-number"><strong>${number}</strong> <small>${standing}</small></p>
    <p>${typeset(text)}</p>
    ${check(context, name, statement)}
  </div>`;
}

/**
 * A note on a slip of the paper. Given a name, the slip can be checked as it was printed.
 * @param {Context} context
 * @param {unknown} note
 * @param {string} [name]
 */
export const slip = (context, note, name) => html`<details class="paper-slip">
  <summary>A note for readers of the paper</summary>
  ${note} ${name ? result(context, name) : nothing}
</details>`;
