// Whether the words that a machine sorts form a class: by theorem, by search, and for every σ.

import { html } from "lit-html";
import { OVER } from "../link.js";
import { tabs } from "../parts/controls.js";
import { ATLAS_PARAMETERS, atlas } from "./classify/atlas.js";
import { LENGTH } from "./classify/choices.js";
import { search } from "./classify/search.js";
import { theorems } from "./classify/theorems.js";

/** @type {import("../link.js").Parameter} */
const TAB = {
  name: "tab",
  initial: "machine",
  choices: { machine: "This machine", atlas: "Atlas of all σ" },
};

/** @type {import("../stage.js").View} */
export const classify = {
  name: "classify",
  title: "Classify",
  fields: ["sigma", "machine"],
  parameters: [TAB, LENGTH, OVER, ...ATLAS_PARAMETERS],
  resets: ["page"],
  render: (context) => html`
    <div class="classify-top">
      ${tabs(context, TAB, "Parts of this view")}
      <p class="lead">
        The sortable words form a <dfn>class</dfn> if deleting letters never makes one unsortable.
        Then they are the words that avoid some patterns, the <dfn>basis</dfn>.
      </p>
    </div>
    ${context.state.tab === "atlas" ? atlas(context) : [theorems(context), search(context)]}`,
};
