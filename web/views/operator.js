// A machine as a map from words to words: what it comes from, where it leads, what it reaches.

import { html } from "lit-html";
import { OVER } from "../link.js";
import { tabs } from "../parts/controls.js";
import { image, SCALE } from "./operator/image.js";
import { involution } from "./operator/involution.js";
import { orbit } from "./operator/orbit.js";
import { popStacks } from "./operator/pop-stacks.js";
import { preimages } from "./operator/preimages.js";

const TAB = {
  name: "tab",
  initial: "preimages",
  choices: {
    preimages: "Preimages",
    orbit: "Orbit",
    image: "Image",
    involution: "Involution",
    "pop-stacks": "Pop-stacks",
  },
};
const TOPICS = new Map(
  Object.entries({ preimages, orbit, image, involution, "pop-stacks": popStacks }),
);

/** @type {import("../stage.js").View} */
export const operator = {
  name: "operator",
  title: "Operator",
  fields: ["pi", "sigma", "machine"],
  parameters: [
    TAB,
    { name: "length", initial: "5" },
    OVER,
    SCALE,
    { name: "blocks", initial: "" },
    { name: "page", initial: "1" },
  ],
  resets: ["page"],
  render: (context) => html`<div class="column operator">
    ${tabs(context, TAB, "Topics")} ${TOPICS.get(context.state.tab || TAB.initial)?.(context)}
  </div>`,
};
