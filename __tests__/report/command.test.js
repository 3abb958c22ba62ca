// The formats as the built command prints them.
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { contentsOf, env, folderWith, git } = require("./scratch");
const { COMMAND, WITH_HOOK, WITH_MISSING_DEPENDENCY } = require("./sources");

const accented = `// café\n${WITH_HOOK}`;
const WORKSPACE = {
  "package.json": '{ "private": true, "workspaces": ["app"] }\n',
  "app/package.json": '{\r\n  "name": "app"\r\n}',
  "app/src/crlf.jsx": WITH_HOOK.replaceAll("\n", "\r\n"),
  "app/src/mixed.jsx": WITH_HOOK.replaceAll(";\n", ";\r\n"),
  'app/src/no "final" newline é.jsx': WITH_HOOK.trimEnd(),
  "app/src/bom.jsx": `\ufeff${WITH_HOOK}`,
  "app/src/latin1.jsx": Buffer.from(accented, "latin1"),
  "app/src/utf16.jsx": Buffer.from(`\ufeff${accented}`, "utf16le"),
  "app/src/Open.jsx": WITH_MISSING_DEPENDENCY,
};

function run(root, args) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: path.join(root, "app"),
    env,
  });
  expect({ status, stderr: String(stderr) }).toMatchObject({ status: 0 });
  return stdout;
}

function workspace() {
  const root = folderWith(WORKSPACE);
  git(root, ["init"]);
  return root;
}

test.each(["migrate src", "from-inline src", "check src --fix", "setup"])(
  "%s: the dry run's patch gives the bytes of a real run",
  (command) => {
    const [patched, written] = [workspace(), workspace()];
    git(patched, ["apply"], run(patched, [...command.split(" "), "--dry", "--format", "diff"]));
    run(written, command.split(" "));
    expect(contentsOf(patched)).toEqual(contentsOf(written));
  },
);

test("every format reports the same run", () => {
  const root = workspace();
  const printed = (format) => String(run(root, ["to-inline", "src", "--dry", "--format", format]));
  expect(JSON.parse(printed("json")).summary).toMatchObject({ files: 7, changed: 6, changes: 6 });
  expect(printed("text").match(/^ {2}src\/.*:[45]:\d+ {2}Save {2}press$/gm)).toHaveLength(6);
  expect(printed("markdown").match(/^\+ {2}return <Button onClick=\{memo\.press\(/gm)).toHaveLength(6);
  expect(printed("github").match(/^::warning file=app\/src\/.*,line=[45],/gm)).toHaveLength(6);
});
