import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { causeOf, CommandError } from "../errors";

const IS_WINDOWS = process.platform === "win32";
/** For a test runner to close its browsers and servers. */
const GRACE_MS = 3000;
const POLL_MS = 50;

export interface Launch {
  env: Record<string, string>;
  /** The file that gets its output. Undefined for stderr. */
  log: string | undefined;
  limitSeconds: number | undefined;
}

/** The command after `--verify`. */
export class UserCommand {
  private running?: ChildProcess;

  constructor(readonly text: string) {}

  /** Gives how it failed, such as "ended with exit code 1", or undefined. */
  async run({ env, log, limitSeconds }: Launch): Promise<string | undefined> {
    const output = log === undefined ? process.stderr.fd : openSync(log, "w");
    const child = (this.running = spawn(this.text, {
      shell: (!IS_WINDOWS && process.env.SHELL) || true,
      // In a process group of its own, it can be ended with its children.
      detached: !IS_WINDOWS,
      stdio: ["ignore", output, output],
      env: { ...process.env, ...env },
    }));
    const signal = limitSeconds === undefined ? undefined : AbortSignal.timeout(limitSeconds * 1000);
    try {
      const [status, endedBy] = await once(child, "exit", { signal });
      if (status === 0) return undefined;
      return endedBy ? `was ended by ${endedBy}` : `ended with exit code ${status}`;
    } catch (error) {
      if (signal?.aborted) return `did not end within ${limitSeconds} s`;
      throw new CommandError(`Cannot start the shell ${child.spawnfile}: ${causeOf(error)}.`);
    } finally {
      // A server that it left behind would hand the next run this run's code.
      this.end();
      if (log !== undefined) closeSync(output);
    }
  }

  /** Ends it and all that it started. It blocks, so that it can be the last thing done after Ctrl-C. */
  end(): void {
    const pid = this.running?.pid;
    const hasExited = this.running?.exitCode !== null;
    this.running = undefined;
    if (pid === undefined) return;
    if (IS_WINDOWS) {
      if (!hasExited) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
      return;
    }
    const groups = groupsFrom(pid);
    const signalAll = (signal: NodeJS.Signals): boolean =>
      groups.filter((one) => signalGroup(one, signal)).length > 0;
    if (!signalAll("SIGTERM")) return;
    const isAlive = (): boolean => listProcesses().some(({ group }) => groups.includes(group));
    for (const deadline = Date.now() + GRACE_MS; Date.now() < deadline && isAlive();) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    }
    signalAll("SIGKILL");
  }
}

/** The process group, and those that its members have started, as Playwright does for a browser or a server. */
function groupsFrom(first: number): number[] {
  const processes = listProcesses();
  const groupOf = new Map(processes.map(({ pid, group }) => [pid, group]));
  const groups = new Set([first]);
  for (const known of groups) {
    for (const { parent, group } of processes) if (groupOf.get(parent) === known) groups.add(group);
  }
  return [...groups];
}

/** Those that are alive. Empty where there is no `ps`. */
function listProcesses(): { pid: number; parent: number; group: number }[] {
  const columns = ["pid=", "ppid=", "pgid=", "stat="].flatMap((column) => ["-o", column]);
  const { stdout } = spawnSync("ps", ["-A", ...columns], { encoding: "utf8", maxBuffer: Infinity });
  return [...(stdout ?? "").matchAll(/^\s*(\d+)\s+(\d+)\s+(\d+)\s+[^Z\s]/gm)].map(
    ([, pid, parent, group]) => ({
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
    }),
  );
}

/** False if the group has no member left. */
function signalGroup(group: number, signal: NodeJS.Signals): boolean {
  try {
    return process.kill(-group, signal);
  } catch {
    return false;
  }
}
