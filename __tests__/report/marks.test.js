// What a reader must not miss: files that a real run refuses, parse errors, and sites that no compiler checked.
const { PACKAGE, WITH_HOOK, scratch } = require("../command/scratch");

describe("an uncommitted file in a dry run", () => {
  const project = scratch({ ...PACKAGE, "src/Clean.jsx": WITH_HOOK, "src/Edited.jsx": WITH_HOOK }).commit();
  project.write({ "src/Edited.jsx": `${WITH_HOOK}// edited\n` });

  test("keeps its changes, and gives the reason that the real run gives", () => {
    const { files, summary, status } = project.json("to-inline src --dry");
    expect({ status, ...summary }).toMatchObject({ status: 0, changed: 2, changes: 2, wouldRefuse: 1 });
    expect(files[0]).not.toHaveProperty("wouldRefuse");
    const real = scratch({ ...PACKAGE, "src/Edited.jsx": WITH_HOOK }).commit();
    real.write({ "src/Edited.jsx": `${WITH_HOOK}// edited\n` });
    expect(real.json("to-inline src").errors).toEqual({ "src/Edited.jsx": files[1].wouldRefuse });
    expect(project.json("to-inline src --dry --force").summary.wouldRefuse).toBe(0);
  });

  test.each([
    ["text", "src/Edited.jsx\n  would be refused  The file has uncommitted changes."],
    ["markdown", "### A real run would refuse\n\n- `src/Edited.jsx` — The file has uncommitted changes."],
    [
      "github",
      "::warning file=src/Edited.jsx,title=A real run would refuse::The file has uncommitted changes.",
    ],
  ])("is marked in %s", (format, mark) => {
    const { stdout } = project.run(`to-inline src --dry --format ${format}`);
    expect(stdout).toContain(mark);
    expect(stdout).toContain("A real run would refuse to write 1 file.");
  });
});

test("a parse error gives its place as a link", () => {
  const project = scratch({ ...PACKAGE, "src/Broken.jsx": WITH_HOOK.replace("return <", "return = <") });
  expect(project.run("to-inline src").stdout).toContain("  src/Broken.jsx:5:10  error  Cannot parse");
  expect(project.run("to-inline src --format diff").stderr).toContain("Error: src/Broken.jsx:5:10: Cannot");
  expect(project.json("to-inline src").files).toMatchObject([{ status: "error", line: 5, column: 10 }]);
});
