// The words that the machine turns into π, and how many they are.

import { html, nothing } from "lit-html";
import { runArgs } from "../../link.js";
import { runLink } from "../../parts/letters.js";
import { plural } from "../../parts/plural.js";
import { answered, status } from "../../parts/status.js";
import { pages } from "./common.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("../../parts/types.d.ts").WordData} WordData
 * @typedef {{name: string, word: WordData, count: string | null, output: string | null,
 *   sorted: string | null}} Fertility
 * @typedef {{words: WordData[], stopped: boolean} & import("./common.js").Paging} Page
 */

/**
 * @param {Context} context
 * @param {Fertility} fertility
 */
function headline(context, { name, word, count, output, sorted }) {
  const subject = html`Under the ${name}, ${runLink(context, word)}`;
  if (count === null) {
    return html`<p class="operator-headline" data-testid="fertility">
        ${subject} has a fertility that is out of the page’s reach.
      </p>
      <p class="muted">
        The count reached the page’s limit of steps. Try a shorter word, one stack alone, or the
        Python library, which has no such limit.
      </p>`;
  }
  /** @param {string | null} pi @param {string} text */
  const offer = (pi, text) => (pi ? html`<a href=${context.href({ pi })}>${text}</a>` : nothing);
  const amount = count === "0" ? "no preimage" : plural(count, "preimage");
  return html`<p class="operator-headline" data-testid="fertility">
      ${subject} has <strong>${amount}</strong>.
    </p>
    <p class="row muted">
      ${count === "0" ? html`<span>No input gives this output.</span>` : nothing}
      ${offer(output, "Preimages of its output")}
      ${offer(sorted === output ? null : sorted, "Preimages of its letters, sorted")}
    </p>`;
}

/**
 * @param {Context} context
 * @param {WordData[]} words
 */
const list = (context, words) =>
  words.length === 0
    ? nothing
    : html`<ul class="operator-words" data-testid="preimages" aria-label="Preimages">
        ${words.map((word) => html`<li>${runLink(context, word)}</li>`)}
      </ul>`;

/** @param {Context} context */
export function preimages(context) {
  const { ask, state } = context;
  /** @type {import("../../answers.js").Answer<Page>} */
  const listing = ask("operator.preimages", { ...runArgs(state), page: state.page });
  /** @type {import("../../answers.js").Answer<Fertility>} */
  const counting = ask("operator.fertility", runArgs(state));
  const { value, latest, pending, found } = listing;
  // The page before stays, dimmed, until the search has something new to show.
  const stale = pending && found.length === 0;
  const words = (stale ? latest : value)?.words ?? found;
  const paging = pending ? latest : value;
  return html`<p class="lead">
      A <dfn>preimage</dfn> of <var>π</var> is an input that the machine turns into <var>π</var>.
      Their number is the <dfn>fertility</dfn> of <var>π</var>. Choose any word to watch its run.
    </p>
    <section class="card column" aria-label="Preimages and fertility">
      ${answered(counting, (fertility) => headline(context, fertility))}
      <div class="answer">
        ${status(listing)}
        <div class="column ${stale ? "stale" : ""}">
          ${list(context, words)}
          ${
            value?.stopped
              ? html`<p class="muted">
                  The search for preimages reached the page’s limit of steps, so there may be
                  ${words.length > 0 ? "more" : "some"}.
                </p>`
              : paging && pages(context, paging, paging.words.length)
          }
        </div>
      </div>
    </section>`;
}
