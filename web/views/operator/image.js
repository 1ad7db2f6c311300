// Which words of a length are outputs, and how fertile they are.

import { html, nothing } from "lit-html";
import { machineArgs, OVER } from "../../link.js";
import { choiceField } from "../../parts/controls.js";
import { runLink } from "../../parts/letters.js";
import { answered, problem } from "../../parts/status.js";
import { figure } from "../../player/figure.js";
import { lengthField } from "./common.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {object} Image
 * @property {string} name
 * @property {number} length
 * @property {string} over
 * @property {string} size
 * @property {string} total
 * @property {boolean} bijective
 * @property {Record<string, import("../../parts/types.d.ts").Scene>} charts by scale
 * @property {{fertility: string, words: string, example: string | null}[]} rows
 */

/** @type {import("../../link.js").Parameter} */
export const SCALE = {
  name: "scale",
  initial: "log",
  choices: { log: "Logarithmic", linear: "Linear" },
};

/**
 * @param {Context} context
 * @param {Image["rows"]} rows
 */
const table = (context, rows) => html`
  <div class="operator-table" tabindex="0" role="region" aria-label="Words by fertility">
    <table data-testid="distribution">
      <thead>
        <tr><th scope="col">Fertility</th><th scope="col">Words</th><th scope="col">The least of them</th></tr>
      </thead>
      <tbody>
        ${rows.map(
          ({ fertility, words, example }) => html`<tr>
            <th scope="row">${fertility}</th>
            <td>${words}</td>
            <td>
              ${
                example === null
                  ? html`<span class="muted">not outputs</span>`
                  : html`${runLink(context, example)}
                      <a
                        class="operator-aside"
                        aria-label="preimages of ${example}"
                        href=${context.href({ tab: "preimages", pi: example })}
                      >preimages</a>`
              }
            </td>
          </tr>`,
        )}
      </tbody>
    </table>
  </div>`;

/**
 * @param {Context} context
 * @param {Image} image
 */
function survey(context, { name, length, over, size, total, bijective, charts, rows }) {
  const scale = context.state.scale || SCALE.initial;
  return html`<div class="column">
    <p class="operator-headline" data-testid="image">
      The image of the ${name} holds <strong>${size}</strong> of the ${total}
      ${over === "cayley" ? "Cayley permutations" : over} of length ${length}.
      ${bijective ? "At this length it is a bijection." : nothing}
    </p>
    <div class="columns">
      ${
        Object.hasOwn(charts, scale)
          ? html`<div class="operator-chart">${figure(charts[scale])}</div>`
          : problem(`“scale” must be log or linear, not “${scale.slice(0, 20)}”.`)
      }
      ${table(context, rows)}
    </div>
  </div>`;
}

/** @param {Context} context */
export function image(context) {
  const { length, over } = context.state;
  const answer = context.ask("operator.image", { ...machineArgs(context.state), length, over });
  return html`<p class="lead">
      The <dfn>image</dfn> is the set of words that come out of the machine, and a word’s
      <dfn>fertility</dfn> is the number of inputs that give it. Here <var>π</var> plays no part.
    </p>
    <section class="card column" aria-label="Image">
      <div class="operator-fields">
        ${lengthField(context, answer)} ${choiceField(context, OVER, "Words")}
        ${choiceField(context, SCALE, "Scale")}
      </div>
      ${answered(answer, (value) => survey(context, value))}
    </section>`;
}
