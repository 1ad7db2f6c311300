// embed.html: an embed that fills its frame. It reads its address and never writes it, because a
// frame's history is the host page's.

import { Embed } from "./embed/embed.js";
import { linkProblems } from "./embed/options.js";
import { needsPython, rest, takeTurn, watchSight } from "./embed/thrift.js";
import { given } from "./link.js";
import { start } from "./python/client.js";

const root = /** @type {HTMLElement} */ (document.querySelector(".embed"));
/** @type {Embed | undefined} */
let embed;
let inView = false;
/** @type {AbortController | undefined} present while this frame waits for its turn */
let waiting;
let endTurn = () => {};

function show() {
  const remarks = linkProblems(given({ search: "", hash: location.hash }));
  embed?.show(given(location), remarks);
}

/** @param {"loading" | "ready" | "error"} phase */
function drawn(phase) {
  document.documentElement.dataset.state = phase;
  if (phase === "loading") return;
  endTurn();
  rest(inView && Boolean(embed?.interactive));
}

async function begin() {
  if (needsPython(given(location))) {
    root.dataset.note = "Waiting for the figures above to load…";
    waiting = new AbortController();
    const turn = await takeTurn(waiting.signal);
    waiting = undefined;
    if (!turn) return;
    endTurn = turn;
  }
  delete root.dataset.note;
  embed ??= new Embed(root, { alone: true, drawn });
  show();
}

watchSight(root, (seen) => {
  inView = seen;
  if (!seen) waiting?.abort();
  if (!seen && embed) rest(false);
  if (seen && !embed && !waiting) begin();
});
addEventListener("hashchange", show);

// Python takes seconds to start, so begin when the visitor shows interest.
for (const sign of ["pointerdown", "focusin"]) {
  root.addEventListener(sign, ({ target }) => {
    const watching = target instanceof Element && target.closest(".player, .embed-bar");
    if (watching || !embed?.interactive) return;
    start();
    rest(true);
  });
}
