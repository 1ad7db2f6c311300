// The first screen: one word through one machine.

import examples from "generated:examples";
import { html, nothing } from "lit-html";
import { MACHINE, runArgs } from "../link.js";
import { problem, status } from "../parts/status.js";
import { FIGURES, player } from "../player/player.js";

/**
 * @typedef {import("../stage.js").Context} Context
 * @typedef {{state: import("../link.js").State, title: string, remark: string}} Example
 */

/**
 * The player for the state's word, machine and step.
 * @param {Context} context
 * @param {import("../player/player.js").PlayerOptions} [options]
 */
export function linkedRun({ ask, state, set }, options = {}) {
  /** @type {import("../answers.js").Answer<import("../parts/types.d.ts").RunData>} */
  const answer = ask("run.show", runArgs(state));
  const { pending } = answer;
  /** @type {import("../parts/types.d.ts").RunData | undefined} a long run comes in two parts */
  const value = answer.value ?? answer.found[0];
  const latest = value ?? answer.earlier;
  const step = /^\d*$/.test(state.step) ? Number(state.step) : Number.NaN;
  const last = value ? value.sentences.length - 1 : Number.POSITIVE_INFINITY;
  const fault = Number.isNaN(step) ? "is not a whole number" : `is past the last, ${last}`;
  const figures = options.figures ?? FIGURES;
  return html`<div class="answer">
    ${status(answer)}
    ${problem(step <= last ? "" : `The link’s step, “${state.step.slice(0, 20)}”, ${fault}.`)}
    <div class=${value ? "" : "stale"} ?inert=${!value && !pending}>
      ${
        latest
          ? player(latest, {
              ...options,
              step: step || 0,
              onStep: (to) => set({ step: String(to) }, { replace: true }),
              // An old picture may stay while the text is being mended, but never an old verdict.
              figures: value || pending ? figures : figures.filter((name) => name !== "verdict"),
            })
          : nothing
      }
    </div>
  </div>`;
}

/** @param {Context} context */
function wholeMachine({ state, href }) {
  if (state.machine !== "stack") return nothing;
  return html`<p class="muted">
    This is one stack. <a href=${href({ machine: "sigma" })}>Add a 21-stack after it</a> for the
    whole σ-machine.
  </p>`;
}

/** @param {Context} context */
const gallery = ({ href }) => html`
  <section class="gallery" aria-labelledby="gallery">
    <h2 id="gallery">Examples to try</h2>
    <ul>
      ${
        /** @type {Example[]} */ (examples).map(
          ({ state, title, remark }) => html`<li>
          <a class="card" href=${href({ ...state, consecutive: "", passes: "1" })}>
            <strong>${title}</strong>
            <span class="math">${state.pi}</span>
            <small>${MACHINE.choices?.[state.machine].replace("σ", state.sigma)}</small>
            <span>${remark}</span>
          </a>
        </li>`,
        )
      }
    </ul>
  </section>`;

/** @type {import("../stage.js").View} */
export const run = {
  name: "run",
  title: "Run",
  fields: ["pi", "sigma", "machine"],
  parameters: [{ name: "step", initial: "0" }],
  resets: ["step"],
  render: (context) => html`
    <p class="lead">
      A stack takes the next letter unless that would make a forbidden <dfn>pattern</dfn>: letters
      that compare as the pattern’s do, as 5 3 makes 21. Then it <dfn>pops</dfn> its top letter
      instead. Will the word come out in order?
    </p>
    ${linkedRun(context, { main: true, aside: wholeMachine(context) })} ${gallery(context)}`,
};
