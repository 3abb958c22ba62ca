// Scratch folders, and a git that reads no configuration of the person running the tests.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "report-")));
afterAll(() => fs.rmSync(base, { recursive: true, force: true }));

const env = {
  PATH: process.env.PATH,
  HOME: base,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CEILING_DIRECTORIES: base,
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

function writeFiles(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    fs.writeFileSync(path.join(directory, name), content);
  }
}

function folderWith(files) {
  const directory = fs.mkdtempSync(path.join(base, "case-"));
  writeFiles(directory, files);
  return directory;
}

/** Every file outside .git, with one character for each byte. */
function contentsOf(directory) {
  const names = fs
    .readdirSync(directory, { recursive: true })
    .filter((name) => !name.startsWith(".git/") && fs.statSync(path.join(directory, name)).isFile());
  return Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(path.join(directory, name), "latin1")]),
  );
}

/** Returns what git warned of, and throws if it failed. */
function git(cwd, args, input) {
  const { status, stderr } = spawnSync("git", args, { cwd, env, input });
  if (status !== 0) throw new Error(`git ${args.join(" ")} failed: ${stderr}`);
  return String(stderr);
}

module.exports = { contentsOf, env, folderWith, git, writeFiles };
