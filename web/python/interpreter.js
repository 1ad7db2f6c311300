// One Python in one worker, from its start to its end, with a watch on its signs of life.

import workerName from "generated:worker";
import { diagnoseScript, newWorker, siteFile } from "./environment.js";
import { PythonFailure } from "./errors.js";

// Time is counted in ticks, so that a sleeping laptop or a busy page is not blamed on the worker.
const TICK_MS = 200;
const PATIENCE_MS = 1000;
const SILENCE_MS = 60_000;

/**
 * @typedef {object} Listener
 * @property {(loaded: number, total: number) => void} loading
 * @property {() => void} ready
 * @property {(text: string) => void} reply
 * @property {() => void} overdue Python has been on one message for too long (said at each tick)
 * @property {(failure: PythonFailure) => void} died
 */

export class Interpreter {
  /** @type {"starting" | "free" | "asked" | "working" | "stopped"} */
  state = "starting";
  #silentMs = 0;
  #patienceMs = PATIENCE_MS;
  #listener;
  #worker;
  #timer;

  /**
   * @param {Listener} listener
   * @param {RequestCache} cache "reload" goes past a damaged copy in the browser's cache
   */
  constructor(listener, cache) {
    this.#listener = listener;
    this.#worker = newWorker(siteFile(workerName));
    this.#worker.onmessage = ({ data }) => this.#hear(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#explain(event.message);
    };
    this.#worker.postMessage({ cache });
    this.#timer = setInterval(() => this.#tick(), TICK_MS);
  }

  /** @param {object} message for `cayleysort.bridge.jobs.handle` */
  send(message) {
    this.state = "asked";
    this.#silentMs = 0;
    this.#worker.postMessage(JSON.stringify(message));
  }

  stop() {
    this.state = "stopped";
    clearInterval(this.#timer);
    this.#worker.terminate();
  }

  /** @param {import("./worker.js").Report} report */
  #hear(report) {
    if (this.state === "stopped") return;
    this.#silentMs = 0;
    if (report.kind === "loading") {
      this.#listener.loading(report.loaded, report.total);
    } else if (report.kind === "ready") {
      // Where starting is slow, waiting a little longer beats starting again.
      this.#patienceMs = Math.max(PATIENCE_MS, report.bootMs);
      this.state = "free";
      this.#listener.ready();
    } else if (report.kind === "taken") {
      this.state = "working";
    } else if (report.kind === "reply") {
      this.state = "free";
      this.#listener.reply(report.text);
    } else {
      this.#die(new PythonFailure(report.message, report));
    }
  }

  #tick() {
    if (this.state === "free") return;
    this.#silentMs += TICK_MS;
    // A worker that the browser has ended sends no event; it just takes no more messages.
    const limit = this.state === "asked" ? 3 * this.#patienceMs : SILENCE_MS;
    if (this.#silentMs >= limit) {
      const stalled = "Python's download or start has stalled. Check the connection.";
      const silent = "Python stopped answering. The browser may have run out of memory.";
      this.#die(new PythonFailure(this.state === "starting" ? stalled : silent));
    } else if (this.state === "working" && this.#silentMs >= this.#patienceMs) {
      this.#listener.overdue();
    }
  }

  /** @param {string | undefined} message of the worker's error event, which may have none */
  async #explain(message) {
    const cause = message
      ? `it was cut off, or this browser is too old for it (${message})`
      : "it was cut off, or this browser or the page's security policy refuses it";
    this.#die(
      this.state === "starting"
        ? await diagnoseScript(workerName, `The worker ${workerName} did not run: ${cause}.`)
        : new PythonFailure(`Python crashed: ${message}`),
    );
  }

  /** @param {PythonFailure} failure */
  #die(failure) {
    if (this.state === "stopped") return;
    this.#listener.died(failure);
    this.stop();
  }
}
