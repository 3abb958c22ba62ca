// After a run with `--verify` was killed.
import { displayPath } from "../../project/paths";
import { CommandError } from "../errors";
import { visible } from "../report/safe-text";
import { count } from "../report/wording";
import type { Request } from "../request";
import { Journal } from "./journal";

const MOST_NAMED_FILES = 20;

/** Ends any run that would take the leftovers for the user's own code. */
export function refuseLeftovers({ verify, dry }: Request): void {
  const journal = Journal.find();
  if (!journal) return;
  if (journal.liveProcess !== undefined) {
    // The command that it runs may well include `check`.
    if (verify !== undefined) throw stillRunning(journal.liveProcess);
    return;
  }
  const files = journal.changedFiles.map(displayPath);
  if (files.length > 0) {
    const names =
      files.slice(0, MOST_NAMED_FILES).join(", ") + (files.length > MOST_NAMED_FILES ? ", …" : "");
    throw new CommandError(
      `A run with --verify was killed, and left changes that are not verified in ${count(files.length, "file")}: ` +
        `${names}. Run \`inline-memo-codemod restore\` to get back, or delete ${displayPath(journal.folder)} to keep them.`,
    );
  }
  if (dry) return;
  journal.takeBack();
  journal.close();
}

/** The `restore` command. It gives what goes to stdout. */
export function restore({ force }: Request): string {
  const journal = Journal.find();
  if (!journal) return "No run with --verify has left anything here.\n";
  if (journal.liveProcess !== undefined && !force) throw stillRunning(journal.liveProcess);
  const files = journal.changedFiles;
  const staying = journal.takeBack();
  journal.close();
  if (staying.length > 0) throw new CommandError(`${staying.join(" ")} The other files are restored.`);
  return [
    ...files.map((file) => visible(displayPath(file))),
    `Restored ${count(files.length, "file")}.\n`,
  ].join("\n");
}

const stillRunning = (pid: number): CommandError =>
  new CommandError(
    `Another run with --verify is going on here, as process ${pid}. If not, run \`inline-memo-codemod restore --force\`.`,
  );
