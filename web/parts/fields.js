// The fields that the views share: the word, the pattern and the machine.

import { html, nothing } from "lit-html";
import { isOn, MACHINE, runArgs } from "../link.js";
import { choiceField, inputOf, switchField, textField } from "./controls.js";
import { problem } from "./status.js";

/**
 * @typedef {import("../stage.js").Context} Context
 * @typedef {import("./types.d.ts").Reading} Reading
 */

/** @type {Record<string, string>} */
const MACHINE_NOTES = {
  sigma: "Two stacks: σ, then 21.",
  stack: "One stack that avoids σ.",
  "pop-stack": "Once it pops, it pops everything.",
  "hare-pop-stack": "A pop-stack that avoids 21.",
  "tortoise-pop-stack": "A pop-stack that avoids 21 and 11.",
};

/**
 * How Python read the shared fields.
 * @param {Context} context
 * @returns {import("../answers.js").Answer<import("./types.d.ts").Inputs>}
 */
export function readInputs({ ask, state, view }) {
  // A view with no choice of machine speaks of σ, whichever machine the link carries.
  const machine = view.fields.includes("machine") ? state.machine : MACHINE.initial;
  return ask("inputs.read", { ...runArgs(state), machine });
}

/**
 * @param {Context} context
 * @param {Reading | null | undefined} read
 */
function note(context, read) {
  if (!read) return nothing;
  const { reading, notes, standard } = read;
  return html`<span class="reading">${reading}</span>
    ${notes.map((text) => html`<span class="remark">${text}</span>`)}
    ${
      standard
        ? html`<button type="button" class="quiet" @click=${() => context.set({ pi: standard })}>
            Standardize
          </button>`
        : nothing
    }`;
}

/**
 * A button that asks Python for a random word, and the length to ask for.
 * @param {Context} context
 */
function randomWord({ memory, ask, set, redraw }) {
  memory.random ??= { length: "8", draws: 0, wanted: false };
  const { random } = memory;
  const args = { length: random.length, draw: String(random.draws) };
  const answer = random.wanted ? ask("inputs.random_word", args) : undefined;
  if (answer?.value) {
    random.wanted = false;
    set({ pi: answer.value });
  }
  /** @param {object} changes */
  const change = (changes) => {
    Object.assign(random, changes);
    redraw();
  };
  return html`<div class="field random">
    <label for="random-length">Length</label>
    <div class="joined">
      <input
        id="random-length"
        class="math"
        inputmode="numeric"
        .value=${random.length}
        @input=${(/** @type {Event} */ event) => change({ length: inputOf(event).value, wanted: false })}
      />
      <button type="button" @click=${() => change({ wanted: true, draws: random.draws + 1 })}>
        Random
      </button>
    </div>
    ${answer?.reported ? nothing : problem(answer?.error?.message)}
  </div>`;
}

/**
 * @param {Context} context
 * @param {Record<string, string>} problems
 */
function options(context, problems) {
  const { state, memory } = context;
  const unusual = isOn(state.consecutive) || state.passes !== "1" || "consecutive" in problems;
  memory.options ||= unusual;
  const toggle = () => {
    memory.options = !memory.options;
    context.redraw();
  };
  return html`
    <button type="button" class="more" aria-expanded=${memory.options} ?hidden=${unusual} @click=${toggle}>
      Options
    </button>
    <div class="options" ?hidden=${!memory.options}>
      ${textField(context, "passes", "Passes through the machine", { error: problems.passes, numeric: true })}
      ${switchField(context, "consecutive", "Consecutive: σ is forbidden only in adjacent letters")}
      ${problem(problems.consecutive)}
    </div>`;
}

/**
 * The shared fields that the view uses, each with how it was read or what is wrong with it.
 * @param {Context} context
 */
export function fields(context) {
  const { view, state } = context;
  if (view.fields.length === 0) return nothing;
  const read = readInputs(context).latest;
  const problems = { ...context.problems, ...read?.problems };
  const fixed =
    view.fields.includes("machine") && /^(hare|tortoise)-pop-stack$/.test(state.machine);
  const controls = {
    pi: () => [
      textField(context, "pi", html`Word <var>π</var> <small>the letters to sort</small>`, {
        error: problems.pi,
        note: note(context, read?.pi),
      }),
      randomWord(context),
    ],
    sigma: () =>
      textField(
        context,
        "sigma",
        html`Pattern <var>σ</var> <small>forbidden in the stack</small>`,
        {
          error: problems.sigma,
          note: fixed ? "This machine has its own." : note(context, read?.sigma),
          disabled: fixed,
        },
      ),
    machine: () => [
      choiceField(context, MACHINE, "Machine", {
        error: problems.machine,
        note: MACHINE_NOTES[state.machine],
      }),
      options(context, problems),
    ],
  };
  return html`<div class="fields" role="group" aria-label="Input">
    ${view.fields.map((field) => controls[field]())}
  </div>`;
}
