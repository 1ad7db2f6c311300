/** @type {import("../stage.js").View} */
export const practice = {
  name: "practice",
  title: "Practice",
  fields: [],
  parameters: [],
  render: () => "",
};
