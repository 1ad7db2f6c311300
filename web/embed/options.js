// The parameters that only an embed takes, and what can be wrong with them.

import { SHARED } from "../link.js";
import { FIGURES } from "../player/player.js";
import { VIEWS } from "../views/index.js";

/** @typedef {import("../link.js").State} State */

export const THEMES = { auto: "Automatic", light: "Light", dark: "Dark" };

/** @type {import("../link.js").Parameter[]} */
export const OPTIONS = [
  { name: "editable", initial: "" },
  { name: "autoplay", initial: "" },
  { name: "theme", initial: "auto" },
  { name: "figures", initial: "machine,verdict" },
];

/** As attributes, these are switched on by being there. */
export const SWITCHES = ["consecutive", "editable", "autoplay"];

/** Every parameter that an embed takes. */
export const NAMES = [
  ...new Set(
    [...SHARED, ...VIEWS.flatMap(({ parameters }) => parameters), ...OPTIONS].map(
      ({ name }) => name,
    ),
  ),
];

/** @param {State} state */
export const figuresOf = ({ figures }) => figures.split(/[\s,_]+/).filter(Boolean);

/**
 * A message for each option, and for a view, that the embed does not know.
 * @param {State} state
 */
export function optionProblems(state) {
  /** @param {string} name @param {string} value @param {string[]} choices */
  const check = (name, value, choices) =>
    !value || choices.includes(value)
      ? []
      : [`“${name}” takes ${choices.join(", ")}; not “${value.slice(0, 40)}”.`];
  const views = VIEWS.map(({ name }) => name);
  const switched = ["1", "0", "true", "false"];
  return [
    ...check("view", state.view, views),
    ...check("editable", state.editable.trim().toLowerCase(), switched),
    ...check("autoplay", state.autoplay.trim().toLowerCase(), switched),
    ...check("theme", state.theme, Object.keys(THEMES)),
    ...figuresOf(state)
      .flatMap((figure) => check("figures", figure, FIGURES))
      .slice(0, 1),
  ];
}

/**
 * A message about the first parameter of a link that means nothing, if there is one.
 * @param {State} values
 */
export const linkProblems = (values) =>
  Object.keys(values)
    .filter((name) => !NAMES.includes(name))
    .slice(0, 1)
    .map((name) => `The link has a parameter “${name.slice(0, 40)}”, which is unknown.`);
