// The stops on what a σ-machine sorts: classes, and mesh patterns.

import { html } from "lit-html";
import { letters, runLink } from "../../parts/letters.js";
import { answered } from "../../parts/status.js";
import { figure } from "../../player/figure.js";
import { drawn, found, inputs, judged, played, SIGMA, table } from "./lab.js";
import { onward, p, passage, sample, words } from "./prose.js";
import { result, slip } from "./results.js";

/**
 * @typedef {import("../paper.js").Stop} Stop
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("../../parts/types.d.ts").WordData} WordData
 * @typedef {import("../../parts/types.d.ts").Scene} Scene
 * @typedef {{word: WordData, scene: Scene}} Plotted
 * @typedef {{sigma: string, alpha: WordData, beta: WordData, outputs: string[], scene: Scene}} Witness
 */

/**
 * A word as a link to its run through the σ-machine.
 * @param {Context} context
 * @param {WordData} word
 * @param {string} sigma
 */
const toRun = (context, word, sigma) =>
  runLink(context, word, { sigma, machine: "sigma", consecutive: "", passes: "1" });

/**
 * @param {Context} context
 * @param {Witness} witness
 */
const witnessed = (context, { sigma, alpha, beta, outputs, scene }) => html`
  <dt>${words`a word β`}</dt>
  <dd>${toRun(context, beta, sigma)} ${judged(true, `comes out as ${outputs[1]}`)}</dd>
  <dt>${words`its pattern α`}</dt>
  <dd>${toRun(context, alpha, sigma)} ${judged(false, `comes out as ${outputs[0]}`)}</dd>
  <dt>${words`plot of β`}</dt>
  <dd class="paper-inset">${figure(scene)}</dd>`;

/**
 * @param {Context} context
 * @param {{sigma: string, hat: WordData, result: string, basis: Plotted[],
 *   witness: Witness | null}} found
 */
const classified = (
  context,
  { sigma, hat, result: number, basis, witness },
) => html`<div class="card">
  <p class="paper-headline" role="status">
    <strong>Sort(${sigma}) is ${witness ? "not a class" : "a class"}</strong>, by ${number}.
  </p>
  <dl class="paper-facts">
    <dt>${words`σ̂`}</dt>
    <dd>${letters(hat)} <span>${hat.lit.length > 0 ? "contains" : "avoids"} 231</span></dd>
    ${
      witness
        ? witnessed(context, witness)
        : html`<dt>basis</dt>
            <dd>
              ${basis.map(({ word, scene }) => html`<div class="paper-inset">${toRun(context, word, sigma)}${figure(scene)}</div>`)}
            </dd>`
    }
  </dl>
  <p class="muted">${onward(context, { view: "classify", sigma }, "Open this in the Classify view")}</p>
</div>`;

/** @type {Stop} */
export const classes = {
  name: "classes",
  short: "Classes",
  title: "When the sortable words form a class",
  source: "Section 3",
  example: { pattern: "321" },
  render(context) {
    const answer = drawn(context, "classified", { sigma: context.state.pattern });
    /** @param {Witness} witness */
    const row = ({ sigma, alpha, beta, outputs }) => [
      sigma,
      html`${toRun(context, alpha, sigma)} ${judged(false, outputs[0])}`,
      html`${toRun(context, beta, sigma)} ${judged(true, outputs[1])}`,
    ];
    return [
      passage({
        text: [
          p`If one stack sorts a word, it also sorts whatever is left when you delete some letters.
            A set of words with that property is a *class*. A class can always be described by
            patterns that its words avoid, and the minimal such patterns are its *basis*. For one
            stack, the basis is just 231.`,
          p`Is Sort(σ) a class? It depends on σ̂. Suppose that σ̂ contains 231, as for σ =
            ${sample(context, { pattern: "321" })}. Then any forced pop is fatal, for it leaves a
            231 behind. So a sortable word must avoid the reverse of σ. It then comes out of the
            first stack backwards, and must avoid 132 too, which is 231 backwards.`,
          p`The pattern ${sample(context, { pattern: "12" })} gives a class for reasons of its own.
            Beyond these, no σ gives one: try ${sample(context, { pattern: "231" })} or
            ${sample(context, { pattern: "1221" })}.`,
        ],
        figure: [
          inputs(context, { word: false, pattern: SIGMA }),
          answered(answer, (value) => classified(context, value)),
        ],
        results: [result(context, "theorem-3.2"), result(context, "theorem-3.3")],
      }),
      passage({
        heading: "When more letters help",
        text: [
          p`For every other σ something odd happens. There is a word α (“alpha”) that the machine
            cannot sort, and a longer word β (“beta”), containing α, that it can. The extra letters
            force a pop at just the right moment.`,
          p`Nearly always α = 132 will do, and a recipe builds β from σ. Three patterns need a pair
            of their own. The table shows those, each word with its output. Choose a word to watch
            it run.`,
        ],
        figure: answered(drawn(context, "witnesses", {}), (rows) =>
          table(
            "The paper’s Figure 2, computed afresh",
            [words`σ`, words`α is not sorted`, words`β is sorted`],
            rows.map(row),
          ),
        ),
        results: [
          result(context, "theorem-3.4"),
          result(context, "corollary-3.5"),
          slip(
            context,
            p`For σ = 21 the printed table has α = 132, which that machine sorts; 3241 does the job,
              inside the same β. The proof’s first sentence also has α and β the other way round:
              it is β that contains α. The theorem is unharmed. Check the table as printed to see
              what a counterexample looks like.`,
            "slip-witness",
          ),
        ],
      }),
    ];
  },
};

/**
 * @param {Context} context
 * @param {Record<string, any>} meshes
 */
const wAndZ = (context, meshes) => html`<div class="column">
  <div class="card paper-pair">
    ${["W", "Z"].map((name) => html`<figure>${figure(meshes[name])}<figcaption>${name}</figcaption></figure>`)}
  </div>
  ${table(
    "Three words that tell W from Z",
    ["Word", "W", "Z", "Output"],
    /** @type {Record<string, any>[]} */ (meshes.rows).map(({ word, W, Z, output, sorted }) => [
      sample(context, { word }),
      ...[W, Z].map((contains) => (contains ? "contains" : "avoids")),
      judged(sorted, output),
    ]),
  )}
</div>`;

/** @type {Stop} */
export const mesh = {
  name: "mesh",
  short: "Meshes",
  title: "Patterns with shading",
  source: "Section 3",
  example: { word: "34241" },
  render(context) {
    const run = played(context, { sigma: "21", machine: "sigma" }, ["machine", "verdict"]);
    const plot = found(context, "Z");
    return [
      passage({
        text: [
          p`The 21-machine is simply two ordinary stacks in a row. It fails on any word that
            contains ${sample(context, { word: "2341" })}, and it fails on
            ${sample(context, { word: "3241" })}. Yet it sorts ${sample(context, { word: "35241" })}
            and ${sample(context, { word: "34241" })}, which both contain 3241.`,
          p`Watch why. The extra letter drives the 3 out of the first stack early, before the 2 can
            land on it. To rescue a 3241, a letter must come between the 3 and the 2, and be at
            least as large as the 4.`,
          p`No list of ordinary patterns can say “unless there is a letter just here”. We need a
            finer kind.`,
        ],
        figure: [inputs(context, {}), run],
        results: [result(context, "lemma-3.7")],
      }),
      passage({
        heading: "W and Z",
        text: [
          p`A *mesh pattern* is a pattern’s plot with some regions shaded. An occurrence counts
            only if no other letter of the word lies in the shading. The mesh pattern W is 3241,
            shaded between its first two letters and above its 4. With it we can state Julian
            West’s theorem on permutations. (He wrote it as a *barred pattern*: 35241 with a bar
            over the 5, meaning a 3241 that is not part of a 35241.)`,
          p`With ties, a letter can also lie exactly level with a dot. A *Cayley-mesh pattern* can
            shade those thin bands too. Z is W with one more region shaded, level with the 4, and
            that is all that repeated letters change.`,
        ],
        figure: [answered(drawn(context, "meshes", {}), (meshes) => wAndZ(context, meshes)), plot],
        results: [
          result(context, "theorem-3.6"),
          result(context, "theorem-3.8"),
          slip(
            context,
            p`Just before Cayley-mesh patterns are introduced, and once in the proof of Theorem 3.8,
              12 is printed for 21. The 12-machine behaves quite differently, as a check shows.`,
            "slip-mesh",
          ),
        ],
      }),
    ];
  },
};
