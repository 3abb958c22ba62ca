const path = require("node:path");
const { catchCase } = require("./catch-case");

test.each([
  ["select-reapplies-value.jsx", "the value of <select> in CountryField"],
  ["zustand-named-selector.jsx", "the text of <b> in Overdue in App"],
])("without the proof, --verify alone catches %s", async (name, message) => {
  const { caught, isSame } = await catchCase(path.join(__dirname, "../../__testfixtures__/cases", name));
  expect(caught.map((verdict) => verdict.message).join()).toContain(message);
  expect(isSame).toBe(true);
});
