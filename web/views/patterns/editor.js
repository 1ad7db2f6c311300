// A pattern's grid, whose cells are shaded by pointer or keyboard.

import { html, nothing } from "lit-html";
import { styleMap } from "lit-html/directives/style-map.js";
import { status } from "../../parts/status.js";
import { figure } from "../../player/figure.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("./types.d.ts").Basis} Basis
 * @typedef {import("../../link.js").State} Edit a cell's column and row; neither, to clear them all
 */

/** @type {Record<string, [down: number, across: number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const MOST_BARRED = 8;

/**
 * Python rewrites the basis for one edit at a time, so quick clicks wait their turn.
 * @param {Context} context
 */
function applyEdits({ memory, state, ask, set }) {
  const [edit] = memory.edits;
  if (!edit) return nothing;
  const { basis, pattern } = state;
  const answer = ask("patterns.toggle", { basis, pattern, ...edit });
  if (answer.value) {
    memory.edits.shift();
    set({ ...answer.value, occurrence: memory.occurrence ?? "" });
  }
  if (answer.error || answer.cancelled) memory.edits = [];
  return status(answer);
}

/**
 * @param {Context} context
 * @param {Edit} edit
 */
function request({ memory, redraw }, edit) {
  memory.serial = (memory.serial ?? 0) + 1;
  memory.edits.push({ ...edit, serial: String(memory.serial) });
  redraw();
}

/**
 * The cells, as check boxes over the figure. They are one stop for Tab, and arrows move within.
 * @param {Context} context
 * @param {Basis} read
 */
function cells(context, { rows }) {
  const { memory, redraw } = context;
  const width = rows[0].length;
  const cursor = Math.min(memory.cursor ?? 0, rows.length * width - 1);
  /** @param {KeyboardEvent} event */
  const move = (event) => {
    if (!Object.hasOwn(ARROWS, event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [down, across] = ARROWS[event.key];
    const [row, column] = [Math.floor(cursor / width) + down, (cursor % width) + across];
    const buttons = /** @type {Element} */ (event.currentTarget).querySelectorAll("button");
    if (rows[row]?.[column]) buttons[row * width + column].focus();
  };
  return html`<div role="group" aria-label="Shaded cells; the arrow keys move" @keydown=${move}>
    ${rows.flat().map(({ column, row, shaded, label, box }, index) => {
      const [left, top, width, height] = box.map((share) => `${share}%`);
      return html`<button
        type="button"
        role="checkbox"
        aria-checked=${shaded}
        aria-label=${label}
        title=${label}
        tabindex=${index === cursor ? 0 : -1}
        style=${styleMap({ left, top, width, height })}
        @focus=${() => {
          memory.cursor = index;
          redraw();
        }}
        @click=${() => request(context, { column: String(column), row: String(row) })}
      ></button>`;
    })}
  </div>`;
}

/**
 * @param {Context} context
 * @param {import("../../parts/types.d.ts").WordData} word
 */
const barredLink = ({ href }, { text, letters, lit: [bar] }) => html`<a
  class="math patterns-barred"
  href=${href({ view: "run", pi: text })}
  aria-label="${text}, with a bar over the ${letters[bar]} at place ${bar + 1}"
>${letters.map((letter, i) => html`<span class=${i === bar ? "patterns-bar" : nothing}>${letter}</span>`)}</a>`;

/**
 * @param {Context} context
 * @param {Basis} read
 */
function meaning(context, { word, written, classical, barred }) {
  if (!written) return html`<p>No cell is shaded, so every ${word} counts.</p>`;
  const links = barred.slice(0, MOST_BARRED).map((longer) => barredLink(context, longer));
  const more = barred.length > MOST_BARRED ? ` or ${barred.length - MOST_BARRED} more` : "";
  return html`<p data-testid="barred">
      ${
        barred.length === 1
          ? html`This is the <dfn>barred pattern</dfn> ${links}: a ${word} that no letter in the
            barred place extends to ${barred[0].text}.`
          : html`A ${word} counts unless a letter in the barred place extends it to
            ${links.map((link, i) => html`${i > 0 ? " or " : ""}${link}`)}${more}.`
      }
    </p>
    <p class="muted word">
      Written <span class="math">${written}</span>.
      ${classical ? html`As a classical mesh pattern, with no rows for equal letters, it is <span class="math">${classical}</span>.` : nothing}
    </p>`;
}

/**
 * @param {Context} context
 * @param {Basis} read
 */
export function editor(context, read) {
  context.memory.edits ??= [];
  const { names, chosen, word, written, scene } = read;
  const name = names[chosen - 1];
  return html`<section class="card patterns-editor" aria-labelledby="patterns-editor">
    <div class="scroll">
      <div class="patterns-grid" style=${styleMap({ "--natural": `${scene.width}px` })}>
        ${figure(scene)} ${cells(context, read)}
      </div>
    </div>
    <div class="patterns-account">
      <h3 id="patterns-editor">
        ${written ? "The mesh pattern" : "The pattern"} ${name === written ? `on ${word}` : name}
      </h3>
      <p class="muted">
        Choose a cell to shade it: no other letter may then lie there. A row through a dot is for
        letters equal to it.
      </p>
      ${meaning(context, read)}
      <p>
        <button type="button" aria-disabled=${!written} @click=${() => written && request(context, {})}>
          Clear the shading
        </button>
      </p>
      <div class="answer">${applyEdits(context)}</div>
    </div>
  </section>`;
}
