// Let an object that owns its element stand in a template, and live as long as it stands there.

import { AsyncDirective, directive } from "lit-html/async-directive.js";

/**
 * @template {unknown[]} Args
 * @param {() => {element: Element, show: (...args: Args) => void, close: () => void}} create
 * @returns {(...args: Args) => unknown}
 */
export function widget(create) {
  return directive(
    class extends AsyncDirective {
      /** @type {ReturnType<typeof create> | undefined} */
      instance;

      /** @param {any[]} args */
      render(...args) {
        this.instance ??= create();
        this.instance.show(.../** @type {Args} */ (args));
        return this.instance.element;
      }

      disconnected() {
        this.instance?.close();
        this.instance = undefined;
      }
    },
  );
}
