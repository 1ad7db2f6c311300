// "Be the machine": the student makes every move.

import { html, nothing } from "lit-html";
import { machineArgs } from "../../link.js";
import { pageKeys } from "../../parts/keys.js";
import { plural } from "../../parts/plural.js";
import { status } from "../../parts/status.js";
import { figure } from "../../player/figure.js";

/**
 * @typedef {import("../../parts/types.d.ts").Scene} Scene
 * @typedef {import("../practice.js").Round} Round
 * @typedef {{letter: number, objection: string, occurrence: number[]}} Option
 *
 * @typedef {object} Moves what the call `practice.moves` gives
 * @property {Scene} machine
 * @property {Scene[]} paths
 * @property {string[]} targets where a letter goes from the input and from each stack
 * @property {(Option | null)[][]} options by step, then by place
 * @property {string[]} sentences
 * @property {string} output
 *
 * @typedef {{step: number, mistakes: number, hints: number, wrong?: Option, hinted?: boolean}} Play
 */

/**
 * @param {import("../../stage.js").Context} context
 * @param {Round} round
 */
export function beTheMachine({ ask, state, redraw }, round) {
  /** @type {import("../../answers.js").Answer<Moves>} */
  const answer = ask("practice.moves", { pi: round.exercise.word.text, ...machineArgs(state) });
  round.memory.play ??= { step: 0, mistakes: 0, hints: 0 };
  /** @param {Partial<Play>} changes */
  const change = (changes) => {
    if (!answer.value) return;
    Object.assign(round.memory.play, { wrong: undefined, hinted: false }, changes);
    redraw();
  };
  const moves = answer.pending ? answer.latest : answer.value;
  return html`${status(answer)} ${moves ? board(moves, round, round.memory.play, change) : nothing}`;
}

/**
 * @param {Moves} moves
 * @param {Round} round
 * @param {Play} play
 * @param {(changes: Partial<Play>) => void} change
 */
function board({ machine, paths, targets, options, sentences, output }, round, play, change) {
  const { step, mistakes, hints, wrong, hinted } = play;
  const choices = options[step] ?? [];
  const done = step === options.length;
  const score = `${plural(mistakes, "mistake")}, ${plural(hints, "hint")}`;
  /** @param {number} source */
  const choose = (source) => {
    const option = choices[source];
    if (option?.objection) change({ wrong: option, mistakes: mistakes + Number(option !== wrong) });
    else if (option) change({ step: step + 1 });
  };
  const undo = () => change({ step: Math.max(step - 1, 0) });
  const hint = () => done || change({ hinted: true, hints: hints + Number(!hinted) });
  const finish = () => done && round.finish({ clean: mistakes === 0, text: score });

  let sentence = step === 0 ? `${sentences[0]} Your move.` : `Right: ${sentences[step]}`;
  if (wrong) sentence = wrong.objection;
  if (hinted) sentence = `Hint: ${sentences[step + 1]}`;
  if (done) {
    const verdict = round.exercise.sortable ? "sorted" : "not sorted";
    sentence = `Done: ${output} is ${verdict}. You made ${options.length} moves, with ${score}.`;
  }
  const buttons = targets.map((target, source) => {
    const option = choices[source];
    const right = option && !option.objection;
    return html`<button
      type="button"
      class="practice-move ${hinted && right ? "primary" : ""}"
      aria-disabled=${!option}
      aria-keyshortcuts=${source < 9 ? source + 1 : nothing}
      @click=${() => choose(source)}
    >
      <strong>${source ? "Pop" : "Push"} ${option?.letter}</strong>
      <small>${source ? "to" : "onto"} ${target}</small>
      ${source < 9 ? html`<kbd aria-hidden="true">${source + 1}</kbd>` : nothing}
    </button>`;
  });
  const keys = Object.fromEntries(targets.map((_, source) => [source + 1, () => choose(source)]));
  return html`<div class="practice-board">
    <div class="column">
      ${figure(machine, { step, lit: wrong?.occurrence })}
      <p class="sentence ${wrong ? "practice-wrong" : ""}" role="status">${sentence}</p>
      <div class="practice-moves" role="group" aria-label="Moves">${buttons}</div>
      <p class="row practice-actions">
        <button type="button" aria-disabled=${step === 0} aria-keyshortcuts="u" @click=${undo}>Undo <kbd aria-hidden="true">U</kbd></button>
        <button type="button" aria-disabled=${done} aria-keyshortcuts="h" @click=${hint}>Hint <kbd aria-hidden="true">H</kbd></button>
        <button type="button" class=${done ? "primary" : ""} aria-disabled=${!done} aria-keyshortcuts="n" @click=${finish}>
          ${round.onward} <kbd aria-hidden="true">N</kbd>
        </button>
      </p>
    </div>
    <div class="column practice-paths">
      ${paths.map((scene, i) => html`<figure><figcaption>Dyck path of ${targets[i]}</figcaption>${figure(scene, { step })}</figure>`)}
    </div>
    ${pageKeys({ ...keys, u: undo, h: hint, n: finish, U: undo, H: hint, N: finish })}
  </div>`;
}
