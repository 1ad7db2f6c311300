// The first stops: one stack, repeated letters, and σ-machines.

import { html } from "lit-html";
import { letters } from "../../parts/letters.js";
import { answered } from "../../parts/status.js";
import { drawn, found, inputs, played, SIGMA, table } from "./lab.js";
import { onward, p, passage, sample, words } from "./prose.js";
import { result, slip } from "./results.js";

/** @typedef {import("../paper.js").Stop} Stop */

const ONE_STACK = { sigma: "21", machine: "stack" };

/** @type {Stop} */
export const stack = {
  name: "stack",
  short: "One stack",
  title: "Sorting with one stack",
  source: "Sections 1 and 3",
  example: { word: "31254" },
  render(context) {
    const run = played(context, ONE_STACK, ["machine", "verdict"]);
    const plot = found(context, "231");
    return [
      passage({
        text: [
          p`Some numbers wait in a row. We call the row a *word* and the numbers its *letters*, and
            we would like them in increasing order.`,
          p`Our only tool is a *stack*: a pile that can be touched only at the top. There are two
            moves. To *push* is to put the next letter on the pile. To *pop* is to take the top
            letter off and add it to the output, for good.`,
          p`A large letter on top of a smaller one would have to come out first, and spoil the
            order. So here is the rule: push whenever that does not cover a smaller letter, and
            otherwise pop. Press play, and watch ${sample(context, { word: "31254" })} come out
            sorted.`,
          p`Now try ${sample(context, { word: "231" })}. The 2 has to leave to make way for the 3,
            and the 1 arrives too late. No other choice of moves would do better.`,
        ],
        figure: [inputs(context, {}), run],
      }),
      passage({
        heading: "The one thing that can go wrong",
        text: [
          p`The same mishap can hide in a longer word. Choose ${sample(context, { word: "25413" })}
            and look at its *plot*, which has a dot for each letter, the larger the higher. The
            letters 2, 5, 1 go middle, high, low, just as 2, 3, 1 do. We say that they are an
            *occurrence* of the *pattern* 231, and that the word *contains* 231. The letters need
            not be neighbours. A word with no occurrence *avoids* the pattern.`,
          p`Our rule can be said in this language too: read from the top down, the pile must avoid
            21. That is why it is called a *21-stack*. Donald Knuth showed that 231 is its only
            weakness. (The next stop explains “Cayley permutation”; for now, read “word”.)`,
        ],
        figure: plot,
        results: [
          result(context, "theorem-3.1"),
          p`Press Check, and your browser runs the stack on every word up to that length, and holds
            each outcome against the statement. That is evidence rather than proof, but a single failure
            would refute it. Results carry their numbers from Giulio Cerbai’s paper, which this
            tour follows.`,
        ],
      }),
    ];
  },
};

/** @type {Stop} */
export const repeats = {
  name: "repeats",
  short: "Repeats",
  title: "When letters repeat",
  source: "Section 2",
  example: { word: "142215", pattern: "2113" },
  render(context) {
    const plot = found(context, context.state.pattern);
    /** @param {string[]} list */
    const links = (list) =>
      html`<span class="paper-list">${list.map((pi) => onward(context, { pi, ...ONE_STACK }, pi))}</span>`;
    return [
      passage({
        text: [
          p`A word that uses each of 1, 2, …, n once is a *permutation*. Real lists have ties, so
            from now on a letter may come more than once. A word is *sorted* if it never goes
            down, like 11223.`,
          p`Patterns may have ties as well, and a tie must be matched by a tie. The word
            ${sample(context, { word: "142215", pattern: "2113" })} contains 2113, because its
            letters 4, 2, 2, 5 compare in just that way. It avoids
            ${sample(context, { pattern: "1234", word: "142215" })}: no four of its letters
            strictly rise.`,
          p`In the plot, tied letters are level, and an occurrence is a copy of the pattern’s own
            plot, perhaps stretched.`,
        ],
        figure: [inputs(context, { pattern: "Look for" }), plot],
      }),
      passage({
        heading: "Cayley permutations",
        text: [
          p`A stack only ever compares letters, so 142215, which skips the value 3, behaves
            exactly as ${sample(context, { word: "132214", pattern: "2113" })} does. We
            lose nothing by closing the gaps. A word that uses every value from 1 up to its
            largest is a *Cayley permutation*. Think of the result of a race in which runners may
            tie. From here on, these are the words that we count and check.`,
          p`In the 21-stack, a letter may sit on a copy of itself, since a tie is no occurrence of
            21. With that understood, Knuth’s answer stands unchanged, as Colin Defant and Noah
            Kravitz showed.`,
        ],
        figure: answered(drawn(context, "cayley", {}), ({ words: lists, counts }) =>
          table(
            "The Cayley permutations of each length",
            ["Length", "How many", "Which"],
            /** @type {string[]} */ (counts).map((count, i) => [
              i + 1,
              count,
              lists[i] ? links(lists[i]) : "…",
            ]),
          ),
        ),
        results: [result(context, "theorem-3.1")],
      }),
    ];
  },
};

/** @param {Record<string, any>} remark */
const forcedOrNot = ({ sigma, reverse, hat, input, output, forced }) => html`<div class="card">
  <dl class="paper-facts">
    ${[
      [words`σ`, sigma, ""],
      [words`its reverse`, reverse, ""],
      [words`σ̂`, hat, ""],
      ["your word", input, forced ? "contains the reverse" : "avoids the reverse"],
      [words`after the σ-stack`, output, forced ? words`contains σ̂` : "is the word backwards"],
    ].map(
      ([name, word, remark]) =>
        html`<dt>${name}</dt><dd>${letters(word)} <span>${remark}</span></dd>`,
    )}
  </dl>
</div>`;

/** @type {Stop} */
export const machines = {
  name: "machines",
  short: "Machines",
  title: "Two stacks: the σ-machine",
  source: "Section 3",
  example: { word: "2413", pattern: "132" },
  render(context) {
    const { word: pi, pattern: sigma } = context.state;
    const run = played(context, { sigma, machine: "sigma" }, ["machine", "verdict"]);
    const remark = answered(drawn(context, "remark", { pi, sigma }), forcedOrNot);
    return [
      passage({
        text: [
          p`One stack fails on most long words. Could a second stack, placed before it, prepare the
            way?`,
          p`Choose any pattern σ (“sigma”) of two or more letters. A *σ-stack* is one whose
            contents, read from the top down, must always avoid σ. It is *greedy*: it pushes the
            next letter whenever it may, and pops only when it must.`,
          p`The *σ-machine* is a σ-stack whose output feeds an ordinary 21-stack. A word is
            *σ-sortable* if it comes out of the far end sorted, and Sort(σ) is the set of all such
            words. We know what the second stack can do, so the first has one task: to leave no
            231 in its output.`,
          p`One stack alone cannot sort 2413. With σ =
            ${sample(context, { pattern: "132", word: "2413" })} the machine can, while with σ =
            ${sample(context, { pattern: "321", word: "2413" })} it cannot. Each σ is a new
            puzzle.`,
        ],
        figure: [inputs(context, { pattern: SIGMA }), run],
      }),
      passage({
        heading: "What a forced pop leaves behind",
        text: [
          p`A pile read from the top shows the letters in the *reverse* of the order in which they
            came. So if a word avoids the reverse of σ, nothing ever blocks a push. The whole word
            goes in, and comes out backwards.`,
          p`Otherwise, at some moment a letter must wait, because it would be the first letter of
            a σ. The letter that would have been second is popped, and so gets ahead of it. The
            output then contains σ with its first two letters swapped. We write σ̂ (“sigma hat”)
            for that pattern. It is the key to the next stop.`,
        ],
        figure: remark,
        results: [
          result(context, "remark-1"),
          slip(
            context,
            p`Where Remark 1 speaks of the leftmost occurrence of σ in the input, read the reverse of σ.`,
          ),
        ],
      }),
    ];
  },
};
