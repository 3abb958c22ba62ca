const { measureExample } = require("./support/example");

test("migrate makes the example shop render less and show the same", () => {
  const { before, after, report } = measureExample();

  expect(after.screens).toEqual(before.screens);
  expect(before.screens.join()).toContain("Pay €");
  expect(after.renders.ProductCard).toBeLessThan(before.renders.ProductCard / 5);
  expect(after.renders.Button).toBeLessThan(before.renders.Button / 2);

  const transforms = report.files.flatMap((file) => file.changes.map((change) => change.transform));
  const reasons = report.files.flatMap((file) => file.skipped.map((skip) => skip.reason));
  expect(new Set(transforms)).toEqual(new Set(["to-inline", "wrap-props"]));
  expect(new Set(reasons)).toEqual(new Set(["dom-element", "eager-evaluation", "list-item"]));
});
