/** @type {import("../stage.js").View} */
export const count = {
  name: "count",
  title: "Count",
  fields: [],
  parameters: [],
  render: () => "",
};
