// The occurrences of one pattern, lit on the word's plot one by one.

import { html, nothing } from "lit-html";
import { pager } from "../../parts/controls.js";
import { runLink } from "../../parts/letters.js";
import { plural } from "../../parts/plural.js";
import { answered, problem, status } from "../../parts/status.js";
import { figure } from "../../player/figure.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("./types.d.ts").Occurrence} Occurrence
 * @typedef {import("./types.d.ts").Listed} Listed
 */

/** How many occurrences are offered at a time. */
const ROW = 12;
/** A plot wider than this takes a row to itself. */
const LONG = 400;

/**
 * @param {Occurrence[]} list
 * @param {Listed | undefined} listed undefined until the search has ended
 * @param {import("./types.d.ts").Basis} read
 */
function tally(list, listed, { names, chosen, word }) {
  const spoiled = list.filter((occurrence) => occurrence.spoiled).length;
  const counted = list.length - spoiled;
  /** @param {number} n */
  const many = (n) => plural(n, "occurrence");
  const start =
    counted > 0
      ? `${listed?.allCounted === false ? "More than " : ""}${many(counted)}`
      : "No occurrence";
  const least = listed?.allSpoiled ? "" : "at least ";
  const rest = spoiled > 0 ? ` The shading spoils ${least}${many(spoiled)} of ${word}.` : "";
  return `${start} of ${names[chosen - 1]}${listed ? "" : " so far"}.${rest}`;
}

/**
 * The occurrences near the one that is shown, as buttons.
 * @param {Context} context
 * @param {Occurrence[]} list
 * @param {number} index
 */
function neighbours({ set }, list, index) {
  const start = index - (index % ROW);
  return html`<div class="patterns-list" role="group" aria-label="Occurrences">
    ${list.slice(start, start + ROW).map(
      ({ letters, spoiled }, i) => html`<button
        type="button"
        class="math ${spoiled ? "patterns-spoiled" : ""}"
        aria-pressed=${start + i === index}
        aria-label="${letters}, number ${start + i + 1}${spoiled ? ", spoiled" : ""}"
        @click=${() => set({ occurrence: String(start + i + 1) }, { replace: true })}
      >${letters}</button>`,
    )}
  </div>`;
}

/**
 * @param {Context} context
 * @param {import("./types.d.ts").Basis} read
 */
export function occurrences(context, read) {
  const { state, ask, memory } = context;
  const args = { pi: state.pi, basis: state.basis, pattern: state.pattern };
  /** @type {import("../../answers.js").Answer<Listed>} */
  const listing = ask("patterns.occurrences", args);
  /** @type {Occurrence[]} */
  const list = listing.found.flat();
  // Unless the link names one, show the first that counts.
  const first = Math.max(
    list.findIndex(({ spoiled }) => !spoiled),
    0,
  );
  const asked = state.occurrence ? Number(state.occurrence) - 1 : first;
  const missing = state.occurrence && !list[asked] && listing.value;
  const index = missing ? first : asked;
  // The editor keeps this one in view, if its number cannot depend on the shading.
  if (listing.value)
    memory.occurrence = list[index] && listing.value.allSpoiled ? String(index + 1) : "";
  // An old plot stays until there is something to light on the new one.
  if (list[index] || !listing.pending || listing.progress) {
    memory.plotted = { ...args, places: list[index]?.places ?? "" };
  }
  /** @type {import("../../answers.js").Answer<import("./types.d.ts").Plot>} */
  const plot = ask("patterns.plot", memory.plotted ?? { pi: state.pi });
  const shown = { ...context, state: { ...state, occurrence: String(index + 1) } };
  if (!listing.pending || listing.progress) {
    memory.steps = html`
      <p data-testid="tally">${tally(list, listing.value, read)}</p>
      ${list[index] ? pager(shown, "occurrence", { more: index + 1 < list.length, noun: "No." }) : nothing}
      ${list[index] ? neighbours(context, list, index) : nothing}`;
  }
  const long = (plot.latest?.scene.width ?? 0) > LONG;
  return html`<section class="card patterns-found" aria-label="Occurrences">
    <div class="patterns-plot ${long ? "patterns-long" : ""}">
      ${answered(plot, ({ scene }) => figure(scene))}
    </div>
    <div class="patterns-account">
      ${plot.latest ? html`<p><var>π</var> = ${runLink(context, plot.latest.word)}</p>` : nothing}
      <div class="answer">${status(listing)}</div>
      ${problem(missing ? `There is no occurrence number “${state.occurrence.slice(0, 20)}”.` : "")}
      ${memory.steps}
      <p class="patterns-sentence" data-testid="sentence" aria-live="polite">${plot.latest?.sentence}</p>
    </div>
    <p class="muted patterns-note">
      An <dfn>occurrence</dfn> is some letters, not necessarily adjacent, that compare as the
      pattern’s do. The plot has place across and value up.
    </p>
  </section>`;
}
