/** @type {import("../stage.js").View} */
export const patterns = {
  name: "patterns",
  title: "Patterns",
  fields: [],
  parameters: [],
  render: () => "",
};
