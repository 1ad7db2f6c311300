// Spare the visitor's memory. Each frame has its own Python, so the frames of a page take turns
// to start one, and at most one of them keeps it afterwards.

import { completed, runArgs, SHARED } from "../link.js";
import { release, watch } from "../python/client.js";
import { precomputed } from "../python/precomputed.js";

/** A frame whose download is slow holds the others back no longer than this. */
const TURN_MS = 20_000;
/** Long enough for one answer to set off the next question. */
const PAUSE_MS = 100;
export const IDLE_MS = 120_000;

/** Locks reach the site's other frames. A sandboxed frame and plain http have none. */
const locks = globalThis.origin === "null" ? undefined : navigator.locks;

let timer = 0;
/** @type {(() => void) | undefined} present while this frame is the one that keeps its Python */
let giveUp;

/**
 * Call `listener` as an element comes into view or leaves it, in a frame of any origin too.
 * @param {Element} element
 * @param {(seen: boolean) => void} listener
 */
export function watchSight(element, listener) {
  const observer = new IntersectionObserver((entries) => {
    listener(entries[entries.length - 1].isIntersecting);
  });
  observer.observe(element);
  return observer;
}

/**
 * Whether drawing these parameters takes Python. The build has run the gallery's.
 * @param {import("../link.js").State} values
 */
export function needsPython(values) {
  const state = completed(values, SHARED);
  return state.view !== "run" || !precomputed("run.show", runArgs(state));
}

/**
 * Wait until no other frame is starting Python.
 * @param {AbortSignal} signal
 * @returns {Promise<(() => void) | undefined>} the way to end the turn; nothing if aborted
 */
export function takeTurn(signal) {
  return new Promise((resolve) => {
    const unlocked = () => resolve(signal.aborted ? undefined : () => {});
    if (!locks) return unlocked();
    const hold = () =>
      new Promise((end) => {
        setTimeout(end, TURN_MS);
        resolve(() => setTimeout(end, PAUSE_MS));
      });
    locks.request("cayleysort-turn", { signal }, hold).catch(unlocked);
  });
}

/**
 * Stop this frame's Python once it is idle: at once, or with `keep`, when another frame keeps its
 * own or the visitor has gone elsewhere.
 * @param {boolean} keep
 */
export function rest(keep) {
  const keeping = keep && isRunning() && (Boolean(locks) || document.hasFocus());
  clearTimeout(timer);
  timer = setTimeout(stop, keeping ? IDLE_MS : PAUSE_MS);
  if (keeping && !locks) addEventListener("blur", stop, { once: true });
  if (!keeping || giveUp || !locks) return;
  const held = new Promise((end) => {
    giveUp = () => end(undefined);
  });
  // Taking this lock from the frame that has it makes that frame stop its Python.
  locks.request("cayleysort-kept", { steal: true }, () => held).catch(stop);
}

function isRunning() {
  let running = false;
  const unwatch = watch(({ phase }) => {
    running = phase === "loading" || phase === "ready";
  });
  unwatch();
  return running;
}

function stop() {
  giveUp?.();
  giveUp = undefined;
  release();
}
