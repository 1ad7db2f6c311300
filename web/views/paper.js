// The tour: a short path through the paper, one stop at a time.

import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { afresh } from "../parts/afresh.js";
import { problem, status } from "../parts/status.js";
import { machines, repeats, stack } from "./paper/basics.js";
import { classes, mesh } from "./paper/classes.js";
import { EXAMPLE } from "./paper/lab.js";
import { involution, paths } from "./paper/paths.js";
import { openProblems, popStacks } from "./paper/pop-stacks.js";
import { typeset } from "./paper/prose.js";

/**
 * @typedef {import("../stage.js").Context} Context
 *
 * @typedef {object} Stop
 * @property {string} name its value of the `stop` parameter
 * @property {string} short its name in the menu
 * @property {string} title
 * @property {string} source where the paper has it
 * @property {import("../link.js").State} example its input, until the visitor edits that
 * @property {(context: Context) => unknown} render
 */

const STOPS = [stack, repeats, machines, classes, mesh, paths, involution, popStacks, openProblems];
const INPUTS = ["word", "pattern", "terms"];
const AFRESH = Object.fromEntries(INPUTS.map((name) => [name, EXAMPLE]));

/**
 * @param {Context} context
 * @param {Stop} stop
 */
const linkTo = ({ href }, stop) => href({ ...AFRESH, stop: stop.name });

/**
 * @param {Context} context
 * @param {Stop} here
 */
const menu = (context, here) => html`<nav class="tabs paper-menu" aria-label="Stops of the tour">
  ${STOPS.map(
    (stop, index) => html`<a
      href=${linkTo(context, stop)}
      aria-current=${stop === here ? "step" : nothing}
    ><span>${index + 1}</span> <span class="paper-short">${stop.short}</span></a>`,
  )}
</nav>`;

/**
 * @param {Context} context
 * @param {Stop | undefined} stop
 * @param {"prev" | "next"} way
 */
function turn(context, stop, way) {
  if (!stop) return nothing;
  const turned = () => {
    context.memory.turned = true;
  };
  return html`<a class="card paper-${way}" rel=${way} href=${linkTo(context, stop)} @click=${turned}>
    <small>${way === "next" ? "Next" : "Back"}</small> <span>${typeset(stop.title)}</span>
  </a>`;
}

/** @param {Context} context */
function render(context) {
  const { state, memory } = context;
  const known = STOPS.find(({ name }) => name === (state.stop || STOPS[0].name));
  const stop = known ?? STOPS[0];
  const index = STOPS.indexOf(stop);
  // A check runs only when asked for, so it must not start again on the way back to its stop.
  if (memory.stop !== stop) Object.assign(memory, { stop, checks: {} });
  const examples = Object.entries(stop.example).filter(([name]) => state[name] === EXAMPLE);
  const names = STOPS.map(({ name }) => name).join(", ");
  /** @param {Element | undefined} heading Next and Back leave the keyboard at the new stop's top. */
  const arrive = (heading) => {
    if (!(heading instanceof HTMLElement && memory.turned)) return;
    memory.turned = false;
    queueMicrotask(() => heading.focus({ preventScroll: true }));
  };
  return html`
    ${problem(known ? "" : `There is no stop “${state.stop.slice(0, 40)}”. The stops are ${names}.`)}
    ${menu(context, stop)}
    ${afresh(
      stop,
      html`<article class="paper" aria-labelledby="paper-title">
        <header>
          <p class="muted">Stop ${index + 1} of ${STOPS.length} · ${stop.source} of the paper</p>
          <h2 id="paper-title" tabindex="-1" ${ref(arrive)}>${typeset(stop.title)}</h2>
        </header>
        ${stop.render({ ...context, state: { ...state, ...Object.fromEntries(examples) } })}
        ${status(context.ask("paper.statements", {}))}
        <nav class="paper-turns" aria-label="Back and next">
          ${turn(context, STOPS[index - 1], "prev")} ${turn(context, STOPS[index + 1], "next")}
        </nav>
      </article>`,
    )}`;
}

/** @type {import("../stage.js").View} */
export const paper = {
  name: "paper",
  title: "Tour",
  fields: [],
  parameters: [
    { name: "stop", initial: STOPS[0].name },
    ...INPUTS.map((name) => ({ name, initial: EXAMPLE })),
  ],
  render,
};
