// Turn a scene into SVG, and move it to any step. Python has done all the geometry.

/**
 * @typedef {import("../parts/types.d.ts").Scene} Scene
 * @typedef {import("../parts/types.d.ts").Shape} Shape
 *
 * @typedef {[left: number, top: number, right: number, bottom: number]} Box
 *
 * @typedef {object} Mover a group with keyframes, and where it was last put
 * @property {SVGElement} node
 * @property {import("../parts/types.d.ts").Frame[]} frames
 * @property {number} [x]
 * @property {number} [y]
 * @property {string} [states]
 * @property {string} [belt]
 *
 * @typedef {{node: SVGElement, movers: Mover[]}} Drawn one of the scene's own shapes, in the page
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

/**
 * A box around a shape. Text counts as a point, and a group with keyframes stands at the origin.
 * @param {Shape} shape
 * @returns {Box}
 */
function extent(shape) {
  if (shape.kind === "rect")
    return [shape.x, shape.y, shape.x + shape.width, shape.y + shape.height];
  if (shape.kind === "circle" || shape.kind === "text") return [shape.x, shape.y, shape.x, shape.y];
  const boxes =
    shape.kind === "line" ? shape.points.map(([x, y]) => [x, y, x, y]) : shape.shapes.map(extent);
  const [x, y] = shape.kind === "line" ? [0, 0] : [shape.x ?? 0, shape.y ?? 0];
  const [left, top, right, bottom] = boxes.reduce(
    (a, b) => [
      Math.min(a[0], b[0]),
      Math.min(a[1], b[1]),
      Math.max(a[2], b[2]),
      Math.max(a[3], b[3]),
    ],
    boxes[0] ?? [0, 0, 0, 0],
  );
  return [x + left, y + top, x + right, y + bottom];
}

export class Drawing {
  /** @type {(Drawn | undefined)[]} by the shape's index */
  #drawn = [];
  /** @type {Box[] | undefined} */
  #extents;
  /** @type {Element[]} */
  #lit = [];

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
   * Show a step, gliding there over `duration` milliseconds.
   * @param {number} step
   * @param {number} duration
   * @param {{window: Box, most: number}} [part] draw only the shapes that meet a window, and add
   *   at most so many
   * @returns {boolean} whether some shapes are still to be added
   */
  seek(step, duration, part) {
    let room = part?.most ?? Number.POSITIVE_INFINITY;
    /** @type {SVGElement | undefined} */
    let previous;
    /** @type {Mover[]} */
    const movers = [];
    this.scene.shapes.forEach((shape, index) => {
      let drawn = this.#drawn[index];
      if (part && !this.#meets(index, step, part.window)) {
        drawn?.node.remove();
        drawn = undefined;
      } else if (!drawn && room-- > 0) {
        /** @type {Mover[]} */
        const own = [];
        drawn = { node: this.#node(shape, own), movers: own };
        if (previous) previous.after(drawn.node);
        else this.svg.prepend(drawn.node);
      }
      this.#drawn[index] = drawn;
      previous = drawn?.node ?? previous;
      if (drawn) movers.push(...drawn.movers);
    });
    for (const mover of movers) this.#move(mover, step, duration, movers.length > CROWD);
    return room < 0;
  }

  /**
   * @param {number} index
   * @param {number} step
   * @param {Box} window
   */
  #meets(index, step, [left, top, right, bottom]) {
    this.#extents ??= this.scene.shapes.map(extent);
    const [shape, box] = [this.scene.shapes[index], this.#extents[index]];
    const frames = shape.kind === "group" && shape.frames;
    const { x, y, states } = frames ? this.#place(frames, step) : { x: 0, y: 0, states: "" };
    if (states === "gone") return false;
    return x + box[0] <= right && x + box[2] >= left && y + box[1] <= bottom && y + box[3] >= top;
  }

  /**
   * @param {Mover["frames"]} frames
   * @param {number} step
   */
  #place(frames, step) {
    const [, x, y, states, belt] = current(frames, step);
    const track = this.scene.belts?.[belt];
    const [, shift, drop] = track ? current(track, step) : [0, 0, 0];
    return { x: x + shift, y: y + drop, states, belt };
  }

  /**
   * @param {Shape} shape
   * @param {Mover[]} movers gains the groups that have keyframes
   * @returns {SVGElement}
   */
  #node(shape, movers) {
    const node = bare(shape);
    if (shape.style) node.setAttribute("class", shape.style);
    if (shape.letter !== undefined) node.dataset.letter = String(shape.letter);
    if (shape.go !== undefined) node.dataset.go = String(shape.go);
    if (shape.kind === "group") {
      for (const member of shape.shapes) node.append(this.#node(member, movers));
      if (shape.frames) movers.push({ node, frames: shape.frames });
    }
    return node;
  }

  /**
   * @param {Mover} mover
   * @param {number} step
   * @param {number} duration
   * @param {boolean} crowded
   */
  #move(mover, step, duration, crowded) {
    const place = this.#place(mover.frames, step);
    const { x, y, states, belt } = place;
    if (states !== mover.states) {
      mover.node.classList.remove(...classes(mover.states));
      mover.node.classList.add(...classes(states));
    }
    if (x !== mover.x || y !== mover.y) {
      mover.node.setAttribute("transform", `translate(${x} ${y})`);
      const travels = belt !== mover.belt;
      if (travels || !crowded) this.#glide(mover, [x, y], travels, duration);
    }
    Object.assign(mover, place);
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
    if (x === undefined || y === undefined) return;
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
