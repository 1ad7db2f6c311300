// What the operator view's topics share.

import { html, nothing } from "lit-html";
import { pager, textField } from "../../parts/controls.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {{first: number, more: boolean, cut: boolean}} Paging
 */

/**
 * The field for `length`. It shows the answer's error, if that is about the length.
 * @param {Context} context
 * @param {import("../../answers.js").Answer} answer
 */
export function lengthField(context, answer) {
  const error = answer.field === "length" ? answer.error?.message : undefined;
  answer.reported ||= Boolean(error);
  /** @type {Context} */
  const fresh = { ...context, set: (typed, how) => context.set({ ...typed, blocks: "" }, how) };
  return textField(fresh, "length", html`Length <var>n</var>`, { error, numeric: true });
}

/**
 * The way through a list's pages, and back from a page past its end.
 * @param {Context} context
 * @param {Paging} paging
 * @param {number} shown how many items this page has
 */
export function pages(context, { first, more, cut }, shown) {
  if (shown === 0 && first > 1) {
    return html`<p>
      The list ends before this page.
      <a data-stay href=${context.href({ page: "1" })}>Go to its start</a>.
    </p>`;
  }
  return html`${pager(context, "page", { more })}
    ${cut ? html`<p class="muted">The pages stop here. The Python library lists the rest.</p>` : nothing}`;
}
