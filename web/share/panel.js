/** @param {import("../stage.js").Context} _context */
export const sharePanel = (_context) => "";
