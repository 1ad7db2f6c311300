// How waiting, cancelling and failing look, everywhere.

import { html, nothing } from "lit-html";
import { ifDefined } from "lit-html/directives/if-defined.js";
import { PythonFailure } from "../python/client.js";

/**
 * A message about something wrong; nothing if there is no message.
 * @param {string | undefined} message
 * @param {{id?: string, retry?: () => void}} [options]
 */
export const problem = (message, { id, retry } = {}) =>
  message
    ? html`<p class="problem" role="alert" data-testid="error" id=${ifDefined(id)}>
        ${message} ${retry ? html`<button type="button" @click=${retry}>Retry</button>` : nothing}
      </p>`
    : nothing;

/**
 * An answer's progress with Cancel, or its error. Quick answers come before it fades in.
 * @param {import("../answers.js").Answer} answer
 */
export function status(answer) {
  const restart = () => answer.restart();
  if (answer.pending) {
    const text = answer.progress?.text ?? "Working";
    return html`<p class="working" aria-busy="true">
      <progress aria-label=${text} value=${ifDefined(answer.progress?.fraction)}></progress>
      <span>${text}…</span>
      <button type="button" @click=${() => answer.cancel()}>Cancel</button>
    </p>`;
  }
  if (answer.cancelled) {
    return html`<p class="working stopped" role="status">
      Cancelled. <button type="button" @click=${restart}>Start again</button>
    </p>`;
  }
  if (answer.reported) return nothing;
  const retry = answer.error instanceof PythonFailure ? restart : undefined;
  return problem(answer.error?.message, { retry });
}

/**
 * An answer drawn by `draw`, under its status. Until it comes, the one before it stays, dimmed.
 * @template T
 * @param {import("../answers.js").Answer<T>} answer
 * @param {(value: T) => unknown} draw
 */
export const answered = (answer, draw) => html`
  <div class="answer">
    ${status(answer)}
    <div class=${answer.pending ? "stale" : ""}>
      ${answer.latest === undefined || answer.error || answer.cancelled ? nothing : draw(answer.latest)}
    </div>
  </div>`;

/**
 * Python's download, or the reason that it could not start.
 * @param {import("../stage.js").Context} context
 */
export function pythonStatus({ python: { phase, loaded, total, message, canRetry, retry } }) {
  if (phase === "failed") return problem(message, { retry: canRetry ? retry : undefined });
  if (phase !== "loading") return nothing;
  const share = total && loaded < total ? loaded / total : undefined;
  const text = share ? `Loading Python, ${Math.round(100 * share)}%` : "Starting Python";
  return html`<p class="starting">
    <progress aria-label="Loading Python" value=${ifDefined(share)}></progress>${text}
  </p>`;
}
