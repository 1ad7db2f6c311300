// π through the machine again and again.

import { html, nothing } from "lit-html";
import { runArgs } from "../../link.js";
import { runLink } from "../../parts/letters.js";
import { plural } from "../../parts/plural.js";
import { answered } from "../../parts/status.js";
import { pages } from "./common.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {{pass: number, word: import("../../parts/types.d.ts").WordData, sorted: boolean}} Row
 * @typedef {{name: string, tail: number, cycle: number, passes: number | null, rows: Row[]} &
 *   import("./common.js").Paging} Orbit
 */

/** @param {Orbit} orbit */
function sorting({ name, tail, cycle, passes }) {
  if (passes === 0) return html`The word is <strong>sorted already</strong>.`;
  if (passes) {
    return html`The ${name} sorts it in <strong>${plural(passes, "pass", "passes")}</strong>.`;
  }
  if (cycle) return html`The ${name} <strong>never sorts it</strong>, however often it is used.`;
  return html`The ${name} has not sorted it after ${plural(tail - 1, "pass", "passes")}.`;
}

/** @param {Orbit} orbit */
function shape({ tail, cycle }) {
  if (!cycle) {
    return `No word comes back among the first ${plural(tail, "word")}, the page’s limit at this
      length. The Python library goes on.`;
  }
  const end = cycle === 1 ? "a word that stays as it is" : `a cycle of ${plural(cycle, "word")}`;
  return tail ? `A tail of ${plural(tail, "word")} leads to ${end}.` : `It has no tail: ${end}.`;
}

/**
 * @param {Context} context
 * @param {Orbit} orbit
 */
function words(context, orbit) {
  const { tail, cycle, rows } = orbit;
  const closes = cycle > 0 && rows.at(-1)?.pass === tail + cycle - 1;
  /** @param {string} title @param {Row[]} part @param {unknown} [end] */
  const group = (title, part, end = nothing) =>
    part.length === 0
      ? nothing
      : html`<div class="operator-orbit operator-${title.toLowerCase()}" data-testid=${title.toLowerCase()}>
          <h2>${title}</h2>
          <ol class="operator-passes">
            ${part.map(
              ({ pass, word, sorted }) => html`<li>
                <small>${pass ? `pass ${pass}` : "start"}${sorted ? html`, <b>sorted</b>` : nothing}</small>
                ${runLink(context, word)}
              </li>`,
            )}
            ${end}
          </ol>
        </div>`;
  const back = html`<li class="muted">back to ${tail ? `pass ${tail}` : "the start"}</li>`;
  return html`<div class="column">
    <div data-testid="orbit">
      <p class="operator-headline">${sorting(orbit)}</p>
      <p>${shape(orbit)}</p>
    </div>
    ${group(
      cycle ? "Tail" : "Passes",
      rows.filter(({ pass }) => pass < tail),
    )}
    ${group(
      "Cycle",
      rows.filter(({ pass }) => pass >= tail),
      closes ? back : nothing,
    )}
    ${pages(context, orbit, rows.length)}
  </div>`;
}

/** @param {Context} context */
export function orbit(context) {
  const { ask, state } = context;
  const answer = ask("operator.orbit", { ...runArgs(state), page: state.page });
  return html`<p class="lead">
      Feed each output back in, and the words met are the <dfn>orbit</dfn> of <var>π</var>. Sooner
      or later one comes back. From there they repeat in a <dfn>cycle</dfn>; those before are the
      <dfn>tail</dfn>.
    </p>
    <section class="card" aria-label="Orbit">
      ${answered(answer, (value) => words(context, value))}
    </section>`;
}
