// Where a recording goes.
import { currentPage, node, warn } from "./platform";

const DEFAULT_FOLDER = ".inline-memo-profile";
const SAVE_DELAY_MS = 1000;
export const PROFILE_SUFFIX = ".json";

/** The texts to save, by the end of their files' names. */
export type Files = () => Record<string, string>;

export interface Destination {
  save(): void;
  /** There is more to save. */
  onChange?(): void;
}

export const destinationFor = (files: Files): Destination =>
  node ? folderOnDisk(node, files) : download(files);

function folderOnDisk(process: NodeJS.Process, files: Files): Destination {
  const fs = process.getBuiltinModule("node:fs");
  const path = process.getBuiltinModule("node:path");
  const timers = process.getBuiltinModule("node:timers");
  const folder = path.resolve(process.env.INLINE_MEMO_PROFILE || DEFAULT_FOLDER);
  const stem = path.join(folder, process.getBuiltinModule("node:crypto").randomUUID());
  let isBehind = false;
  let hasFailed = false;

  function save(): void {
    if (!isBehind || hasFailed) return;
    isBehind = false;
    try {
      fs.mkdirSync(folder, { recursive: true });
      for (const [suffix, text] of Object.entries(files())) {
        fs.writeFileSync(`${stem}.tmp`, text);
        fs.renameSync(`${stem}.tmp`, stem + suffix);
      }
    } catch (error) {
      hasFailed = true;
      warn(`cannot write to ${folder}: ${(error as Error).message}`);
    }
  }

  // A test runner ends its workers without notice, and may fake the timers.
  const isInTest = process.env.JEST_WORKER_ID !== undefined || process.env.VITEST !== undefined;
  if (!isInTest) process.on("exit", save);
  return {
    save,
    onChange() {
      if (isBehind) return;
      isBehind = true;
      if (isInTest) void Promise.resolve().then(save);
      else timers.setTimeout(save, SAVE_DELAY_MS).unref();
    },
  };
}

function download(files: Files): Destination {
  return {
    save() {
      const text = files()[PROFILE_SUFFIX] as string;
      const link = currentPage()?.createElement("a");
      // React Native and workers have no page. Their console can be copied.
      if (!link) return console.log(text);
      const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
      Object.assign(link, { href, download: "inline-memo-profile.json" }).click();
      setTimeout(() => URL.revokeObjectURL(href), SAVE_DELAY_MS);
    },
  };
}
