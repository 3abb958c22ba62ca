// Each folder of __testfixtures__/libraries is a package. The files directly in its `src` are the entries.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, scratch } = require("../../command/scratch");
const { markedSites } = require("../../support/markers");
const { runVersions } = require("./run-entry");
const { linkAllPackages } = require("../../support/packages");

const PROJECTS = path.join(ROOT, "__testfixtures__/libraries");

/** Each stage runs a command on a copy of an earlier one. The markers speak of "migrate". */
const STAGES = {
  migrate: { from: "original", args: "migrate" },
  "the widest migrate": {
    from: "original",
    args: "migrate --props * --targets all --shared --complete --allow untracked-value",
  },
  "the way back": { from: "the widest migrate", args: "from-inline" },
};

const filesIn = (folder, options) =>
  fs.readdirSync(folder, options).filter((name) => /\.[jt]sx?$/.test(name));

/** The packages go side by side into one repository, so that a stage costs one run of the command. */
function runStages(names) {
  const stages = { original: { folder: scratch() } };
  for (const name of names) {
    fs.cpSync(path.join(PROJECTS, name), stages.original.folder.at(name), { recursive: true });
  }
  linkAllPackages(stages.original.folder.at("."));
  for (const [stage, { from, args }] of Object.entries(STAGES)) {
    const folder = scratch();
    fs.cpSync(stages[from].folder.at("."), folder.at("."), { recursive: true });
    const report = folder.json([...args.split(" "), ...names.map((name) => `${name}/src`)]);
    expect(report.errors).toEqual({});
    stages[stage] = { folder, report };
  }
  return stages;
}

function expectMarkedSites(file, { report }) {
  const { changes = [], skipped = [] } = report.files.find((entry) => entry.path === file) ?? {};
  const source = fs.readFileSync(path.join(PROJECTS, file), "utf8");
  const sites = markedSites(source);
  const show = (lines) =>
    [...new Set(lines)].map((line) => `${line}: ${source.split("\n")[line - 1].trim()}`).sort();
  expect(show(changes.filter(({ key }) => key !== null).map(({ line }) => line))).toEqual(
    show(sites.filter(({ kind }) => kind === "converts").map(({ line }) => line)),
  );
  for (const { line, reason } of sites.filter((site) => site.reason)) {
    expect(skipped.filter((skip) => skip.line === line).map((skip) => skip.reason)).toContain(reason);
  }
}

/**
 * Tests that the command converts just the marked sites of each project, and that each entry does the same after
 * every stage. A project may have a `build(directory)` that compiles it in place, `modules` for the entry's
 * imports, or its own way to `observe` the versions of an entry, of which the original is the first.
 */
function testProjects(projects) {
  let stages;
  beforeAll(() => {
    stages = runStages(Object.keys(projects));
  });

  describe.each(Object.entries(projects))("%s", (name, { build, modules, observe = runVersions }) => {
    const sources = path.join(PROJECTS, name, "src");
    const marked = filesIn(sources, { recursive: true }).filter(
      (file) => markedSites(fs.readFileSync(path.join(sources, file), "utf8")).length > 0,
    );

    beforeAll(async () => {
      for (const { folder } of Object.values(stages)) await build?.(folder.at(name));
    });

    test.each(marked)("%s has its marked sites converted, and no others", (file) => {
      expectMarkedSites(path.posix.join(name, "src", ...file.split(path.sep)), stages.migrate);
    });

    test.each(filesIn(sources))("%s behaves as before", async (entry) => {
      const files = Object.values(stages).map(({ folder }) => folder.at(`${name}/src/${entry}`));
      const [before, ...afters] = await observe(files, modules?.());
      Object.keys(STAGES).forEach((stage, index) => {
        const { events, expensiveCalls = 0 } = afters[index];
        expect({ stage, events }).toEqual({ stage, events: before.events });
        expect(expensiveCalls).toBeLessThanOrEqual(before.expensiveCalls ?? 0);
      });
    });
  });
}

module.exports = { filesIn, testProjects };
