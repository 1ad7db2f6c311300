// Words in running text: as coloured letters, and as links to their runs.

import { html, nothing } from "lit-html";

/** @typedef {import("./types.d.ts").WordData} WordData */

const WHOLE_UP_TO = 40;
const NEIGHBOURS = 2;

/**
 * A word as a row of tiles. Of a long word, only the start and the lit letters' surroundings show.
 * @param {WordData} word
 */
export function letters({ text, letters, hues, lit, keys }) {
  if (letters.length === 0) return html`<span class="math">${text}</span>`;
  const centres = lit.length > 0 ? lit : [2, 7, 12];
  /** @param {number} i */
  const shown = (i) =>
    letters.length <= WHOLE_UP_TO || centres.some((centre) => Math.abs(centre - i) <= NEIGHBOURS);
  const tiles = letters.flatMap((letter, i) => {
    if (!shown(i)) return i === 0 || shown(i - 1) ? [html`<span>…</span>`] : [];
    const style = `letter ${hues[i]} ${lit.includes(i) ? "lit" : ""}`;
    return [html`<span class=${style} data-letter=${keys[i] ?? nothing}>${letter}</span>`];
  });
  const name = letters.length <= WHOLE_UP_TO ? letters.join(" ") : `${letters.length} letters`;
  const marked = lit.length > 0 ? `, with places ${lit.map((i) => i + 1).join(", ")} marked` : "";
  return html`<span class="letters" role="img" aria-label=${name + marked}>${tiles}</span>`;
}

/**
 * A word that links to its run: through the present machine, unless `changes` name another.
 * @param {import("../stage.js").Context} context
 * @param {WordData | string} word
 * @param {import("../link.js").State} [changes]
 */
export function runLink(context, word, changes = {}) {
  const plain = typeof word === "string";
  const href = context.href({ view: "run", pi: plain ? word : word.text, ...changes });
  return html`<a class=${plain ? "math word" : "tiles"} href=${href}>${plain ? word : letters(word)}</a>`;
}

/**
 * Make pointing at a letter light it up in everything under `root`.
 * @param {HTMLElement} root
 */
export function pointLetters(root) {
  /** @param {EventTarget | null} target */
  const point = (target) => {
    const key = target instanceof Element && target.closest("[data-letter]");
    for (const old of root.querySelectorAll(".pointed")) old.classList.remove("pointed");
    if (!key) return;
    const same = root.querySelectorAll(`[data-letter="${key.getAttribute("data-letter")}"]`);
    for (const element of same) element.classList.add("pointed");
  };
  root.addEventListener("pointerover", ({ target }) => point(target));
  root.addEventListener(
    "pointerleave",
    ({ pointerType }) => pointerType === "touch" || point(null),
  );
}
