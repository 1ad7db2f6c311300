// The tour's text: paragraphs with their mathematics set in type, and passages beside figures.

import { html, nothing } from "lit-html";

/** @typedef {import("../../stage.js").Context} Context */

// The serif has no accent for σ, and no small digits, so those are built from what it has.
const MARKED = /(\*[^*]+\*|σ\u0302|[αβπσ]|\b[knx]\b|(?<=\d)x|[₀-₉]+|[ⁿᵏ⁻¹²³]+)/;

/**
 * Plain text, with *a new term*, variables, σ̂, and raised and lowered signs set properly.
 * @param {string} text
 */
export const typeset = (text) =>
  text
    .replace(/ =\s+/g, "\u00a0=\u00a0")
    .split(MARKED)
    .map((part, index) => {
      if (index % 2 === 0) return part;
      if (part.startsWith("*")) return html`<dfn>${part.slice(1, -1)}</dfn>`;
      if (part === "σ\u0302")
        return html`<var class="paper-hat" role="img" aria-label="σ hat">σ</var>`;
      const plain = part.normalize("NFKC");
      if (plain === part) return html`<var>${part}</var>`;
      const small = plain
        .split(/([kn])/)
        .map((sign, i) => (i % 2 ? html`<var>${sign}</var>` : sign));
      return /[₀-₉]/.test(part) ? html`<sub>${small}</sub>` : html`<sup>${small}</sup>`;
    });

/**
 * A tag for a run of typeset text.
 * @param {TemplateStringsArray} strings
 * @param {unknown[]} values
 */
export const words = (strings, ...values) =>
  strings.map((text, index) => [typeset(text), values[index] ?? nothing]);

/**
 * A tag for a paragraph.
 * @param {TemplateStringsArray} strings
 * @param {unknown[]} values
 */
export const p = (strings, ...values) => html`<p>${words(strings, ...values)}</p>`;

/**
 * Text, its figure, and then the results that it leads to. On a wide screen the figure is beside both.
 * @param {{heading?: string, text: unknown[], figure: unknown, results?: unknown[]}} parts
 */
export const passage = ({ heading, text, figure, results = [] }) => html`
  <section class="paper-passage">
    <div class="paper-text">${heading ? html`<h3>${typeset(heading)}</h3>` : nothing}${text}</div>
    <div class="paper-figure column">${figure}</div>
    <div class="paper-text">${results}</div>
  </section>`;

/**
 * A link that puts an example in the stop's figure.
 * @param {Context} context
 * @param {import("../../link.js").State} input
 */
export const sample = ({ href }, input) =>
  html`<a data-stay class="paper-sample" href=${href(input)}>${Object.values(input)[0]}</a>`;

/**
 * A link to another view, with a plain machine unless `changes` say otherwise.
 * @param {Context} context
 * @param {import("../../link.js").State} changes
 * @param {unknown} text
 */
export const onward = ({ href }, changes, text) =>
  html`<a href=${href({ view: "run", machine: "sigma", consecutive: "", passes: "1", ...changes })}>${text}</a>`;
