// Answers that the build computed with the real core, so that the gallery needs no Python.

import answers from "generated:answers";
import { fetchFile } from "./environment.js";

/**
 * The answer to exactly this call, if the build made one.
 * @param {string} name
 * @param {Record<string, string>} args
 * @returns {Promise<unknown> | undefined}
 */
export function precomputed(name, args) {
  const entries = Object.entries(args);
  const known = answers.find(
    (answer) =>
      answer.call === name &&
      Object.keys(answer.args).length === entries.length &&
      entries.every(([key, value]) => answer.args[key] === value),
  );
  if (known?.file) return fetchFile(known.file, "default").then((response) => response.json());
  return known?.text ? Promise.resolve(JSON.parse(known.text)) : undefined;
}
