// The parameters that the search and the atlas share.

import { OVER } from "../../link.js";
import { choiceField } from "../../parts/controls.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("../../link.js").Parameter} Parameter
 */

/** @param {number[]} numbers */
export const numbered = (...numbers) => Object.fromEntries(numbers.map((n) => [n, String(n)]));

/** @type {Parameter} */
export const LENGTH = { name: "length", initial: "6", choices: numbered(4, 5, 6, 7, 8) };

/**
 * The menus for how far to go, and over which words. Permutations are fewer, and go further.
 * @param {Context} context
 * @param {string} label
 */
export function reachFields(context, label) {
  const further = context.state.over === "permutations" ? numbered(9) : {};
  return [
    choiceField(context, { ...LENGTH, choices: { ...LENGTH.choices, ...further } }, label),
    choiceField(context, OVER, "Words"),
  ];
}
