// Finding terms: what is kept, what is still to be asked, and the consent that long work needs.

import { html, nothing } from "lit-html";
import { ifDefined } from "lit-html/directives/if-defined.js";
import { problem, status } from "../../parts/status.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("./types.d.ts").Sequence} Sequence
 * @typedef {{asked: string, grant: () => void}} Consent
 */

/**
 * Whether the visitor has asked for the whole of this work. It is never in the link, and it lapses
 * when the work changes.
 * @param {Context} context
 * @param {unknown} work
 * @returns {Consent}
 */
export function consent({ memory, redraw }, work) {
  const key = JSON.stringify(work);
  if (memory.consent !== key) memory.consent = undefined;
  const grant = () => {
    memory.consent = key;
    redraw();
  };
  return { asked: memory.consent ? "1" : "", grant };
}

/**
 * Each column with its terms. Those once found are kept for as long as the view is open.
 * @param {Context} context
 * @param {import("./types.d.ts").Columns} wanted
 * @param {"totals" | "values"} tab
 * @returns {{sequences: Sequence[], progress: unknown}}
 */
export function counted(context, { columns, n, over }, tab) {
  const { ask, memory } = context;
  memory.terms ??= new Map();
  const { asked, grant } = consent(context, [columns.map(({ name }) => name), n, over, tab]);
  const searches = columns.filter(({ instant }) => !instant).length;
  const sequences = columns.map((column) => {
    const key = `${tab} ${over} ${column.name}`;
    let terms = memory.terms.get(key) ?? [];
    const among = String(column.instant ? 1 : searches);
    const args = { ...column.args, length: String(n), over, tab, asked, among };
    const answer = terms.length < n ? ask("count.terms", args, key) : undefined;
    if (answer && answer.found.length > terms.length) {
      terms = [...answer.found];
      memory.terms.set(key, terms);
    }
    return { ...column, terms: terms.slice(0, n), answer: terms.length < n ? answer : undefined };
  });
  return { sequences, progress: progress(sequences, n, asked, grant) };
}

/**
 * One line for all the columns: progress and Cancel, or why they stopped and the way to go on.
 * @param {Sequence[]} sequences
 * @param {number} n
 * @param {string} asked
 * @param {() => void} grant
 */
function progress(sequences, n, asked, grant) {
  const unfinished = sequences.flatMap(({ name, answer }) => (answer ? [{ name, answer }] : []));
  const running = unfinished.filter(({ answer }) => answer.pending);
  const stopped = unfinished.filter(({ answer }) => !answer.pending && !answer.error);
  const failures = unfinished.map(({ name, answer }) => {
    if (answer.field === "length") return problem(`${name}: ${answer.error?.message}`);
    return answer.error ? status(answer) : nothing;
  });
  const cancel = () => {
    for (const { answer } of running) answer.cancel();
  };
  const resume = () => {
    if (!asked) return grant();
    for (const { answer } of stopped) answer.restart();
  };
  const news = running[0]?.answer.progress;
  const text = `${news?.text ?? "Counting"}${sequences.length > 1 ? ` (${running[0]?.name})` : ""}`;
  const cancelled = stopped.some(({ answer }) => answer.cancelled);
  const why = cancelled ? "Cancelled." : "Paused, since the rest may take a while.";
  const busy = running.length > 0;
  // One button serves for both, so that it keeps the focus.
  const line = html`<p class="working ${busy ? "" : "stopped"} ${asked ? "count-asked" : ""}" aria-busy=${busy}>
    <button type="button" class=${busy ? "" : "count-go primary"} @click=${busy ? cancel : resume}>
      ${busy ? "Cancel" : `Count to length ${n}`}
    </button>
    ${busy ? html`<progress aria-label=${text} value=${ifDefined(news?.fraction)}></progress>` : nothing}
    <span role=${busy ? nothing : "status"}>${busy ? `${text}…` : why}</span>
  </p>`;
  return html`${busy || stopped.length > 0 ? line : nothing}${failures}`;
}
