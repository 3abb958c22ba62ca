// Runs the shell blocks of each guide as they are written, in order, in a git repository.
const fs = require("node:fs");
const path = require("node:path");
const markdownIt = require("markdown-it");
const { ROOT, scratch } = require("./command/scratch");
const { writeApp } = require("./support/case-file");
const { visit } = require("./support/case-file/visit");
const { installed } = require("./support/packages");

// An install needs the network. What matters to the later commands is that it changes the manifest.
const SHIMS = `
set -e
npx() { if [ "$1" = inline-memo-codemod ]; then shift; codemod "$@"; else echo "Unknown program $1" >&2; return 1; fi; }
npm() { case " $* " in *" --save-dev "*) command npm pkg set devDependencies.inline-memo-codemod=0.0.0 ;; esac; }
`;

/** These have tests of their own. */
const NEEDS_BROWSER = /playwright/;

function commandsIn(page) {
  return markdownIt()
    .parse(fs.readFileSync(path.join(ROOT, "docs", page), "utf8"), {})
    .filter(({ type, info }) => type === "fence" && info === "sh")
    .flatMap(({ content }) => content.replaceAll("\\\n", "").trim().split("\n"))
    .filter((command) => !NEEDS_BROWSER.test(command));
}

function follow(page, project, afterEach = () => {}) {
  const commands = commandsIn(page);
  expect(commands).not.toEqual([]);
  return commands.reduce(async (earlier, command) => {
    await earlier;
    const { status, stdout, stderr } = project.shell(SHIMS + command, {
      env: { BASH_ENV: "", npm_config_offline: "true" },
    });
    expect({ command, failure: status === 0 ? "" : stdout + stderr }).toEqual({ command, failure: "" });
    await afterEach(command);
  }, undefined);
}

function withPrettier(project) {
  project.write({ ".gitignore": "node_modules\n", ".prettierrc": "{}\n" });
  for (const name of ["prettier", ".bin/prettier"]) {
    fs.mkdirSync(path.dirname(project.at(`node_modules/${name}`)), { recursive: true });
    if (!project.has(`node_modules/${name}`)) {
      fs.symlinkSync(installed(name), project.at(`node_modules/${name}`));
    }
  }
  return project;
}

function shop() {
  const project = scratch();
  fs.cpSync(path.join(ROOT, "examples/shop"), project.at("."), { recursive: true });
  return withPrettier(project).commit();
}

function migratedShop() {
  const project = shop();
  expect(project.run("migrate src").status).toBe(0);
  return project.commit();
}

const filesNaming = (project, word) => project.spawn("git", ["grep", "--untracked", "-l", word]).stdout;

test.each(["migrating.md", "reports.md"])("%s migrates an app", async (page) => {
  const project = shop();
  await follow(page, project);
  expect(filesNaming(project, "useInlineMemo")).toContain("src/App.tsx");
});

test("runtime.md adds the runtime and removes it", async () => {
  const project = shop();
  const states = [];
  await follow("runtime.md", project, () => states.push(filesNaming(project, "useInlineMemo") !== ""));
  expect([states[0], states.at(-1)]).toEqual([true, false]);
});

test("check.md passes on a migrated app", () => follow("check.md", migratedShop()));

// Each step of the guide has work to do in this file.
const UNFINISHED = `import useInlineMemo from "use-inline-memo";

export function Tags({ tags, color, pick }) {
  const memo = useInlineMemo();
  return (
    <ul style={memo.list({ color }, [])}>
      {tags.map((tag) => <Tag key={tag} onPick={memo[tag](() => pick(tag), [pick, tag])} />)}
    </ul>
  );
}
`;

test.each([
  ["with work for every step", { "src/Tags.jsx": UNFINISHED }],
  ["where some steps change nothing", {}],
])("from-inline.md leaves no trace of the library, %s", async (_, files) => {
  const project = migratedShop();
  project.write({ ...files, "NOTES.md": "" });
  await follow("from-inline.md", project.commit());
  expect(filesNaming(project, "useInlineMemo\\|use-inline-memo")).toBe("");
});

test("faster.md optimizes a recorded app", async () => {
  const project = scratch();
  writeApp(path.join(ROOT, "__testfixtures__/cases/memoized-child-gets-stable-style.jsx"), project.at("."));
  const record = async (name) =>
    project.write({ [name]: (await visit(project.at("."), { record: true })).profile });
  await record("before.json");
  await follow("faster.md", withPrettier(project).commit(), () => record("after.json"));
  expect(project.git("diff", "--name-only")).toContain("src/case.jsx");
});
