// A shadow root cannot declare fonts, so the element adds them to the page: under a name of its
// own, which no rule of that page asks for.

import greekItalic from "@fontsource/stix-two-text/files/stix-two-text-greek-400-italic.woff2";
import greek from "@fontsource/stix-two-text/files/stix-two-text-greek-400-normal.woff2";
import italic from "@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff2";
import regular from "@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff2";
import bold from "@fontsource/stix-two-text/files/stix-two-text-latin-600-normal.woff2";
import { siteFile } from "../python/environment.js";

const GREEK = "U+0370-03FF";

export function addFonts() {
  /** @type {[string, FontFaceDescriptors][]} */
  const faces = [
    [regular, {}],
    [italic, { style: "italic" }],
    [bold, { weight: "600" }],
    [greek, { unicodeRange: GREEK }],
    [greekItalic, { style: "italic", unicodeRange: GREEK }],
  ];
  for (const [file, descriptors] of faces) {
    const source = `url("${siteFile(file)}")`;
    document.fonts.add(
      new FontFace("cayleysort", source, { weight: "400", display: "swap", ...descriptors }),
    );
  }
}
