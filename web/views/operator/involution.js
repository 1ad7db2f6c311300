// σ₁ = σ₂: the involution, the inverse, the 11-stack's blocks, and the sortable words.

import { html, nothing } from "lit-html";
import { machineArgs, OVER, runArgs } from "../../link.js";
import { choiceField } from "../../parts/controls.js";
import { runLink } from "../../parts/letters.js";
import { answered } from "../../parts/status.js";
import { figure } from "../../player/figure.js";
import { lengthField, pages } from "./common.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("../../parts/types.d.ts").WordData} WordData
 * @typedef {import("../../parts/types.d.ts").Scene} Scene
 * @typedef {{name: string, holds: true, there: WordData[], back: WordData[], paths: Scene[],
 *   several: boolean, fixed: boolean, inverse: WordData[], blocks: Scene | null}} Involution
 * @typedef {{pairs: WordData[][]} & import("./common.js").Paging} Construction
 */

const ONE_STACK = { machine: "stack", passes: "1" };

/**
 * Words joined by arrows, each arrow named by a letter of `maps`.
 * @param {Context} context
 * @param {WordData[]} words
 * @param {string} maps
 */
const chain = (context, words, maps) => html`<p class="operator-chain">
  ${words.map(
    (word, i) => html`<span>
      ${i > 0 ? html`<span class="operator-arrow"><var>${maps[i - 1]}</var></span>` : nothing}
      ${runLink(context, word, ONE_STACK)}
    </span>`,
  )}
</p>`;

/**
 * @param {Context} context
 * @param {string} name
 */
function without(context, name) {
  /** @param {string} sigma */
  const offer = (sigma) =>
    html`<a class="math" href=${context.href({ ...ONE_STACK, sigma, consecutive: "" })}>${sigma}</a>`;
  return html`<section class="card" aria-label="No involution">
    <p class="operator-headline" data-testid="involution">This does not apply to the ${name}.</p>
    <p>
      It needs a pattern that begins with two equal letters, in a stack that is neither consecutive
      nor a pop-stack. Try <var>σ</var> = ${offer("11")}, ${offer("221")} or ${offer("1123")}.
    </p>
  </section>`;
}

/** @param {Context} context */
function construction(context) {
  const { length, over, page } = context.state;
  const args = { ...machineArgs(context.state), length, over, page };
  /** @type {import("../../answers.js").Answer<Construction>} */
  const answer = context.ask("operator.construction", args);
  /** @param {WordData[]} pair */
  const item = ([avoider, sortable]) => html`<li class="operator-chain">
    ${runLink(context, avoider, { ...ONE_STACK, sigma: "21" })}
    <span>
      <span class="operator-arrow"><var>RSR</var></span>
      ${runLink(context, sortable, { machine: "sigma", passes: "1" })}
    </span>
  </li>`;
  return html`<section class="card column">
    <div>
      <h2>The sortable words, from those that avoid 231</h2>
      <p>
        The <var>σ</var>-machine sorts a word exactly when <var>S</var> turns it into one that
        avoids 231. So the inverse takes each such word, on the left, to a sortable one, on the
        right, and misses none.
      </p>
    </div>
    <div class="operator-fields">
      ${lengthField(context, answer)} ${choiceField(context, OVER, "Words")}
    </div>
    ${answered(
      answer,
      (value) => html`<div class="column">
        <ul class="operator-words" data-testid="construction">${value.pairs.map(item)}</ul>
        ${pages(context, value, value.pairs.length)}
      </div>`,
    )}
  </section>`;
}

/**
 * @param {Context} context
 * @param {Involution} involution
 */
const mirrored = (context, { name, there, back, paths, several, fixed, inverse, blocks }) => html`
  <div class="column">
    <section class="card column" data-testid="involution">
      <div>
        <h2>There and back through the ${name}</h2>
        <p>
          The second run is the first one backwards, so its Dyck path (a step up for each push, and
          down for each pop) is the mirror image.
          ${fixed ? "This word is a fixed point: the two runs are the same." : nothing}
          ${several ? "The paper proves this for one pattern; the step to a set of them is derived here." : nothing}
        </p>
      </div>
      <div class="operator-mirror">
        ${[there, back].map(
          (words, i) => html`<div>${figure(paths[i])} ${chain(context, words, "SR")}</div>`,
        )}
      </div>
    </section>
    <div class="columns">
      <section class="card column">
        <div>
          <h2>The inverse</h2>
          <p>Reverse, run the stack and reverse again, to get the one input that gives <var>π</var>.</p>
        </div>
        <div data-testid="inverse">${chain(context, inverse, "RSR")}</div>
      </section>
      <section class="card column">
        <div>
          <h2>The 11-stack, block by block</h2>
          <p>
            Each copy of the first letter empties the 11-stack, so the word falls into blocks. In
            each, that copy comes out last, and the rest is treated as a word of its own.
            ${blocks ? nothing : html`<a href=${context.href({ sigma: "11" })}>See it with <var>σ</var> = 11.</a>`}
          </p>
        </div>
        ${blocks ? figure(blocks) : nothing}
      </section>
    </div>
    ${construction(context)}
  </div>`;

/** @param {Context} context */
export function involution(context) {
  /** @type {import("../../answers.js").Answer<Involution | {name: string, holds: false}>} */
  const answer = context.ask("operator.involution", runArgs(context.state));
  return html`<p class="lead">
      Let <var>S</var> run the <var>σ</var>-stack alone, and let <var>R</var> reverse a word. If
      <var>σ</var> begins with two equal letters, then <var>S</var> followed by <var>R</var> is an
      <dfn>involution</dfn>: done twice, it gives the word back.
    </p>
    ${answered(answer, (value) =>
      value.holds ? mirrored(context, value) : without(context, value.name),
    )}`;
}
