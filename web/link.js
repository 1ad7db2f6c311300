// The link is the state. One table of parameters serves the address, the controls and the embeds.

import examples from "generated:examples";

/**
 * @typedef {Record<string, string>} State every parameter, as the text that a link holds
 *
 * @typedef {object} Parameter
 * @property {string} name
 * @property {string} initial its value when the link leaves it out
 * @property {Record<string, string>} [choices] the values that a control offers, with their labels
 * @property {boolean} [always] written even at its initial value
 */

/** @type {Parameter} */
export const MACHINE = {
  name: "machine",
  initial: "sigma",
  choices: {
    sigma: "σ-machine",
    stack: "σ-stack alone",
    "pop-stack": "σ-pop-stack",
    "hare-pop-stack": "Hare pop-stack",
    "tortoise-pop-stack": "Tortoise pop-stack",
  },
};

/** Which words a view counts or lists. */
export const OVER = {
  name: "over",
  initial: "cayley",
  choices: { cayley: "Cayley permutations", permutations: "Permutations" },
};

/** The parameters that carry over from view to view. Python checks their values. */
export const SHARED = /** @type {Parameter[]} */ ([
  { name: "view", initial: "run" },
  { name: "pi", initial: examples[0].state.pi, always: true },
  { name: "sigma", initial: examples[0].state.sigma, always: true },
  MACHINE,
  { name: "consecutive", initial: "" },
  { name: "passes", initial: "1" },
]);

/**
 * The parameters that an address gives, after `?` or after `#`. Those after `#` win.
 * @param {{search: string, hash: string}} address
 * @returns {State}
 */
export function given({ search, hash }) {
  const pairs = [search, hash].flatMap((part) => [
    // Mail and course systems often leave a link's ampersands escaped.
    ...new URLSearchParams(part.slice(1).replaceAll("&amp;", "&")),
  ]);
  return Object.fromEntries(pairs);
}

/**
 * A value for each of the parameters: the given one, or else the initial one.
 * @param {State} values
 * @param {Parameter[]} parameters
 * @returns {State}
 */
export const completed = (values, parameters) =>
  Object.fromEntries(parameters.map(({ name, initial }) => [name, values[name] ?? initial]));

/**
 * A state as the text that follows `#`, without the values that go without saying.
 * @param {State} state
 * @param {Parameter[]} parameters
 */
export const linkText = (state, parameters) =>
  parameters
    .filter(({ name, initial, always }) => name in state && (always || state[name] !== initial))
    .map(({ name }) => String(new URLSearchParams({ [name]: state[name] })).replaceAll("%2C", ","))
    .join("&");

/**
 * The part of a state that describes the machine, as a call's arguments.
 * @param {State} state
 */
export const machineArgs = ({ sigma, machine, consecutive, passes }) => ({
  sigma,
  machine,
  consecutive,
  passes,
});

/**
 * The word and the machine, as a call's arguments.
 * @param {State} state
 */
export const runArgs = (state) => ({ pi: state.pi, ...machineArgs(state) });

/** @param {string | undefined} value */
export const isOn = (value) => /^(1|true)$/i.test(value?.trim() ?? "");
