// Each fixture is recorded, optimized and recorded again under real React. Only its `spend(ms)` takes time.
const fs = require("node:fs");
const path = require("node:path");
const { fixturesOf } = require("../support/fixtures");
const { installed } = require("../support/packages");
const { app } = require("./recording");

const OPTIMIZE = "optimize src --profile before --no-setup --runtime package";
const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: "react-jsx",
    module: "preserve",
    target: "es2023",
    types: [],
    paths: { "use-inline-memo": [path.join(__dirname, "../../runtime/index.d.ts")] },
  },
  include: ["src"],
});

test.each(fixturesOf("optimize"))("$name", (fixture) => {
  const file = `src/App${path.extname(fixture.name)}`;
  const isTyped = file.endsWith(".tsx");
  const folder = app({ [file]: fixture.input, ...(isTyped && { "tsconfig.json": TSCONFIG }) });
  const pages = folder.record("before", { FAKE_CLOCK: "1" });
  const { errors, files } = folder.json(OPTIMIZE);
  if (process.env.npm_lifecycle_event === "fixtures:update") {
    fs.writeFileSync(fixture.outputPath, folder.read(file));
  }
  expect([errors, folder.read(file)]).toEqual([{}, fixture.output]);
  expect(folder.record("after", { FAKE_CLOCK: "1" })).toBe(pages);
  expect(folder.json(`${OPTIMIZE} --dry`).changed).toEqual([]);
  expect(folder.json("check src").summary.findings).toBe(0);
  if (isTyped) expect(folder.spawn(process.execPath, [installed("typescript/bin/tsc")]).stdout).toBe("");

  const sum = (items, field) => items.reduce((all, item) => all + (item[field] ?? 0), 0);
  const saved = (field) =>
    sum(folder.profileIn("before").rows, field) - sum(folder.profileIn("after").rows, field);
  const changes = files.flatMap((one) => one.changes);
  expect(Math.abs(sum(changes, "renders") - saved("renders"))).toBeLessThanOrEqual(saved("renders") / 4);
  expect(saved("renders") + saved("time") > 0).toBe(changes.length > 0);
});
