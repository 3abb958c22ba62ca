const fs = require("node:fs");
const { COMMANDS } = require("../../dist/bin/arguments/commands");
const { FLAGS, SETUP_FLAGS } = require("../../dist/bin/arguments/flags");
const { parseArguments } = require("../../dist/bin/arguments/parse-arguments");
const { version } = require("../../package.json");
const { WITH_HOOK, scratch } = require("./scratch");

const parse = (line) => parseArguments(line.split(" "));

test("--help lists the commands, and a command's help only its own flags", () => {
  const general = scratch().run("--help");
  expect(general.status).toBe(0);
  for (const command of "to-inline wrap-props migrate from-inline add-hook explicit-keys check setup".split(
    " ",
  )) {
    expect(general.stdout).toContain(`inline-memo-codemod ${command} `);
  }
  const own = parse("to-inline --help");
  expect(own).toMatch(
    /<paths\.\.\.>[^]*--shared[^]*--no-setup[^]*Examples:[^]*to-inline src --dry[^]*Exit codes/,
  );
  expect(own).not.toContain("--unwrap");
});

test("--version is the tool's, not that of the project it runs in", () => {
  const result = scratch({ "package.json": '{ "version": "9.9.9" }' }).run("--version");
  expect(result).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("wrong usage exits with 2, explains on stderr and writes nothing", () => {
  const folder = scratch({ "a.jsx": WITH_HOOK });
  const result = folder.run("to-inline a.jsx --dyr");
  expect(result).toMatchObject({ status: 2, stdout: "" });
  expect(result.stderr).toContain("Unknown flag --dyr. Did you mean --dry?");
  expect(folder.read("a.jsx")).toBe(WITH_HOOK);
});

test.each([
  ["--dry", "Name a command"],
  ["to-inlin src", "Did you mean to-inline?"],
  ["src", "The commands are to-inline, "],
  ["to-inline", "needs at least one path"],
  ["to-inline src --dry-run", "Did you mean --dry?"],
  ["to-inline src --failOnChange", "Did you mean --fail-on-change?"],
  ["to-inline src --unwrap", "It belongs to from-inline."],
  ["check src --shared", "It belongs to to-inline, migrate."],
  ["to-inline src --dry=1", "--dry takes no value"],
  ["to-inline src --format xml", '"text", "json"'],
  ["to-inline src --format json --format diff", "--format is given more than once"],
  ["to-inline src --since", "since"],
  ["to-inline src --since=", "empty"],
  ["to-inline src --allow everything", "--allow takes eager-evaluation or stale-runtime"],
  ["wrap-props src --targets some", '"memoized"'],
  ["to-inline src --jobs 0", "--jobs takes a whole number"],
  ["to-inline src --jobs 1.5", "--jobs takes a whole number"],
  ["check src --format diff", "without --fix"],
  ["setup src", "setup takes no paths"],
])("%s is a usage error", (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test("list flags take one value each, and leave the paths alone", () => {
  const request = parse(
    "migrate --ignore a{b,c} one --ignore d --allow stale-runtime two --props value,sx three",
  );
  expect(request).toMatchObject({
    paths: ["one", "two", "three"],
    ignore: ["a{b,c}", "d"],
    options: { allow: ["stale-runtime"], props: ["value", "sx"] },
  });
});

test("paths and refs stay as typed", () => {
  expect(parse("check 007 1e3 0x10 --since 0123456 --dry 1.50 -- -x.js --fix")).toMatchObject({
    paths: ["007", "1e3", "0x10", "1.50", "-x.js", "--fix"],
    since: "0123456",
    options: { fix: false },
  });
});

test("a folder named help is a path", () => {
  expect(parse("check src help")).toMatchObject({ paths: ["src", "help"] });
});

test("each flag reaches the request", () => {
  const flags = "--dry --fail-on-change --no-setup --prettier --force --verbose --jobs 3 --format github";
  expect(
    parse(`migrate src ${flags} --shared --targets all --explicit-keys --import-source @/memo`),
  ).toMatchObject({
    ...{ dry: true, failOnChange: true, setsUp: false, formatter: "prettier", force: true, verbose: true },
    ...{ jobs: 3, format: "github" },
    options: { shared: true, targets: "all", explicitKeys: true, importSource: "@/memo" },
  });
  expect(parse("from-inline src --unwrap").options.unwrap).toBe(true);
  expect(parse("explicit-keys src --remove").options.remove).toBe(true);
  expect(parse("check src --fix --format diff").options.fix).toBe(true);
});

test("docs/command.md has a row for each command and flag, and marks those of setup", () => {
  const page = fs.readFileSync(require.resolve("../../docs/command.md"), "utf8");
  const namesIn = (row) => [...page.matchAll(row)].map(([, name]) => name).sort();
  expect(namesIn(/^\| \[?`([a-z][\w-]*)`/gm)).toEqual(COMMANDS.map(({ name }) => name).sort());
  expect(namesIn(/^\| `--([\w-]+)/gm)).toEqual(Object.keys(FLAGS).sort());
  expect(namesIn(/^\| `--([\w-]+).*` †/gm)).toEqual(SETUP_FLAGS.toSorted());
});
