const path = require("node:path");
const { INLINE, PACKAGE, ROOT, WITH_HOOK, scratch } = require("../command/scratch");

const JSCODESHIFT = path.join(ROOT, "node_modules/jscodeshift/bin/jscodeshift.js");
const TYPED = "export const size: number = 1;\r\n";

function shift(project, name, flags) {
  const transform = require.resolve(`inline-memo-codemod/transforms/${name}`);
  // Outside node_modules, jscodeshift would first compile the built transform again.
  return project.spawn(process.execPath, [
    JSCODESHIFT,
    "-t",
    transform,
    "src",
    "--no-babel",
    "--run-in-band",
    ...flags,
  ]);
}

test.each([
  ["to-inline", WITH_HOOK, ["--explicit-keys=true"]],
  ["wrap-props", "export const Row = ({ id }) => <p style={{ id }} />;\n", ["--targets=all"]],
  ["from-inline", INLINE, []],
  ["add-hook", INLINE.replace(/.*useInlineMemo.*\n/g, ""), ["--import-source=./memo"]],
  ["explicit-keys", INLINE, []],
])("jscodeshift -t %s writes the bytes of the command", (name, source, flags) => {
  const files = { ...PACKAGE, "src/Row.tsx": `\uFEFF${source.replaceAll("\n", "\r\n")}${TYPED}` };
  const [ours, theirs] = [scratch(files), scratch(files)];
  ours.run([name, "src", ...flags]);
  shift(theirs, name, flags);
  expect(ours.read("src/Row.tsx")).not.toBe(files["src/Row.tsx"]);
  expect(theirs.read("src/Row.tsx")).toBe(ours.read("src/Row.tsx"));
});

test("it says that it sets no runtime up, and refuses a file that it would garble", () => {
  const latin1 = Buffer.from(`// café\n${WITH_HOOK}`, "latin1");
  const project = scratch({ ...PACKAGE, "src/A.jsx": WITH_HOOK, "src/B.jsx": latin1 });
  const { stdout } = shift(project, "to-inline", []);
  expect(stdout).toContain("sets no runtime up");
  expect(stdout).toContain("not UTF-8");
  expect(project.has("vendor")).toBe(false);
  expect(project.bytes("src/B.jsx")).toEqual(latin1);
});
