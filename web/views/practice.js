// Exercises: be the machine, or predict whether a word sorts.

import { html, nothing } from "lit-html";
import { createRef, ref } from "lit-html/directives/ref.js";
import { machineArgs } from "../link.js";
import { tabs, textField } from "../parts/controls.js";
import { runLink } from "../parts/letters.js";
import { status } from "../parts/status.js";
import { beTheMachine } from "./practice/moves.js";
import { willItSort } from "./practice/predict.js";

/**
 * @typedef {import("../stage.js").Context} Context
 * @typedef {{word: import("../parts/types.d.ts").WordData, sortable: boolean}} Exercise
 * @typedef {{machine: string, exercises: Exercise[], notes: string[]}} ExerciseSet
 * @typedef {{clean: boolean, text: string}} Result
 *
 * @typedef {object} Round one exercise, as a game sees it
 * @property {Exercise} exercise
 * @property {string} machine its name
 * @property {Record<string, any>} memory the game's own, fresh for each exercise
 * @property {string} onward what the button that ends it says
 * @property {(result: Result) => void} finish
 */

/** @type {import("../link.js").Parameter} */
const TAB = {
  name: "tab",
  initial: "moves",
  choices: { moves: "Be the machine", predict: "Will it sort?" },
};
const GAMES = new Map([
  ["moves", beTheMachine],
  ["predict", willItSort],
]);
const SETTINGS = ["words", "length", "seed"];

/**
 * @param {Context} context
 * @param {ExerciseSet} set
 * @param {NonNullable<ReturnType<typeof GAMES.get>>} game
 */
function rounds(context, set, game) {
  const { memory, redraw } = context;
  const restart = () => {
    memory.play = { set, game, results: [], round: {} };
  };
  if (memory.play?.set !== set || memory.play.game !== game) restart();
  /** @type {{results: Result[], round: object}} */
  const play = memory.play;
  /** @type {import("lit-html/directives/ref.js").Ref<HTMLElement>} */
  const heading = createRef();
  const exercise = set.exercises[play.results.length];
  const last = play.results.length + 1 === set.exercises.length;
  /** @param {Result} result */
  const finish = (result) => {
    play.results.push(result);
    play.round = {};
    // The pressed button is about to go; keep the keyboard's place in the exercise.
    heading.value?.focus({ preventScroll: true });
    redraw();
  };
  const onward = last ? "See the tally" : "Next word";
  return html`<section class="card column practice">
    <h2 tabindex="-1" ${ref(heading)}>
      ${exercise ? `Word ${play.results.length + 1} of ${set.exercises.length}` : "Your tally"}
      <small>${set.machine}</small>
    </h2>
    ${
      exercise
        ? game(context, { exercise, machine: set.machine, memory: play.round, onward, finish })
        : tally(context, set, play.results, restart)
    }
  </section>`;
}

/**
 * @param {Context} context
 * @param {ExerciseSet} set
 * @param {Result[]} results
 * @param {() => void} restart
 */
function tally(context, { exercises }, results, restart) {
  const again = () => {
    restart();
    context.redraw();
  };
  const fresh = () =>
    context.set({ words: "", seed: String((Number(context.state.seed) || 0) + 1) });
  return html`<p class="sentence" role="status">
      ${results.filter(({ clean }) => clean).length} of ${results.length} without a mistake.
    </p>
    <ol class="practice-tally">
      ${results.map(
        ({ clean, text }, i) => html`<li>
          ${runLink(context, exercises[i].word)}
          <span class=${clean ? "practice-right" : "practice-wrong"}>${clean ? "✓" : "✗"} ${text}</span>
        </li>`,
      )}
    </ol>
    <p class="row practice-actions">
      <button type="button" @click=${again}>The same words again</button>
      <button type="button" class="primary" @click=${fresh}>New words</button>
    </p>`;
}

/**
 * @param {Context} context
 * @param {import("../answers.js").Answer<ExerciseSet>} answer
 */
function settings(context, { field, error, value }) {
  const { state, set, memory } = context;
  const fault = (/** @type {string} */ name) => (field === name ? error?.message : undefined);
  memory.settingsOpen ||= SETTINGS.includes(field ?? "");
  const listed = Boolean(state.words.trim());
  const reading =
    listed && value ? `Words read: ${value.exercises.length}. ${value.notes.join(" ")}` : "";
  return html`<details class="card practice-settings" ?open=${memory.settingsOpen}>
    <summary>Choose the words</summary>
    <p class="muted">
      List them, or give a length and a seed. A link to this page always gives the same exercises.
    </p>
    <div class="fields">
      ${textField(context, "words", html`Words <small>as in 231, 2413, 34241</small>`, {
        error: fault("words"),
        note: html`${reading}
          <button type="button" class="quiet" @click=${() => set({ words: state.pi })}>
            Use the word π from the other views
          </button>`,
      })}
      ${textField(context, "length", "Length", { error: fault("length"), numeric: true, disabled: listed })}
      ${textField(context, "seed", "Seed", { error: fault("seed"), numeric: true, disabled: listed })}
    </div>
  </details>`;
}

/** @type {import("../stage.js").View} */
export const practice = {
  name: "practice",
  title: "Practice",
  fields: ["sigma", "machine"],
  parameters: [
    TAB,
    { name: "words", initial: "" },
    { name: "length", initial: "5", always: true },
    { name: "seed", initial: "1", always: true },
  ],
  render(context) {
    const { words, length, seed } = context.state;
    const args = { ...machineArgs(context.state), words, length, seed };
    /** @type {import("../answers.js").Answer<ExerciseSet>} */
    const answer = context.ask("practice.exercises", args);
    const game = GAMES.get(context.state.tab || TAB.initial);
    return html`${tabs(context, TAB, "Kind of exercise")}
      ${SETTINGS.includes(answer.field ?? "") ? nothing : status(answer)}
      <div class=${answer.value ? "" : "stale"} ?inert=${!answer.value}>
        ${answer.latest && game ? rounds(context, answer.latest, game) : nothing}
      </div>
      ${settings(context, answer)}`;
  },
};
