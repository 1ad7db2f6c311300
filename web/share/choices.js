// The Share panel's own controls. What they set stays out of the link.

import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { inputOf } from "../parts/controls.js";

/**
 * @param {unknown} label
 * @param {boolean} on
 * @param {(on: boolean) => void} set
 */
export const checkbox = (label, on, set) => html`<label class="switch">
  <input
    type="checkbox"
    .checked=${live(on)}
    @change=${(/** @type {Event} */ event) => set(inputOf(event).checked)}
  />
  ${label}
</label>`;

/**
 * @param {string} legend
 * @param {Record<string, string>} choices each value with its label
 * @param {string} chosen
 * @param {(value: string) => void} set
 * @param {string} [style] the legend's class
 */
export const radios = (legend, choices, chosen, set, style = "") => html`<fieldset>
  <legend class=${style}>${legend}</legend>
  ${Object.entries(choices).map(
    ([value, label]) => html`<label class="switch">
      <input
        type="radio"
        name="share ${legend}"
        .checked=${live(value === chosen)}
        @change=${() => set(value)}
      />
      ${label}
    </label>`,
  )}
</fieldset>`;
