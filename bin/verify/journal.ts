// What a trial run has put on disk, noted first, so that it can be taken back even after a kill.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ancestorsOf, displayPath, gitRootOf } from "../../project/paths";
import { causeOf, CommandError } from "../errors";
import { makeWrite, undoWrites, type Write } from "../files/undo-write";
import { holds, isOtherLiveProcess, writeAtomically } from "../files/write-atomically";
import { addLink, type Link, removeLink } from "./runtime-links";

const FOLDER = ".inline-memo-verify";
const SCRATCH_PREFIX = "inline-memo-verify-";

/** Everything that differs from the untouched project in one run. */
export interface Trial {
  writes: Write[];
  links: Link[];
}

export const NO_CHANGE: Trial = { writes: [], links: [] };

interface Stored {
  pid: number;
  /** What follows the prefix in the name of the temporary folder. */
  scratch: string;
  writes: { file: string; before: string | null; after: string | null }[];
  links: Link[];
}

export class Journal {
  private constructor(
    readonly folder: string,
    private readonly pid: number,
    /** The temporary folder for recordings and fingerprints. */
    readonly scratch: string,
    private trial: Trial,
  ) {}

  static open(): Journal {
    const folder = path.join(gitRootOf(process.cwd()) ?? process.cwd(), FOLDER);
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(path.join(folder, ".gitignore"), "*\n");
      const journal = new Journal(folder, process.pid, fs.mkdtempSync(scratchPath("")), NO_CHANGE);
      journal.note(NO_CHANGE);
      return journal;
    } catch (error) {
      throw new CommandError(`Cannot keep a journal in ${displayPath(folder)}: ${causeOf(error)}`);
    }
  }

  /** That of another run in or above the working directory, which was killed or is still going. */
  static find(): Journal | undefined {
    const file = ancestorsOf(process.cwd())
      .map((folder) => path.join(folder, FOLDER, "journal"))
      .find((one) => fs.existsSync(one));
    if (file === undefined) return undefined;
    try {
      const { pid, scratch, writes, links } = JSON.parse(fs.readFileSync(file, "utf8")) as Stored;
      const bytesOf = (text: string | null): Buffer | null =>
        text === null ? null : Buffer.from(text, "base64");
      const root = path.dirname(path.dirname(file));
      return new Journal(path.dirname(file), pid, scratchPath(scratch.replace(/\W/g, "")), {
        writes: writes.map((one) => ({
          file: path.resolve(root, one.file),
          before: bytesOf(one.before),
          after: bytesOf(one.after),
        })),
        links,
      });
    } catch (error) {
      throw new CommandError(
        `Cannot read ${displayPath(file)}: ${causeOf(error)}. Check your files, and delete it.`,
      );
    }
  }

  get liveProcess(): number | undefined {
    return isOtherLiveProcess(this.pid) ? this.pid : undefined;
  }

  /** The files that are not as they were before the trial. */
  get changedFiles(): string[] {
    return this.trial.writes.filter(({ file, before }) => !holds(file, before)).map(({ file }) => file);
  }

  apply(trial: Trial): void {
    requireUntouched(trial.writes);
    this.note(trial);
    const tidiedFolders = new Set<string>();
    const attempt = (file: string, action: () => void): void => {
      try {
        action();
      } catch (error) {
        throw new CommandError(`${displayPath(file)}: ${causeOf(error)} No file was changed.`);
      }
    };
    for (const write of trial.writes) attempt(write.file, () => makeWrite(write, tidiedFolders));
    for (const link of trial.links) attempt(link.path, () => addLink(link));
  }

  /** Gives a sentence for each file that cannot be put back. */
  takeBack(): string[] {
    const { writes, links } = this.trial;
    const staying = [...undoWrites(writes)].map(([write, cause]) => keepOriginal(write, cause));
    links.forEach(removeLink);
    if (this.trial !== NO_CHANGE) this.note(NO_CHANGE);
    return staying;
  }

  close(): void {
    for (const folder of [this.folder, this.scratch]) {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  private note(trial: Trial): void {
    const textOf = (bytes: Uint8Array | null): string | null =>
      bytes && Buffer.from(bytes).toString("base64");
    const stored: Stored = {
      pid: this.pid,
      scratch: path.basename(this.scratch).slice(SCRATCH_PREFIX.length),
      writes: trial.writes.map(({ file, before, after }) => ({
        file: path.relative(path.dirname(this.folder), file),
        before: textOf(before),
        after: textOf(after),
      })),
      links: trial.links,
    };
    const file = path.join(this.folder, "journal");
    writeAtomically(
      file,
      fs.existsSync(file) ? fs.readFileSync(file) : null,
      Buffer.from(JSON.stringify(stored)),
    );
    this.trial = trial;
  }
}

const scratchPath = (name: string): string => path.join(os.tmpdir(), SCRATCH_PREFIX + name);

export function requireUntouched(writes: Write[]): void {
  const edited = writes
    .filter(({ file, before }) => !holds(file, before))
    .map(({ file }) => displayPath(file));
  if (edited.length === 0) return;
  throw new CommandError(
    `Edited during the run: ${edited.join(", ")}. No file was changed. Run the command again.`,
  );
}

function keepOriginal({ file, before, after }: Write, cause: string): string {
  const what = holds(file, after)
    ? `${displayPath(file)} still holds a change that is not verified. ${cause}`
    : `${displayPath(file)} was edited while it held a change that is not verified, and is left as it is.`;
  if (!before) return what;
  const copy = path.join(
    fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-original-")),
    path.basename(file),
  );
  fs.writeFileSync(copy, before);
  return `${what} Its text from before the run is in ${copy}.`;
}
