// The stops on the stack as a map: Dyck paths, and the involution.

import { html } from "lit-html";
import { answered } from "../../parts/status.js";
import { figure } from "../../player/figure.js";
import { drawn, inputs, judged, played, SIGMA } from "./lab.js";
import { onward, p, passage, sample } from "./prose.js";
import { result, slip } from "./results.js";

/**
 * @typedef {import("../paper.js").Stop} Stop
 * @typedef {{words: string[], scene: import("../../parts/types.d.ts").Scene}} Round
 */

/** @type {Stop} */
export const paths = {
  name: "paths",
  short: "Paths",
  title: "A run as a mountain path",
  source: "Section 4",
  example: { word: "42132", pattern: "11" },
  render(context) {
    const machine = { sigma: context.state.pattern, machine: "stack" };
    const run = played(context, machine, ["machine", "path"], true);
    return passage({
      text: [
        p`Put sorting aside for a moment, and press play to watch one σ-stack at work. Draw a step up for each
          push and a step down for each pop. The height is the number of letters in the stack, so
          the path starts and ends on the ground and never dips below it. Such a path is a *Dyck
          path*.`,
        p`Label each step with the letter that moves. A letter goes up once and comes down once, at
          the same level; those two steps *match*, and a dotted line joins them.`,
        p`A *valley* is a step down followed by a step up. A greedy stack pops early only when it
          is forced to, so each valley marks a letter that had to wait.`,
        p`The paper’s example is ${sample(context, { word: "42132", pattern: "11" })} with σ = 11,
          a stack that may not hold two equal letters. The second 2 waits until the first has left,
          and that makes the only valley. Try ${sample(context, { word: "1212", pattern: "11" })}
          or ${sample(context, { word: "4321", pattern: "11" })} too. Below, σ₁ and σ₂ are the first
          two letters of σ.`,
      ],
      figure: [inputs(context, { pattern: SIGMA }), run],
      results: [result(context, "lemma-4.3")],
    });
  },
};

/** @param {{rounds: Round[], mirrored: boolean, restored: boolean}} mirror */
const twice = ({ rounds, mirrored, restored }) => html`<div class="card column paper-rounds">
  ${rounds.map(
    ({ words: [input, output, reversed], scene }, index) => html`<figure>
      <figcaption>
        ${index ? "Again" : "Once"}: the stack turns <b>${input}</b> into ${output}; reversed, that
        is <b>${reversed}</b>.
      </figcaption>
      ${figure(scene)}
    </figure>`,
  )}
  <p class="row" role="status">
    ${judged(mirrored, `The paths are ${mirrored ? "" : "not "}mirror images.`)}
    ${judged(restored, restored ? "The word is back." : "The word has not come back.")}
  </p>
</div>`;

/** @type {Stop} */
export const involution = {
  name: "involution",
  short: "Involution",
  title: "A stack that can be undone",
  source: "Section 4",
  example: { word: "321232", pattern: "11" },
  render(context) {
    const { word: pi, pattern: sigma } = context.state;
    const mirror = answered(drawn(context, "mirror", { pi, sigma }), twice);
    const pieces = answered(
      drawn(context, "eleven", { pi }),
      ({ scene }) => html`<figure class="card">
        ${figure(scene)}
        <figcaption>Your word through the 11-stack, piece by piece.</figcaption>
      </figure>`,
    );
    return [
      passage({
        text: [
          p`Can you tell a stack’s input from its output? Usually not: the 21-stack turns both 12
            and 21 into 12. But when the first two letters of σ are equal, σ₁ = σ₂, there is a
            lovely way back.`,
          p`Run the σ-stack, and reverse its output. Now do the same again. The second run is the
            first one played backwards: its path is the mirror image, and your word returns. A map
            that undoes itself like this is an *involution*. It follows that every word is the
            output of exactly one input, which is to say that the stack is a *bijection*.`,
          p`The reason lies in the valleys. When σ₁ = σ₂, the letter that waits equals the letter
            that it waits for, so each would block the other. Try σ =
            ${sample(context, { pattern: "221" })} or ${sample(context, { pattern: "11" })}, and
            then ${sample(context, { pattern: "21" })}, where the spell breaks.`,
        ],
        figure: [
          inputs(context, { pattern: SIGMA }),
          mirror,
          html`<p class="muted">
            ${onward(context, { view: "operator", tab: "involution", pi, sigma, machine: "stack" }, "Open this in the Operator view")}
          </p>`,
        ],
        results: [result(context, "theorem-4.4"), result(context, "corollary-4.5")],
      }),
      passage({
        heading: "The simplest case: σ = 11",
        text: [
          p`The first letter lies at the bottom of the 11-stack, and troubles nobody until a copy of
            it arrives. Then the stack must empty completely, and everything starts afresh.`,
          p`The bijection also counts for us. The 11-machine sorts a word when its first stack
            gives out a word that avoids 231, and each of those comes from exactly one input.`,
        ],
        figure: pieces,
        results: [
          result(context, "lemma-4.1"),
          result(context, "theorem-4.2"),
          slip(
            context,
            p`In Lemma 4.1, k + 1 copies of the first letter cut the word into k + 1
              blocks. The printed formulas number them only up to k.`,
          ),
        ],
      }),
    ];
  },
};
