// Keyboard shortcuts that leave the focused control its own keys.

import { widget } from "./widget.js";

/** @typedef {Record<string, (() => void) | undefined>} Shortcuts by `KeyboardEvent.key` */

const TYPING = "input:not([type=range]), select, textarea, .viewport";

/**
 * @param {Shortcuts} shortcuts
 * @param {KeyboardEvent} event
 */
export function obey(shortcuts, event) {
  const [target] = event.composedPath();
  const owners = event.key === " " ? `${TYPING}, button, summary` : TYPING;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  if (target instanceof Element && (target.matches(owners) || target.closest("dialog"))) return;
  const act = shortcuts[event.key];
  if (!act) return;
  event.preventDefault();
  act();
}

/**
 * Shortcuts for the whole page, for as long as this stands in a template.
 * @type {(shortcuts: Shortcuts) => unknown}
 */
export const pageKeys = widget(() => {
  /** @type {Shortcuts} */
  let current = {};
  /** @param {KeyboardEvent} event */
  const listener = (event) => obey(current, event);
  addEventListener("keydown", listener);
  return {
    element: document.createElement("template"),
    show(/** @type {Shortcuts} */ shortcuts) {
      current = shortcuts;
    },
    close: () => removeEventListener("keydown", listener),
  };
});
