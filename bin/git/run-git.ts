import { spawnSync } from "node:child_process";
import path from "node:path";
import { causeOf, CommandError } from "../errors";

/** What git prints. Undefined when it answers "none" with exit code 1; any other failure throws. */
export function runGit(root: string, args: string[]): string | undefined {
  const { error, status, stdout, stderr } = spawnSync(
    "git",
    ["--no-optional-locks", "--literal-pathspecs", ...args],
    {
      cwd: root,
      // This variable would win over --unified.
      env: { ...process.env, GIT_DIFF_OPTS: undefined },
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "pipe"],
    },
  );
  if (error) throw new CommandError(`git could not be started: ${causeOf(error)}.`);
  if (status === 0) return stdout;
  if (status === 1 && stderr === "") return undefined;
  throw new CommandError(`git ${args[0]} failed: ${stderr.trim().split("\n")[0]}.`);
}

/** The absolute paths in the output of a command run with `-z`, each after `prefixLength` characters of status. */
export function listPaths(root: string, args: string[], prefixLength = 0): string[] {
  const entries = (runGit(root, args) ?? "").split("\0").filter(Boolean);
  return entries.map((entry) => path.resolve(root, entry.slice(prefixLength)));
}
