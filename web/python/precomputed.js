// Answers that the build computed with the real core, so that the gallery needs no Python.

import answers from "generated:answers";

/**
 * The JSON text that answers exactly this call, if the build made one.
 * @param {string} name
 * @param {Record<string, string>} args
 */
export function precomputed(name, args) {
  const entries = Object.entries(args);
  return answers.find(
    (answer) =>
      answer.call === name &&
      Object.keys(answer.args).length === entries.length &&
      entries.every(([key, value]) => answer.args[key] === value),
  )?.text;
}
