// Hand the visitor a file that was made in the page.

/** Browsers read the file after the click has returned, some of them much later. */
const KEEP_MS = 60_000;

/**
 * @param {string} name the file's name
 * @param {string | Blob} content
 * @param {string} [type] the media type of text
 */
export function download(name, content, type = "text/plain") {
  const file =
    typeof content === "string" ? new Blob([content], { type: `${type};charset=utf-8` }) : content;
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
