// Turn a scene into SVG, and move it to any step. Python has done all the geometry.

/**
 * @typedef {import("../parts/types.d.ts").Scene} Scene
 * @typedef {import("../parts/types.d.ts").Shape} Shape
 *
 * @typedef {object} Mover a group with keyframes, and where it was last put
 * @property {SVGElement} node
 * @property {import("../parts/types.d.ts").Frame[]} frames
 * @property {number} [x]
 * @property {number} [y]
 * @property {string} [states]
 * @property {string} [belt]
 */

/** With more movers than this, only a letter that changes place glides. */
const CROWD = 200;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function element(tag, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

/** @param {Shape} shape */
function bare(shape) {
  switch (shape.kind) {
    case "line":
      return element("polyline", { points: shape.points.join(" ") });
    case "circle":
      return element("circle", { cx: shape.x, cy: shape.y, r: shape.radius });
    case "rect": {
      const { x, y, width, height, radius } = shape;
      return element("rect", { x, y, width, height, rx: radius });
    }
    case "text": {
      const { x, y, size, anchor } = shape;
      const node = element("text", {
        x,
        y,
        dy: "0.33em",
        "font-size": size,
        "text-anchor": anchor,
      });
      node.textContent = shape.text;
      return node;
    }
    default:
      return element("g", { transform: `translate(${shape.x ?? 0} ${shape.y ?? 0})` });
  }
}

/**
 * The last key at or before a step.
 * @template {[number, ...unknown[]]} Key
 * @param {Key[]} keys
 * @param {number} step
 */
export function current(keys, step) {
  let [low, high] = [0, keys.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keys[middle][0] <= step) low = middle;
    else high = middle - 1;
  }
  return keys[low];
}

/** @param {string | undefined} names */
const classes = (names) => names?.split(" ").filter(Boolean) ?? [];

export class Drawing {
  /** @type {Mover[]} */
  #movers = [];
  /** @type {Element[]} */
  #lit = [];
  #built = 0;

  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.svg = element("svg", {
      class: "scene",
      viewBox: `0 0 ${scene.width} ${scene.height}`,
      role: "img",
      "aria-label": scene.label,
    });
  }

  /**
   * Add up to `count` more of the scene's shapes. Returns whether any are left.
   * @param {number} count
   */
  build(count) {
    const next = this.scene.shapes.slice(this.#built, this.#built + count);
    this.svg.append(...next.map((shape) => this.#node(shape)));
    this.#built += next.length;
    return this.#built < this.scene.shapes.length;
  }

  /**
   * @param {Shape} shape
   * @returns {SVGElement}
   */
  #node(shape) {
    const node = bare(shape);
    if (shape.style) node.setAttribute("class", shape.style);
    if (shape.letter !== undefined) node.dataset.letter = String(shape.letter);
    if (shape.go !== undefined) node.dataset.go = String(shape.go);
    if (shape.kind === "group") {
      for (const member of shape.shapes) node.append(this.#node(member));
      if (shape.frames) this.#movers.push({ node, frames: shape.frames });
    }
    return node;
  }

  /**
   * Show a step, gliding there over `duration` milliseconds.
   * @param {number} step
   * @param {number} duration
   */
  seek(step, duration) {
    const { belts = {} } = this.scene;
    for (const mover of this.#movers) {
      const [, across, down, states, belt] = current(mover.frames, step);
      const [, shift, drop] = belt ? current(belts[belt], step) : [0, 0, 0];
      const [x, y] = [across + shift, down + drop];
      if (states !== mover.states) {
        mover.node.classList.remove(...classes(mover.states));
        mover.node.classList.add(...classes(states));
      }
      if (x !== mover.x || y !== mover.y) {
        mover.node.setAttribute("transform", `translate(${x} ${y})`);
        this.#glide(mover, [x, y], belt !== mover.belt, duration);
      }
      Object.assign(mover, { x, y, states, belt });
    }
  }

  /** @param {number[]} letters */
  light(letters) {
    for (const node of this.#lit) node.classList.remove("lit");
    this.#lit = letters.flatMap((letter) => [
      ...this.svg.querySelectorAll(`[data-letter="${letter}"]`),
    ]);
    for (const node of this.#lit) node.classList.add("lit");
  }

  /**
   * @param {Mover} mover
   * @param {[number, number]} to
   * @param {boolean} travels whether it changes place, and so must go by the rail
   * @param {number} duration
   */
  #glide({ node, x, y }, to, travels, duration) {
    if (x === undefined || y === undefined || (!travels && this.#movers.length > CROWD)) return;
    const { rail } = this.scene;
    const corners = travels && rail !== undefined ? [x, to[0]].map((at) => [at, rail]) : [];
    const route = [[x, y], ...corners, to];
    let length = 0;
    const distances = route.map(([a, b], i) => {
      if (i > 0) length += Math.hypot(a - route[i - 1][0], b - route[i - 1][1]);
      return length;
    });
    const frames = route.map(([a, b], i) => ({
      transform: `translate(${a}px, ${b}px)`,
      offset: distances[i] / length,
    }));
    for (const earlier of node.getAnimations()) earlier.cancel();
    if (duration > 0) node.animate(frames, { duration, easing: "ease-in-out" });
  }
}
