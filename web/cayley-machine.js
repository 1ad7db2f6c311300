// <cayley-machine>: an embed in a shadow root, with the link's parameters as its attributes. All
// the elements of a page share one Python.

import { Embed } from "./embed/embed.js";
import { addFonts } from "./embed/fonts.js";
import { NAMES, OPTIONS, SWITCHES } from "./embed/options.js";
import { embedSheet } from "./embed/sheet.js";
import { IDLE_MS, watchSight } from "./embed/thrift.js";
import { release } from "./python/client.js";

let idle = 0;

/**
 * The page cannot see that a key went to a field, and a slide deck would turn its page.
 * @param {KeyboardEvent} event
 */
function keepKey(event) {
  const [target] = event.composedPath();
  const typing = target instanceof Element && target.matches("input, select");
  if (event.defaultPrevented || (typing && !/^(Tab|Escape)$/.test(event.key))) {
    event.stopPropagation();
  }
}

class CayleyMachine extends HTMLElement {
  static observedAttributes = NAMES;

  #root = document.createElement("div");
  /** Inherits the page's colour of text, and has a transition to tell when that changes. */
  #probe = document.createElement("span");
  /** @type {Embed | undefined} */
  #embed;
  /** @type {IntersectionObserver | undefined} */
  #sight;
  #seen = false;

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [embedSheet()];
    this.#root.className = "embed";
    this.#root.lang = "en";
    this.#root.tabIndex = -1; // a click anywhere in it turns its keys on
    this.#probe.className = "embed-probe";
    this.#probe.addEventListener("transitionend", () => this.#matchPage());
    this.addEventListener("keydown", keepKey);
    shadow.append(this.#root, this.#probe);
  }

  connectedCallback() {
    this.#matchPage();
    this.#embed = new Embed(this.#root, {
      drawn: (phase) => {
        this.dataset.state = phase;
        clearTimeout(idle);
        idle = setTimeout(release, IDLE_MS);
      },
    });
    this.#embed.show(this.#values());
    this.#sight = watchSight(this, (seen) => {
      if (!seen) return;
      this.#seen = true;
      this.#matchPage();
      this.attributeChangedCallback("autoplay");
    });
  }

  disconnectedCallback() {
    this.#sight?.disconnect();
    this.#embed?.close();
    this.#embed = undefined;
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    // A new option keeps the reader's place, and what they have typed.
    if (OPTIONS.some((option) => option.name === name)) this.#embed?.restyle(this.#values());
    else this.#embed?.show(this.#values());
  }

  #values() {
    const present = [...this.attributes].filter(({ name }) => NAMES.includes(name));
    const values = Object.fromEntries(
      present.map(({ name, value }) => {
        const bare = SWITCHES.includes(name) && (value === "" || value === name);
        return [name, bare ? "1" : value];
      }),
    );
    // A run that played out of sight would be over when the reader came to it.
    return this.#seen ? values : { ...values, autoplay: "" };
  }

  /** A page with pale text is a dark page, whatever the system prefers. */
  #matchPage() {
    const [red, green, blue] = getComputedStyle(this.#probe).color.match(/[\d.]+/g) ?? [];
    const pale = 0.3 * Number(red) + 0.59 * Number(green) + 0.11 * Number(blue) > 0.55;
    this.#root.dataset.page = pale ? "dark" : "light";
  }
}

// Each pasted snippet brings its own script tag.
if (!customElements.get("cayley-machine")) {
  addFonts();
  customElements.define("cayley-machine", CayleyMachine);
}
