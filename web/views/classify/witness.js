// An unsortable α inside a sortable β, with both runs side by side.

import { html } from "lit-html";
import { machineArgs } from "../../link.js";
import { runLink } from "../../parts/letters.js";
import { answered } from "../../parts/status.js";
import { player } from "../../player/player.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("./types.d.ts").Witness} Witness
 */

/**
 * @param {Context} context
 * @param {Witness} witness
 */
export const witnessLine = (context, { alpha, beta }) => html`
  <p class="classify-pair">
    <span><var>α</var> = ${runLink(context, alpha)} is not sorted,</span>
    <span>yet it lies, ringed, inside <var>β</var> = ${runLink(context, beta)}</span>
    <span>which is sorted.</span>
  </p>`;

/**
 * @param {Context} context
 * @param {Witness} witness
 */
export const witnessRuns = (context, { alpha, beta }) => html`
  <div class="columns classify-runs">
    ${Object.entries({ α: alpha, β: beta }).map(([name, word]) => {
      const answer = context.ask(
        "run.show",
        { ...machineArgs(context.state), pi: word.text },
        name,
      );
      return html`<div role="group" aria-label="The run of ${name}">
        <h3><var>${name}</var> = ${runLink(context, word)}</h3>
        ${answered(answer, (run) => player(run, { compact: true, figures: ["machine", "verdict"] }))}
      </div>`;
    })}
  </div>`;
