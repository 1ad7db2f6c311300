/** @type {import("../stage.js").View} */
export const classify = {
  name: "classify",
  title: "Classify",
  fields: [],
  parameters: [],
  render: () => "",
};
