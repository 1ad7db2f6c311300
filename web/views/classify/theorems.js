// What the paper proves about the chosen machine.

import { html, nothing } from "lit-html";
import { machineArgs } from "../../link.js";
import { runLink } from "../../parts/letters.js";
import { answered } from "../../parts/status.js";
import { witnessLine, witnessRuns } from "./witness.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("./types.d.ts").Classified} Classified
 */

/** The paper's machines have one pass and no options. */
export const PLAIN = { consecutive: "", passes: "1" };

/** σ̂, drawn so that the hat sits in the same place in every font. */
export const HAT = html`<var class="classify-hat" role="img" aria-label="σ hat">σ</var>`;

/** @param {string} result */
const cited = (result) => html`<span class="muted classify-aside">(${result})</span>`;

/**
 * @param {Context} context
 * @returns {import("../../answers.js").Answer<Classified>}
 */
export const classified = ({ ask, state }) => ask("classify.show", machineArgs(state));

/**
 * @param {Context} context
 * @param {import("./types.d.ts").Known} known
 * @param {unknown} citation
 */
const basis = (context, { words, basis, isClass }, citation) => html`
  <p class="classify-pair" data-testid="basis">
    <span>${isClass ? "Its minimal basis is" : "It sorts just the words that avoid"}</span>
    ${words.map((word, i) => html`<span>${i > 0 ? "and " : ""}${runLink(context, word)}</span>`)}
    ${isClass ? nothing : html`<span>and the mesh pattern <var>Z</var></span>`}
    ${citation}
    <a class="classify-aside" href=${context.href({ view: "patterns", basis })}>Test a word</a>
  </p>`;

/**
 * @param {Context} context
 * @param {import("./types.d.ts").Sigma} sigma
 */
function forms(context, { word, hat, reverse, hatReverse }) {
  const hatNote = `first two letters swapped: ${hat.lit.length > 0 ? "contains" : "avoids"} 231`;
  const reverseNote = reverse.lit.length > 0 ? "reversed: contains 132, so the basis omits it" : "";
  /** @type {[unknown, import("../../parts/types.d.ts").WordData, unknown][]} */
  const rows = [
    [html`<var>σ</var>`, word, "the pattern"],
    [HAT, hat, hatNote],
    [html`<var>σ</var><sup>r</sup>`, reverse, reverseNote || "reversed"],
    [html`${HAT}<sup>r</sup>`, hatReverse, "swapped, then reversed"],
  ];
  return html`<dl class="classify-forms" data-testid="forms">
    ${rows.map(
      ([name, form, note]) => html`<dt>${name}</dt>
        <dd>${runLink(context, form)} <span class="muted">${note}</span></dd>`,
    )}
  </dl>`;
}

/**
 * @param {Context} context
 * @param {Classified} data
 */
function classCard(context, { name, known, sigma, other }) {
  const isClass = (sigma ?? known)?.isClass;
  const verdict = `The words that the ${name} sorts ${isClass ? "form" : "do not form"} a class`;
  const slip = sigma?.word.text === "21";
  return html`<section class="card classify-card">
    <h2 data-testid="classification">
      ${isClass === undefined ? `The paper does not classify the ${name}` : verdict}
    </h2>
    ${sigma ? html`<p>${sigma.reason} ${cited(sigma.result)}</p>` : nothing}
    ${sigma?.witness ? witnessLine(context, sigma.witness) : nothing}
    ${slip ? html`<p class="muted">The paper’s table has α = ${runLink(context, "132")} here, a slip: that word is sorted.</p>` : nothing}
    ${known ? basis(context, known, known.result === sigma?.result ? nothing : cited(known.result)) : nothing}
    ${isClass === undefined ? html`<p>The search below tries every word up to a length.</p>` : nothing}
    ${
      other
        ? html`<p class="muted">
            For the
            <a href=${context.href({ ...PLAIN, machine: "sigma", sigma: other.sigma })}>${other.sigma}-machine</a>,
            one ${other.sigma}-stack and then a 21-stack, the sortable words
            ${other.isClass ? "form" : "do not form"} a class.
          </p>`
        : nothing
    }
  </section>`;
}

/**
 * @param {Context} context
 * @param {import("./types.d.ts").Operator} stack
 */
function bijection(context, { sigma, collision, output }) {
  const alone = { ...PLAIN, machine: "stack", sigma };
  const [first, second, image] = [...collision, output].map((w) => runLink(context, w, alone));
  return html`<div data-testid="bijection">
    <h3>The ${sigma}-stack alone is ${collision.length > 0 ? "not " : ""}bijective</h3>
    ${
      collision.length > 0
        ? html`<p class="classify-pair">
            <span>It sends both ${first}</span> <span>and ${second}</span> <span>to ${image}</span>
            ${cited("Corollary 4.5")}
          </p>`
        : html`<p>
            The first two letters of <var>σ</var> are equal, so each word is the output of exactly
            one input. ${cited("Corollary 4.5")}
            <a class="classify-aside" href=${context.href({ ...alone, view: "operator" })}>See the inverse</a>
          </p>`
    }
  </div>`;
}

/** @param {Context} context */
export function theorems(context) {
  const answer = classified(context);
  return answered(answer, (data) => {
    const { sigma, stack } = data;
    return html`<div class="column">
      <div class="classify-summary">
        ${classCard(context, data)}
        ${
          stack
            ? html`<section class="card classify-card">
                ${sigma ? forms(context, sigma) : nothing} ${bijection(context, stack)}
              </section>`
            : nothing
        }
      </div>
      ${sigma?.witness ? witnessRuns(context, sigma.witness) : nothing}
    </div>`;
  });
}
