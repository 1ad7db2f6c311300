// Copying that never fails silently: course systems' frames often refuse the clipboard.

import { widget } from "./widget.js";

const NOTICE_MS = 2500;

/**
 * Put the text of `field` on the clipboard. Where that is refused, the text is left selected.
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @returns {Promise<boolean>} whether it was copied
 */
export async function copy(field) {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    // Refused, or missing altogether, as it is on plain http.
    field.hidden = false;
    field.focus();
    field.select();
    return false;
  }
}

class CopyButton {
  element = document.createElement("span");
  #button = document.createElement("button");
  #notice = document.createElement("span");
  #spare = document.createElement("textarea");
  /** @type {string | (() => string)} */
  #text = "";
  /** @type {string | undefined} */
  #field;
  #timer = 0;

  constructor() {
    this.element.className = "copy";
    this.#button.type = "button";
    this.#notice.setAttribute("role", "status");
    Object.assign(this.#spare, { hidden: true, readOnly: true, rows: 3 });
    this.#spare.setAttribute("aria-label", "Text to copy");
    this.element.append(this.#button, this.#notice, this.#spare);
    this.#button.addEventListener("click", () => this.#copy());
  }

  /**
   * @param {string} label
   * @param {string | (() => string)} text
   * @param {string} [field]
   */
  show(label, text, field) {
    if (this.#notice.textContent && this.#spare.value !== evaluated(text)) this.close();
    if (this.#button.textContent !== label) this.#button.textContent = label;
    this.#text = text;
    this.#field = field;
  }

  close() {
    clearTimeout(this.#timer);
    this.#notice.textContent = "";
    this.#spare.hidden = true;
  }

  async #copy() {
    this.close();
    this.#spare.value = evaluated(this.#text);
    const root = /** @type {Document} */ (this.element.getRootNode());
    const shown = /** @type {HTMLTextAreaElement | null} */ (
      root.getElementById(this.#field ?? "")
    );
    const copied = await copy(shown ?? this.#spare);
    this.#notice.textContent = copied ? "Copied" : "Selected: press Ctrl+C or ⌘C to copy";
    if (copied) this.#timer = setTimeout(() => this.close(), NOTICE_MS);
  }
}

/** @param {string | (() => string)} text */
const evaluated = (text) => (typeof text === "string" ? text : text());

/**
 * A button that copies text and says so. If the clipboard is refused it selects the text: in the
 * field whose id is `field`, or else in a box of its own.
 * @type {(label: string, text: string | (() => string), field?: string) => unknown}
 */
export const copyButton = widget(() => new CopyButton());
