// The blocks that a pop-stack reverses, and why the tortoise sorts 3ⁿ⁻¹ words.

import { html, nothing } from "lit-html";
import { styleMap } from "lit-html/directives/style-map.js";
import { runArgs } from "../../link.js";
import { runLink } from "../../parts/letters.js";
import { plural } from "../../parts/plural.js";
import { answered } from "../../parts/status.js";
import { figure } from "../../player/figure.js";
import { lengthField, pages } from "./common.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("../../parts/types.d.ts").WordData} WordData
 * @typedef {import("../../parts/types.d.ts").Scene} Scene
 * @typedef {{sizes: number[], rises: number[]}} Shape
 * @typedef {{machine: string, name: string, count: number, scene: Scene, output: WordData}} Card
 * @typedef {{cards: Card[], shape: Shape | null}} Blocks
 * @typedef {{length: number, blocks: number, rows: string[][], total: string,
 *   shapes: (Shape & {word: string, scene: Scene})[]} & import("./common.js").Paging} Tortoise
 */

const TORTOISE = { machine: "tortoise-pop-stack", consecutive: "", passes: "1" };

/** @type {Record<string, string>} */
const RULES = {
  "pop-stack": "A block lasts until the next letter would make a forbidden pattern.",
  "hare-pop-stack": "A letter may sit on its equal, so a block lasts until the word rises.",
  "tortoise-pop-stack": "No letter may sit on its equal, so a block lasts while the word falls.",
};

/**
 * @param {Context} context
 * @param {Card} card
 */
function blocks(context, { machine, name, count, scene, output }) {
  const link = machine === "pop-stack" ? { passes: "1" } : { ...TORTOISE, machine };
  return html`<section class="card column" data-testid=${machine}>
    <div>
      <h2>The ${name}: ${plural(count, "block")}</h2>
      <p>${RULES[machine]}</p>
    </div>
    ${count > 0 ? figure(scene) : nothing}
    <p>
      The output, ${runLink(context, output, link)}, is
      <strong>${output.lit.length > 0 ? "not sorted" : "sorted"}</strong>.
      <a href=${context.href({ view: "run", ...link })}>Watch the run</a>.
    </p>
  </section>`;
}

/** @param {Shape} shape */
const choices = ({ sizes, rises }) =>
  `sizes ${sizes.join(", ")}${rises.length > 0 ? `; rises ${rises.join(", ")}` : ""}`;

/**
 * @param {Context} context
 * @param {Tortoise} tortoise
 */
const table = (context, { length, blocks, rows, total }) => html`
  <table class="operator-counts" data-testid="tortoise">
    <thead>
      <tr>
        <th scope="col">Blocks</th><th scope="col">Cuts</th>
        <th scope="col">Rises</th><th scope="col">Words</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([k, cuts, rises, words]) => html`<tr>
          <th scope="row">
            <a
              data-stay
              href=${context.href({ blocks: k })}
              aria-current=${k === String(blocks) ? "true" : nothing}
            ><var>k</var> = ${k}</a>
          </th>
          <td>${cuts}</td><td>× ${rises}</td><td>= ${words}</td>
        </tr>`,
      )}
    </tbody>
    <tfoot>
      <tr><th scope="row" colspan="3">In all, 3<sup>${length - 1}</sup></th><td>= ${total}</td></tr>
    </tfoot>
  </table>`;

/**
 * @param {Context} context
 * @param {Tortoise} tortoise
 */
const stairs = (context, tortoise) => html`<div class="operator-tortoise">
  ${table(context, tortoise)}
  <div class="column">
    <h3>Length ${tortoise.length}, in ${plural(tortoise.blocks, "block")}</h3>
    <ul class="operator-shapes" data-testid="shapes" style=${styleMap({ "--letters": Math.max(tortoise.length, 5) })}>
      ${tortoise.shapes.map(
        (shape) => html`<li>
          ${figure(shape.scene)} ${runLink(context, shape.word, TORTOISE)}
          <small>${choices(shape)}</small>
        </li>`,
      )}
    </ul>
    ${pages(context, tortoise, tortoise.shapes.length)}
  </div>
</div>`;

/** @param {Context} context */
export function popStacks(context) {
  const { ask, state } = context;
  /** @type {import("../../answers.js").Answer<Blocks>} */
  const cut = ask("operator.blocks", runArgs(state));
  /** @type {import("../../answers.js").Answer<Tortoise>} */
  const count = ask("operator.tortoise", {
    length: state.length,
    blocks: state.blocks,
    page: state.page,
  });
  const shape = cut.value?.shape;
  return html`<p class="lead">
      A <dfn>pop-stack</dfn> empties itself whenever it has to pop. So it cuts the word into
      <dfn>blocks</dfn>, and reverses each one where it stands.
    </p>
    ${answered(
      cut,
      ({ cards }) => html`<div class="columns">${cards.map((card) => blocks(context, card))}</div>`,
    )}
    <section class="card column">
      <div>
        <h2>The words that the tortoise sorts</h2>
        <p>
          Their blocks form stairs. Each block falls by 1 at every letter, and its last letter is
          the first letter of the block before, plus a <dfn>rise</dfn> of 0 or 1. For <var>k</var>
          blocks, choose <var>k</var> − 1 cuts among the <var>n</var> − 1 gaps, and a rise at each
          cut: that makes
          <span class="operator-formula">C(<var>n</var> − 1, <var>k</var> − 1) · 2<sup><var>k</var> − 1</sup></span>
          Cayley permutations.
        </p>
        ${
          shape?.sizes.length
            ? html`<p data-testid="shape"><var>π</var> has such a shape, with ${choices(shape)}.</p>`
            : nothing
        }
      </div>
      <div class="operator-fields">${lengthField(context, count)}</div>
      ${answered(count, (value) => stairs(context, value))}
    </section>`;
}
