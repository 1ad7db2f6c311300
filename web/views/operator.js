/** @type {import("../stage.js").View} */
export const operator = {
  name: "operator",
  title: "Operator",
  fields: [],
  parameters: [],
  render: () => "",
};
