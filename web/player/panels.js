// The panels of a run, other than the machine itself.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { letters } from "../parts/letters.js";
import { figure } from "./figure.js";

/**
 * @typedef {import("../parts/types.d.ts").RunData} RunData
 * @typedef {import("./playback.js").Playback} Playback
 */

/**
 * @param {RunData} run
 * @param {Playback} playback
 */
export const pathsPanel = ({ paths }, playback) => html`
  <section class="paths card" aria-label="Dyck paths">
    ${paths.map(
      ({ place, stack, scene }) => html`<figure>
        <figcaption>Dyck path of ${place} <span class="math">${stack}</span></figcaption>
        ${figure(scene, { step: playback.step, onPick: (step) => playback.go(step) })}
      </figure>`,
    )}
    <p class="legend">
      <span>Up is a push, down is a pop.</span> <span>⋯ same letter</span>
      <span>▲ valley: a pop, then a push</span> <span>○ empty stack</span>
    </p>
  </section>`;

/**
 * @param {RunData} run
 * @param {Playback} playback
 */
export const plotsPanel = ({ plots }, { step }) => html`
  <section class="plots card" aria-label="Plots: position across, value up">
    ${plots.map(
      ({
        name,
        scene,
      }) => html`<figure style="flex-basis: ${scene.width * (scene.least ?? 1) + 2}px">
        <figcaption>${name}</figcaption>
        ${figure(scene, { step })}
      </figure>`,
    )}
  </section>`;

/**
 * @param {RunData} run
 * @param {unknown} aside a remark from the view
 */
export const verdictPanel = (run, aside) => html`
  <section class="verdict card ${run.sorted ? "good" : "bad"}" aria-label="Verdict">
    ${guard([run], () => verdict(run))} ${aside}
  </section>`;

/** @param {RunData} run */
const verdict = ({ headline, findings, stages }) => html`
  <p class="stages math" tabindex=${stages[0].length > 100 ? 0 : nothing}>
    ${stages.slice(0, -1).map((word) => html`<span>${word}</span> → `)}
    <strong data-testid="output">${stages.at(-1)}</strong>
  </p>
  <div class="judgement" data-testid="verdict">
    <p class="headline" role="status">${headline}</p>
    <ul>
      ${findings.map(
        ({ text, word }) =>
          html`<li>${word.lit.length > 0 ? letters(word) : nothing}<span>${text}</span></li>`,
      )}
    </ul>
  </div>`;
