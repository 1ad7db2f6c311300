// The worker: start Python, then pass each message's text to it and post the text it returns.

import runtime from "generated:runtime";
import { loadPyodide } from "pyodide";
import { download } from "./download.js";
import { siteFile } from "./environment.js";
import { messageOf, PythonFailure } from "./errors.js";

/**
 * @typedef {{kind: "loading", loaded: number, total: number}
 *   | {kind: "ready", bootMs: number}
 *   | {kind: "taken"}
 *   | {kind: "reply", text: string}
 *   | {kind: "failed", message: string, canRetry: boolean}} Report
 */

/** @param {Report} report */
const post = (report) => postMessage(report);

/**
 * Start Pyodide from files that are already here.
 * @param {Awaited<ReturnType<typeof download>>} files
 * @returns {Promise<import("pyodide").PyodideAPI>}
 */
function boot({ createModule, wasm, library }) {
  return new Promise((resolve, reject) => {
    // Pyodide has no option for this. It fetches the library and the wasm itself, and if the
    // wasm cannot be instantiated it never settles.
    Object.assign(globalThis, {
      fetch: async (/** @type {URL} */ url) =>
        new Response(url.pathname.endsWith(".zip") ? library : null),
    });
    Object.assign(WebAssembly, {
      instantiateStreaming: (
        /** @type {unknown} */ _,
        /** @type {WebAssembly.Imports} */ imports,
      ) =>
        WebAssembly.instantiate(wasm, imports).then(
          (instance) => ({ instance, module: wasm }),
          reject,
        ),
    });
    loadPyodide({
      indexURL: siteFile(".").href,
      lockFileContents: runtime.lock,
      createPyodideModule: createModule,
    }).then(resolve, reject);
  });
}

/** @param {RequestCache} cache */
async function start(cache) {
  const files = await download(cache, (loaded, total) => post({ kind: "loading", loaded, total }));
  const began = performance.now();
  const pyodide = await boot(files);
  /** @type {(text: string) => string} */
  const handle = pyodide.pyimport("cayleysort.bridge.jobs").handle;
  self.onmessage = ({ data }) => {
    post({ kind: "taken" });
    try {
      post({ kind: "reply", text: handle(data) });
    } catch (error) {
      post({ kind: "failed", message: `Python crashed: ${lastLine(error)}`, canRetry: true });
    }
  };
  post({ kind: "ready", bootMs: performance.now() - began });
}

/** @param {unknown} error */
const lastLine = (error) => messageOf(error).trim().split("\n").at(-1);

self.onmessage = ({ data }) =>
  start(data.cache).catch((error) => {
    const known = error instanceof PythonFailure;
    const message = known ? error.message : `Python could not start: ${lastLine(error)}`;
    post({ kind: "failed", message, canRetry: !known || error.canRetry });
  });
