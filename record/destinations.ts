// Where a recording goes.
import { driver, throughDriver } from "./driver";
import { folderIn } from "./folder";
import { currentPage, isInTest, node, warn } from "./platform";

const SAVE_DELAY_MS = 1000;

/** Gives the profile so far. */
type Text = () => string;

export interface Destination {
  save(): void;
  /** There is more to save. */
  onChange?(): void;
}

export function destinationFor(text: Text): Destination {
  if (driver) return throughDriver(text);
  return node ? folderOnDisk(node, text) : download(text);
}

function folderOnDisk(process: NodeJS.Process, text: Text): Destination {
  const fs = process.getBuiltinModule("node:fs");
  const path = process.getBuiltinModule("node:path");
  const timers = process.getBuiltinModule("node:timers");
  const folder = path.resolve(folderIn(process.env));
  const stem = path.join(folder, process.getBuiltinModule("node:crypto").randomUUID());
  let isBehind = false;
  let hasFailed = false;

  function save(): void {
    if (!isBehind || hasFailed) return;
    isBehind = false;
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(`${stem}.tmp`, text());
      fs.renameSync(`${stem}.tmp`, `${stem}.json`);
    } catch (error) {
      hasFailed = true;
      warn(`cannot write to ${folder}: ${(error as Error).message}`);
    }
  }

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

function download(text: Text): Destination {
  return {
    save() {
      const link = currentPage()?.createElement("a");
      // React Native and workers have no page. Their console can be copied.
      if (!link) return console.log(text());
      const href = URL.createObjectURL(new Blob([text()], { type: "application/json" }));
      Object.assign(link, { href, download: "inline-memo-profile.json" }).click();
      setTimeout(() => URL.revokeObjectURL(href), SAVE_DELAY_MS);
    },
  };
}
