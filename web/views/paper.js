/** @type {import("../stage.js").View} */
export const paper = { name: "paper", title: "Tour", fields: [], parameters: [], render: () => "" };
