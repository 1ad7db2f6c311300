// The embed's styles, made fit for a shadow root on a page that is not ours.

import css from "../styles/embed.css?text";

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** One sheet serves every shadow root. */
export function embedSheet() {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    // A page's rules override `:host`, and it sets the size of a rem; so neither is relied on.
    const own = css
      .replaceAll(":host", ".embed")
      .replace(/(\d*\.?\d+)rem\b/g, (_, size) => `${16 * size}px`);
    const host = ":host{display:block;min-width:0;overflow:auto}:host([hidden]){display:none}";
    sheet.replaceSync(`${host}.embed{all:initial;direction:ltr}${own}`);
  }
  return sheet;
}
