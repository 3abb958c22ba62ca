const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { setTimeout: sleep } = require("node:timers/promises");
const { COMMAND, PACKAGE, WITH_HOOK, scratch } = require("../command/scratch");

const PROFILE = {
  format: "inline-memo-profile",
  version: 1,
  development: true,
  components: [{ name: "Save" }],
  rows: [
    {
      component: 0,
      owner: null,
      isMemoized: false,
      mounts: 1,
      renders: 1,
      time: 0,
      wasted: 0,
      unexplained: 0,
      unstableProps: [],
    },
  ],
  waste: [],
};
const RECORD = 'cp profile.json "$INLINE_MEMO_PROFILE"';
const whenChanged = (script) => `${RECORD}; if grep -q useInlineMemo A.jsx; then ${script}; fi`;
const SH = { SHELL: "/bin/sh" };

function project() {
  const files = { "A.jsx": WITH_HOOK, "B.jsx": WITH_HOOK, "profile.json": JSON.stringify(PROFILE) };
  const folder = scratch({ ...PACKAGE, ...files, ".gitignore": "*.pid\n" }).commit();
  return {
    ...folder,
    verify: (command, ...flags) => folder.run(["migrate", ".", "--verify", command, ...flags], { env: SH }),
    status: () => folder.git("status", "--porcelain", "--ignored", "--", ":!*.pid"),
  };
}

/** Starts a run whose command waits, with a child in a process group of its own, once the files are changed. */
async function startWaiting(folder) {
  folder.write({
    "wait.pid": `const child = require("child_process").spawn("sleep", ["100"], { detached: true });
      require("fs").writeFileSync("started.pid", process.pid + " " + child.pid);`,
  });
  const args = [COMMAND, "migrate", ".", "--verify", whenChanged("node wait.pid")];
  const run = spawn(process.execPath, args, {
    cwd: folder.at("."),
    env: { ...process.env, ...SH },
    stdio: "ignore",
  });
  while (run.exitCode === null && !(folder.has("started.pid") && folder.read("started.pid"))) await sleep(20);
  return { run, children: folder.read("started.pid").split(" ") };
}

test.each([
  ["echo broken; exit 3", /broken\nError: The command ended with exit code 3 on the untouched code/],
  [
    `sed 's/"development":true/"development":false/' profile.json > "$INLINE_MEMO_PROFILE/a.json"`,
    /recorded nothing of use \(It is from a production build/,
  ],
  ["true", /The command recorded nothing on the untouched code.*inline-memo-codemod\/record/],
])("`%s` ends the run with its cause, and no file is changed", (command, cause) => {
  const folder = project();
  expect(folder.verify(command)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(cause),
  });
  expect(folder.status()).toBe("");
});

test("--dry and an empty command are refused before anything runs", () => {
  const folder = project();
  expect(folder.verify("touch ran", "--dry").stderr).toContain("does not go with --dry");
  expect(folder.verify(" ").stderr).toContain("--verify takes a command");
  expect(folder.status()).toBe("");
});

test("without a page, nothing is called verified", () => {
  const { stdout } = project().verify(RECORD);
  expect(stdout).toContain("0 changes verified, 2 changes not exercised.");
  expect(stdout).toContain("No page could be compared, so only the command's exit code counted.");
});

test("a file that is edited meanwhile keeps the edit, and the others are restored", () => {
  const folder = project();
  const { status, stderr } = folder.verify(whenChanged("echo '// mine' >> A.jsx"));
  expect(status).toBe(2);
  expect(folder.read("A.jsx")).toMatch(/\/\/ mine\n$/);
  expect(folder.status()).toBe(" M A.jsx\n");
  const [, original] = /A.jsx was edited .* is in (\S+)\. /.exec(stderr);
  expect(folder.shell(`cat ${original}; rm -r $(dirname ${original})`).stdout).toBe(WITH_HOOK);
});

test("a file that is edited between two runs is not written", () => {
  const folder = project();
  const { status, stderr } = folder.verify(
    `${RECORD}; echo >> n.pid; [ $(wc -l < n.pid) != 4 ] || echo '// mine' >> A.jsx`,
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining("Edited during the run: A.jsx.")]);
  expect(folder.read("A.jsx")).toBe(`${WITH_HOOK}// mine\n`);
  expect(folder.status()).toBe(" M A.jsx\n");
});

test("Ctrl-C ends the command and its children, and restores the files", async () => {
  const folder = project();
  const { run, children } = await startWaiting(folder);
  expect(folder.status()).toContain(" M A.jsx");
  run.kill("SIGINT");
  expect(await once(run, "exit")).toEqual([null, "SIGINT"]);
  expect(folder.status()).toBe("");
  expect(folder.spawn("ps", ["-o", "stat=", "-p", children.join()]).stdout).not.toMatch(/^[^Z]/m);
});

test("after a kill, the next run says what was left, and `restore` gets back", async () => {
  const folder = project();
  const { run, children } = await startWaiting(folder);
  expect(folder.verify("true").stderr).toContain(
    `Another run with --verify is going on here, as process ${run.pid}.`,
  );
  run.kill("SIGKILL");
  await once(run, "exit");
  for (const pid of children) process.kill(Number(pid), "SIGKILL");

  const next = folder.run("migrate .");
  expect(next.status).toBe(2);
  expect(next.stderr).toMatch(/was killed.*package.json, A.jsx, B.jsx. Run `inline-memo-codemod restore`/);
  expect(folder.run("restore")).toMatchObject({ status: 0, stdout: expect.stringContaining("A.jsx") });
  expect(folder.status()).toBe("");
  expect(folder.has("node_modules")).toBe(false);
});
