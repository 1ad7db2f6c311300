// A scene in the page: fitted to its room while it stays legible, and past that scrolled or zoomed.

import { html, render } from "lit-html";
import { widget } from "../parts/widget.js";
import { current, Drawing } from "./scene.js";

/**
 * @typedef {import("../parts/types.d.ts").Scene} Scene
 *
 * @typedef {object} FigureOptions
 * @property {number} [step] by default the last
 * @property {number} [glide] how many milliseconds a single step takes
 * @property {number[]} [lit] letters to light, in place of those that the step lights
 * @property {(go: number) => void} [onPick] a shape with a `go` was clicked
 */

/** Of a scene with more shapes, only the part in view is drawn, and only this many at a time. */
const PIECE = 500;
/** How far past the edge of the view that part reaches, in the scene's units. */
const MARGIN = 150;
/** A scene that is legible only at more than this height, in pixels, cannot be shown whole. */
const TALL = 600;

class Figure {
  element = document.createElement("div");
  #viewport = document.createElement("div");
  #zoom = document.createElement("div");
  #sizes = new ResizeObserver(() => this.#offerZoom());
  #sight = new IntersectionObserver(
    (entries) => {
      this.#seen = entries[entries.length - 1].isIntersecting;
      this.#draw();
    },
    { rootMargin: "100px" },
  );
  #seen = false;
  /** @type {number[]} */
  #lit = [];
  /** @type {Drawing | undefined} */
  #drawing;
  /** @type {FigureOptions["onPick"]} */
  #onPick;
  #step = 0;
  #timer = 0;

  constructor() {
    this.element.className = "figure";
    this.#viewport.className = "viewport";
    this.#zoom.className = "zoom";
    this.#zoom.hidden = true;
    this.element.append(this.#viewport, this.#zoom);
    this.#viewport.addEventListener("scroll", () => this.#draw());
    this.#viewport.addEventListener("click", ({ target }) => {
      const picked = target instanceof Element && target.closest("[data-go]");
      if (picked) this.#onPick?.(Number(picked.getAttribute("data-go")));
    });
    render(
      html`<button type="button" aria-label="Zoom out" @click=${() => this.#scale(1 / 2)}>−</button>
        <button type="button" aria-label="Zoom in" @click=${() => this.#scale(2)}>+</button>`,
      this.#zoom,
    );
  }

  /**
   * @param {Scene} scene
   * @param {FigureOptions} [options]
   */
  show(scene, { step = Number.POSITIVE_INFINITY, glide = 400, lit, onPick } = {}) {
    const distance = Math.abs(step - this.#step);
    this.#step = step;
    this.#onPick = onPick;
    this.element.classList.toggle("pickable", Boolean(onPick));
    const letters = lit ?? scene.lit?.[step] ?? [];
    const relit = String(letters) !== String(this.#lit);
    this.#lit = letters;
    if (scene !== this.#drawing?.scene) this.#replace(scene);
    else if (distance > 0 || relit) {
      const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
      this.#follow();
      this.#draw(distance === 1 && !calm ? glide : 0);
    }
  }

  close() {
    clearTimeout(this.#timer);
    this.#sizes.disconnect();
    this.#sight.disconnect();
  }

  /** @param {Scene} scene */
  #replace(scene) {
    this.close();
    this.#drawing = new Drawing(scene);
    const { svg } = this.#drawing;
    const { width, height, least = 0.6 } = scene;
    svg.style.cssText = `--w:${width};--h:${height};--least:${least}`;
    this.#viewport.classList.toggle("tall", height * least > TALL);
    this.#viewport.replaceChildren(svg);
    this.#sizes.observe(svg);
    this.#sizes.observe(this.#viewport);
    this.#seen = false;
    if (scene.shapes.length > PIECE) this.#sight.observe(this.element);
    this.#draw();
  }

  /** @param {number} [glide] */
  #draw(glide = 0) {
    const drawing = this.#drawing;
    const large = drawing && drawing.scene.shapes.length > PIECE;
    if (!drawing || (large && !this.#seen)) return;
    const part = large ? { window: this.#window(drawing), most: PIECE } : undefined;
    clearTimeout(this.#timer);
    if (drawing.seek(this.#step, glide, part)) this.#timer = setTimeout(() => this.#draw());
    drawing.light(this.#lit);
  }

  /**
   * The part of the scene that is in view.
   * @param {Drawing} drawing
   * @returns {import("./scene.js").Box}
   */
  #window({ svg, scene }) {
    const [whole, view] = [svg.getBoundingClientRect(), this.#viewport.getBoundingClientRect()];
    const units = scene.width / whole.width;
    const [x, y] = [(view.left - whole.left) * units, (view.top - whole.top) * units];
    return [
      x - MARGIN,
      y - MARGIN,
      x + view.width * units + MARGIN,
      y + view.height * units + MARGIN,
    ];
  }

  get #overflows() {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.#viewport;
    return scrollWidth > clientWidth + 1 || scrollHeight > clientHeight + 1;
  }

  #offerZoom() {
    const overflows = this.#overflows;
    this.#zoom.hidden = !overflows && !this.#drawing?.svg.style.width;
    if (overflows) this.#viewport.tabIndex = 0;
    else this.#viewport.removeAttribute("tabindex");
    this.#follow();
    this.#draw();
  }

  /** @param {number} factor */
  #scale(factor) {
    if (!this.#drawing) return;
    const { svg, scene } = this.#drawing;
    const box = this.#viewport;
    const width = svg.getBoundingClientRect().width;
    const whole = Math.min(box.clientWidth, (box.clientHeight * scene.width) / scene.height, width);
    svg.style.width = `${Math.min(Math.max(width * factor, whole), 3 * scene.width)}px`;
  }

  /** Scroll the figure, and never the page, to keep the action in view. */
  #follow() {
    const { scene, svg } = this.#drawing ?? {};
    if (this.#zoom.hidden || !scene?.focus || !svg) return;
    const [, x, y] = current(scene.focus, this.#step);
    const scale = svg.getBoundingClientRect().width / scene.width;
    const box = this.#viewport;
    /** @param {number} at @param {number} start @param {number} size */
    const centred = (at, start, size) =>
      Math.abs(at - start - size / 2) > size * 0.38 ? at - size / 2 : start;
    box.scrollTo(
      centred(x * scale, box.scrollLeft, box.clientWidth),
      centred(y * scale, box.scrollTop, box.clientHeight),
    );
  }
}

/**
 * A scene, in a template. CSS sets its size: `--room` is the most height, `--most` the most scale.
 * @type {(scene: Scene, options?: FigureOptions) => unknown}
 */
export const figure = widget(() => new Figure());
