// Whether a word contains some patterns, classical or mesh, and where.

import { html, nothing } from "lit-html";
import { machineArgs } from "../link.js";
import { textField } from "../parts/controls.js";
import { status } from "../parts/status.js";
import { editor } from "./patterns/editor.js";
import { occurrences } from "./patterns/occurrences.js";

/**
 * @typedef {import("../stage.js").Context} Context
 * @typedef {import("./patterns/types.d.ts").Basis} Basis
 */

const AFRESH = { pattern: "1", occurrence: "" };

/** The paper's words that tell W from Z. */
const EXAMPLES = ["3241", "34241", "35241"];

/** @param {Context} context */
function presets({ ask, state, href }) {
  /** @type {{name: string, basis: string}[]} */
  const all = ask("patterns.presets", machineArgs(state)).latest ?? [];
  return html`<div class="field patterns-presets">
    <span class="patterns-label" id="patterns-presets">Presets</span>
    <nav class="tabs" aria-labelledby="patterns-presets">
      ${all.map(
        ({ name, basis }) => html`<a
          data-stay
          href=${href({ ...AFRESH, basis })}
          aria-current=${basis === state.basis ? "true" : nothing}
        >${name}</a>`,
      )}
    </nav>
  </div>`;
}

/**
 * Whether the word avoids the basis, and a link to each of its patterns.
 * @param {Context} context
 * @param {Basis} read
 * @param {import("../answers.js").Answer<boolean[]>} answer
 */
function verdict({ href }, { names, chosen }, answer) {
  /** @type {boolean[]} */
  const found = answer.value ?? answer.found;
  const contained = names.filter((_, i) => found[i]);
  const avoided = names.length > 1 ? "every pattern" : names[0];
  const headline =
    contained.length > 0
      ? `contains ${contained.join(" and ")}`
      : answer.value && `avoids ${avoided}`;
  return html`<div class="patterns-verdict">
    <h2 data-testid="verdict" aria-live="polite">
      <var>π</var> ${headline || (answer.pending ? "…" : "is undecided")}
    </h2>
    <nav class="tabs" aria-label="Pattern to show" ?hidden=${names.length < 2}>
      ${names.map(
        (name, i) => html`<a
          data-stay
          href=${href({ ...AFRESH, pattern: String(i + 1) })}
          aria-current=${i + 1 === chosen ? "true" : nothing}
        ><span class="math">${name}</span> ${i < found.length ? (found[i] ? "occurs" : "avoided") : "…"}</a>`,
      )}
    </nav>
  </div>`;
}

/**
 * @param {Context} context
 * @param {import("../answers.js").Answer<Basis>} reading
 * @param {Basis} read
 */
function findings(context, reading, read) {
  const { pi, basis } = context.state;
  const answer = context.ask("patterns.contains", { pi, basis });
  // The old verdict stays for the moment that a quick answer takes, so that nothing flickers.
  const current = reading.value && (!answer.pending || answer.progress);
  if (current) context.memory.verdict = verdict(context, read, answer);
  return html`
    <div class=${current ? "" : "stale"}>${answer.error ? nothing : context.memory.verdict}</div>
    <div class="answer">${status(answer)}</div>
    <div class="patterns-panels">
      ${answer.error ? nothing : occurrences(context, read)} ${editor(context, read)}
    </div>`;
}

/** @param {Context} context */
const examples = ({ href }) => html`<p class="muted patterns-examples">
  <var>W</var> and <var>Z</var> are the paper’s two mesh patterns. To see how they differ, try
  ${EXAMPLES.map(
    (pi, i) => html`${i > 0 ? ", " : ""}<a
      class="math" href=${href({ pi, basis: "W, Z", pattern: "2", occurrence: "" })}>${pi}</a>`,
  )}.
</p>`;

/** @type {import("../stage.js").View} */
export const patterns = {
  name: "patterns",
  title: "Patterns",
  fields: ["pi"],
  parameters: [
    { name: "basis", initial: "231, Z", always: true },
    { name: "pattern", initial: "1" },
    { name: "occurrence", initial: "" },
  ],
  resets: ["occurrence"],
  render(context) {
    const { basis, pattern } = context.state;
    /** @type {import("../answers.js").Answer<Basis>} */
    const reading = context.ask("patterns.read", { basis, pattern });
    const read = reading.error || reading.cancelled ? undefined : reading.latest;
    const error = reading.field === "basis" ? reading.error?.message : undefined;
    const note =
      read &&
      html`<span class="reading">${read.names.length > 1 ? `${read.names.length} patterns` : "One pattern"}:
        ${read.names.join(", ")}</span>
        ${read.notes.map((text) => html`<span class="remark">${text}</span>`)}`;
    /** @type {Context} */
    const typing = { ...context, set: (text, how) => context.set({ ...text, ...AFRESH }, how) };
    const label = html`Patterns <small>one or several to look for</small>`;
    return html`
      <div class="fields">
        ${textField(typing, "basis", label, { error, note })} ${presets(context)}
      </div>
      ${error || read ? nothing : html`<div class="answer">${status(reading)}</div>`}
      ${read ? html`<div class="patterns" aria-busy=${reading.pending}>${findings(context, reading, read)}</div>` : nothing}
      ${examples(context)}`;
  },
};
