// The sortable or the unsortable words of a length, a page at a time.

import { html, nothing } from "lit-html";
import { pager } from "../../parts/controls.js";
import { runLink } from "../../parts/letters.js";
import { answered } from "../../parts/status.js";
import { grouped } from "./tables.js";
import { consent } from "./work.js";

/**
 * @param {import("../../stage.js").Context} context
 * @param {import("./types.d.ts").Columns} wanted
 * @param {string} family
 */
export function words(context, { columns: [{ name, args }], n, over }, family) {
  const { ask, state } = context;
  const [tab, page] = [state.tab, state.page];
  const list = { ...args, length: String(n), over };
  const { asked, grant } = consent(context, [list, tab]);
  /** @type {import("../../answers.js").Answer<import("./types.d.ts").Page>} */
  const answer = ask("count.words", { ...list, tab, page, asked });
  /** @type {string | undefined} */
  const total = ask("count.tally", { ...list, tab: "sortable" }).value?.[tab];

  /** @param {import("./types.d.ts").Page} found */
  const listed = ({ words, first }) => {
    if (!words) {
      return html`<p class="working stopped">
        <button type="button" class="count-go primary" @click=${grant}>Keep looking</button>
        <span role="status">Paused, since this page may take a while.</span>
      </p>`;
    }
    if (words.length === 0) {
      return first === 1
        ? html`<p>There are none.</p>`
        : html`<p>The list ends before this page. <a href=${context.href({ page: "1" })}>Go to its start</a>.</p>`;
    }
    const [from, to] = [first, first + words.length - 1].map((i) => grouped(String(i)));
    return html`<p class="muted" data-testid="range">
        Words ${from} to ${to}${total ? ` of ${grouped(total)}` : nothing}, in dictionary order.
        Each leads to its run.
      </p>
      <ul class="count-words" style="--letters:${Math.max(...words.map(({ length }) => length))}">
        ${words.map((word) => html`<li>${runLink(context, word)}</li>`)}
      </ul>`;
  };
  return html`<section class="card column">
    <h2>
      ${family} of length ${n} that the ${name} ${tab === "sortable" ? "sorts" : "does not sort"}
    </h2>
    ${answered(answer, listed)} ${pager(context, "page", { more: answer.latest?.more ?? false })}
  </section>`;
}
