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
 * Shortcuts for the whole page (inside an element, for that element alone),
 * for as long as this stands in a template.
 * @type {(shortcuts: Shortcuts) => unknown}
 */
export const pageKeys = widget(() => {
  /** @type {Shortcuts} */
  let current = {};
  const element = document.createElement("template");
  const listening = new AbortController();
  /** @param {Event} event */
  const listener = (event) => event instanceof KeyboardEvent && obey(current, event);
  // Its root is known once it has been placed.
  queueMicrotask(() =>
    element.getRootNode().addEventListener("keydown", listener, { signal: listening.signal }),
  );
  return {
    element,
    show(/** @type {Shortcuts} */ shortcuts) {
      current = shortcuts;
    },
    close: () => listening.abort(),
  };
});
