// The files that the browser makes itself: a PNG of a figure, and the stand-alone page.

import { escaped } from "./snippets.js";

/** Pixels of the PNG to one of the SVG: sharp on a slide, and in print. */
const SCALE = 3;
/** The largest canvas that every browser will make. */
const [MOST_SIDE, MOST_AREA] = [16_000, 16_000_000];
/** Past this size the stand-alone page does without its font. */
const PAGE_BYTES = 100_000;

/** @param {string} svg */
export const svgAddress = (svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
export async function png(svg) {
  const image = new Image();
  image.src = svgAddress(svg);
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const most = Math.min(MOST_SIDE / Math.max(width, height), Math.sqrt(MOST_AREA / width / height));
  if (most < 0.5) throw new Error("It is too large to be legible as a PNG. Save it as SVG.");
  const scale = Math.min(SCALE, most);
  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => {
    const refusal = new Error("This browser would not draw it. Save it as SVG.");
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(refusal)));
  });
}

/**
 * One HTML file that plays the run, with no Python and no network.
 * @param {import("../parts/types.d.ts").RunData} run
 * @param {number} step where it opens
 * @param {string} link to the same run in the app
 */
export async function standalonePage(run, step, link) {
  const { script, style, font, pack } = await import("../standalone/parts.js");
  const [word] = run.stages;
  const title = escaped(`${word.length > 60 ? `${word.slice(0, 60)}…` : word} in the ${run.name}`);
  const data = await pack({ run, step });
  /** @param {string} css */
  const page = (css) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${css}</style>
</head>
<body>
<main>
<h1>${title}</h1>
<div id="run" data-run="${data}">
<p>${escaped(run.headline)}. The output is <span class="word">${escaped(run.stages.at(-1) ?? "")}</span>.</p>
<p>To play the run, open this file in a current browser that may run its script.</p>
</div>
<p class="muted">Made with <a href="${escaped(link)}" target="_blank" rel="noopener">cayleysort</a>.</p>
</main>
<script>${script}</script>
</body>
</html>
`;
  const [whole, plain] = [font + style, style].map(
    (css) => new Blob([page(css)], { type: "text/html" }),
  );
  return whole.size < PAGE_BYTES ? whole : plain;
}
