// The last stops: the hare and the tortoise, and the paper's two open problems.

import { html, nothing } from "lit-html";
import { textField } from "../../parts/controls.js";
import { letters } from "../../parts/letters.js";
import { answered } from "../../parts/status.js";
import { figure } from "../../player/figure.js";
import { drawn, inputs, judged, table } from "./lab.js";
import { onward, p, passage, sample, words } from "./prose.js";
import { result, slip } from "./results.js";

/**
 * @typedef {import("../paper.js").Stop} Stop
 * @typedef {import("../../stage.js").Context} Context
 */

/**
 * @param {Context} context
 * @param {Record<string, any>} runner
 */
const runner = (context, { name, machine, scene, sorted, pattern, word }) => html`
  <figure class="card paper-runner">
    <figcaption class="row" role="status">
      <strong>${judged(sorted, `${sorted ? "Sorted" : "Not sorted"} by the ${name}`)}</strong>
      ${onward(context, { pi: word.text, machine }, html`Watch it run<span class="unseen"> through the ${name}</span>`)}
    </figcaption>
    ${figure(scene)} ${pattern ? html`<p>${letters(word)} contains ${pattern}.</p>` : nothing}
  </figure>`;

/** @param {{counts: number[], total: number}[]} rows */
const byBlocks = (rows) =>
  table(
    "Words that the tortoise sorts, by their number of blocks",
    [words`n`, ...rows.map((_, i) => (i ? i + 1 : words`k = 1`)), "All"],
    rows.map(({ counts, total }, i) => [
      i + 1,
      ...rows.map((_, k) => counts[k] ?? ""),
      html`<b>${total}</b>`,
    ]),
  );

/** @type {Stop} */
export const popStacks = {
  name: "pop-stacks",
  short: "Pop-stacks",
  title: "The hare and the tortoise",
  source: "Section 5",
  example: { word: "2114324" },
  render(context) {
    const race = drawn(context, "race", { pi: context.state.word });
    return [
      passage({
        text: [
          p`A *pop-stack* is a stack with a trapdoor: when it pops, everything comes out. Ties give
            us two kinds. The *hare* avoids 21, so a letter may sit on a copy of itself. The
            *tortoise* avoids 11 as well, so a copy springs the trapdoor too.`,
          p`Either one fills up for as long as the word keeps falling, and then empties. So it cuts
            the word into falling *blocks* and reverses each. The hare’s blocks may have ties; the
            tortoise’s may not.`,
          p`The hare sorts ${sample(context, { word: "2114324" })}, and the tortoise does not. Both
            sort ${sample(context, { word: "214325" })}, and
            ${sample(context, { word: "2121" })} defeats them both.`,
        ],
        figure: [
          inputs(context, {}),
          answered(
            race,
            ({ runners }) =>
              html`<div class="column">${runners.map((/** @type {{}} */ each) => runner(context, each))}</div>`,
          ),
        ],
        results: [
          ["lemma-5.1", "theorem-5.2", "lemma-5.3", "theorem-5.4"].map((name) =>
            result(context, name),
          ),
          slip(
            context,
            p`The proof of Theorem 5.2 begins by calling the hare’s words 12-sortable. What it uses
              is that one 21-stack sorts them.`,
            "slip-hare",
          ),
        ],
      }),
      passage({
        heading: "Counting the tortoise’s words",
        text: [
          p`Plot a word that the tortoise sorts, such as ${sample(context, { word: "214325" })}, and
            its blocks form a staircase. Within a block the letters fall in steps of 1, and the
            bottom of each block is either level with the top of the one before, or one higher.`,
          p`So build such a word from left to right. After each letter but the last, you have three
            choices: stay in the block, begin a level block, or begin a higher one. For n letters
            that makes 3ⁿ⁻¹ words. Below, C(n−1, k−1) is the number of ways to choose the k − 1
            cuts from the n − 1 gaps.`,
        ],
        figure: [
          race.latest && !race.error
            ? html`<figure class="card paper-plot">
                ${figure(race.latest.plot)}
                <figcaption>
                  Your word’s plot, with the tortoise’s blocks.
                  ${race.latest.runners.at(-1).sorted ? "They form a staircase." : "One reaches below the top of the one before, so the word is not sorted."}
                </figcaption>
              </figure>`
            : nothing,
          answered(drawn(context, "tortoise", {}), byBlocks),
        ],
        results: [
          result(context, "tortoise-shape"),
          result(context, "corollary-5.5"),
          slip(
            context,
            p`The paper compares the first letters of neighbouring blocks. It is a block’s last
              letter that equals the first letter of the block before, or exceeds it by 1. The count
              is right as printed.`,
            "slip-tortoise",
          ),
        ],
      }),
    ];
  },
};

/** How many terms the paper prints of each sequence. */
const PRINTED = [8, 6];

/** @param {string[][]} rows */
const sequences = (rows) =>
  table(
    "Sortable Cayley permutations; the paper prints the terms in bold",
    ["Length", "21-machine", "Hare"],
    rows.map((row, i) => [
      i + 1,
      ...row.map((term, column) => (i < PRINTED[column] ? html`<b>${term}</b>` : term)),
    ]),
  );

/** @type {Stop} */
export const openProblems = {
  name: "open-problems",
  short: "Open problems",
  title: "Two open problems",
  source: "Sections 3 and 5",
  example: { terms: "12" },
  render(context) {
    const terms = answered(drawn(context, "terms", { terms: context.state.terms }), sequences);
    const error = context.problems.terms;
    const source = html`<a href="https://arxiv.org/abs/2505.08480">arXiv:2505.08480</a>`;
    return passage({
      text: [
        p`Knowing which words a machine sorts is one thing; knowing how many is another. The paper
          leaves two counts open, and gives their first terms. A good answer is a *generating
          function*: a formula whose power series has the counts as its coefficients.`,
        p`The first problem is to count the words that the 21-machine sorts. We found no answer in
          print, so we worked one out. Between two letters, only a little about the machine’s past
          matters to its future. Counting those situations gives two equations, and from them comes
          a cubic equation for the generating function. The derivation is written out in this
          project’s documentation. It is our own, and it has not been refereed.`,
        p`The second is to count the words that the hare sorts. Bean, Bell and Ollson have since
          solved it (${source}): the generating function is a quotient of two polynomials.`,
      ],
      figure: [
        html`<div class="fields">
          ${textField(context, "terms", "Up to length", { error, numeric: true })}
        </div>`,
        html`<div class="paper-numbers">${terms}</div>`,
      ],
      results: [
        result(context, "open-problem-1"),
        result(context, "open-problem-2"),
        p`That is the end of the tour, and plenty is left to find. Test your eye in
          ${onward(context, { view: "practice" }, "Practice")}, or choose a σ of your own and
          ${onward(context, { view: "count", sigma: "231" }, "count what its machine sorts")}.`,
      ],
    });
  },
};
