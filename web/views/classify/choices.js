// The parameters that the search and the atlas share.

import { nothing } from "lit-html";
import { choiceField } from "../../parts/controls.js";
import { problem } from "../../parts/status.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("../../link.js").Parameter} Parameter
 */

/** @param {number[]} numbers */
export const numbered = (...numbers) => Object.fromEntries(numbers.map((n) => [n, String(n)]));

/** @type {Parameter} */
export const LENGTH = { name: "length", initial: "6", choices: numbered(4, 5, 6, 7, 8) };

/** @type {Parameter} */
export const OVER = {
  name: "over",
  initial: "cayley",
  choices: { cayley: "Cayley permutations", permutations: "Permutations only" },
};

/**
 * The menus for how far to go, and over which words. Permutations are fewer, and go further.
 * @param {Context} context
 * @param {string} label
 */
export function reachFields(context, label) {
  const further = context.state.over === "permutations" ? numbered(9) : {};
  return [
    choiceField(context, { ...LENGTH, choices: { ...LENGTH.choices, ...further } }, label),
    choiceField(context, OVER, "Over"),
  ];
}

/**
 * A message if the link gives a value that is not among the parameter's choices.
 * @param {Context} context
 * @param {Parameter} parameter
 */
export function unknownChoice({ state }, { name, choices = {} }) {
  if (!state[name] || Object.hasOwn(choices, state[name])) return nothing;
  const known = Object.keys(choices).join(", ");
  return problem(`“${name}” must be one of ${known}; not “${state[name].slice(0, 20)}”.`);
}
