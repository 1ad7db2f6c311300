// What this browser and this host allow: whether Python can run, and how to reach its files.

import { messageOf, PythonFailure } from "./errors.js";

/**
 * The address of one of the site's files, which all lie beside this script.
 * @param {string} name
 */
export const siteFile = (name) => new URL(name, import.meta.url);

/** @param {string} lack what the browser is missing */
export const unsupported = (lack) =>
  new PythonFailure(
    `This browser cannot run Python: ${lack}. Use a current Chrome, Edge, Firefox or Safari.`,
    { canRetry: false },
  );

/**
 * Start a module worker, or throw a PythonFailure that says why it cannot be done.
 * @param {URL} url
 */
export function newWorker(url) {
  if (url.protocol === "file:") {
    const advice = "Serve the folder instead, for example with python3 -m http.server.";
    throw new PythonFailure(`Python cannot be loaded from a file:// address. ${advice}`, {
      canRetry: false,
    });
  }
  for (const feature of ["WebAssembly", "Worker", "DecompressionStream"]) {
    if (!Reflect.get(globalThis, feature)) throw unsupported(`${feature} is missing or turned off`);
  }
  // A worker's script must have the page's origin, and a sandboxed frame has none. A data: URL
  // is allowed everywhere, and may import the real script.
  const relay = `data:text/javascript,${encodeURIComponent(`import ${JSON.stringify(url)}`)}`;
  try {
    return new Worker(url.origin === globalThis.origin ? url : relay, { type: "module" });
  } catch (error) {
    throw new PythonFailure(`This page is not allowed to start Python: ${messageOf(error)}`);
  }
}

/**
 * Fetch a file of the site, or throw a PythonFailure that says what came instead.
 * @param {string} name
 * @param {RequestCache} cache
 */
export async function fetchFile(name, cache) {
  const url = siteFile(name);
  const response = await fetch(url, { cache }).catch(() => {
    const elsewhere = ", and that its host sends the header Access-Control-Allow-Origin";
    const more = url.origin === globalThis.origin ? "" : elsewhere;
    throw new PythonFailure(`${name} could not be downloaded. Check the connection${more}.`);
  });
  if (response.status === 404) {
    const advice = "If the site has just been updated, reload the page.";
    throw new PythonFailure(`${name} is missing from the server (HTTP 404). ${advice}`);
  }
  if (!response.ok)
    throw new PythonFailure(`The server refused ${name} (HTTP ${response.status}).`);
  return response;
}

/**
 * Why a script did not run. Browsers do not say, so fetch it again and look.
 * @param {string} name
 * @param {string} otherwise what to report if the file seems sound
 * @param {number} [size] its length in bytes, if that is known
 * @returns {Promise<PythonFailure>}
 */
export async function diagnoseScript(name, otherwise, size = 0) {
  try {
    const response = await fetchFile(name, "reload");
    const type = response.headers.get("Content-Type") ?? "no type";
    if (!/(java|ecma)script/i.test(type)) {
      return new PythonFailure(`The server sent ${name} as ${type}, not as JavaScript.`);
    }
    const { byteLength } = await response.arrayBuffer();
    return byteLength < size ? cutOff(name, byteLength, size) : new PythonFailure(otherwise);
  } catch (error) {
    return error instanceof PythonFailure ? error : new PythonFailure(`${name} was cut off.`);
  }
}

/**
 * @param {string} name
 * @param {number} received
 * @param {number} size
 */
export function cutOff(name, received, size) {
  const [part, whole] = [received, size].map((bytes) => bytes.toLocaleString("en"));
  return new PythonFailure(`${name} was cut off after ${part} of its ${whole} bytes.`);
}
