// The recorder. The build bundles it into one script without imports, for Node, bundlers and browsers alike.
import { instrument } from "bippy";
import { countCommit } from "./count-commit";
import type { Profile } from "./format";
import { Recording } from "./recording";

declare global {
  var inlineMemoProfile: {
    /** The profile so far. */
    read(): Profile;
    /** Downloads it in a browser, and writes it now in Node. */
    save(): void;
    /** Forgets the counts so far, such as those of loading the page. */
    reset(): void;
  };
}

const DEFAULT_FOLDER = ".inline-memo-profile";
const SAVE_DELAY_MS = 1000;

/** Where the profile goes. */
interface Destination {
  save(): void;
  onCommit?(): void;
}

function folderOnDisk(text: () => string): Destination | undefined {
  const node = globalThis.process as NodeJS.Process | undefined;
  if (!node?.versions?.node) return undefined;
  if (!node.getBuiltinModule) throw new Error("inline-memo-codemod/record needs Node 20.16 or later.");
  const fs = node.getBuiltinModule("node:fs");
  const path = node.getBuiltinModule("node:path");
  const timers = node.getBuiltinModule("node:timers");
  const folder = path.resolve(node.env.INLINE_MEMO_PROFILE || DEFAULT_FOLDER);
  const file = path.join(folder, `${node.getBuiltinModule("node:crypto").randomUUID()}.json`);
  let isBehind = false;
  let hasFailed = false;

  function save(): void {
    if (!isBehind || hasFailed) return;
    isBehind = false;
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(`${file}.tmp`, text());
      fs.renameSync(`${file}.tmp`, file);
    } catch (error) {
      hasFailed = true;
      node?.stderr.write(
        `inline-memo-codemod/record cannot write to ${folder}: ${(error as Error).message}\n`,
      );
    }
  }

  // A test runner ends its workers without notice, and may fake the timers.
  const isInTest = node.env.JEST_WORKER_ID !== undefined || node.env.VITEST !== undefined;
  if (!isInTest) node.on("exit", save);
  return {
    save,
    onCommit() {
      if (isBehind) return;
      isBehind = true;
      if (isInTest) void Promise.resolve().then(save);
      else timers.setTimeout(save, SAVE_DELAY_MS).unref();
    },
  };
}

function download(text: () => string): Destination {
  const { document } = globalThis as unknown as { document: { createElement(tag: "a"): { click(): void } } };
  return {
    save() {
      const href = URL.createObjectURL(new Blob([text()], { type: "application/json" }));
      Object.assign(document.createElement("a"), { href, download: "inline-memo-profile.json" }).click();
      setTimeout(() => URL.revokeObjectURL(href), SAVE_DELAY_MS);
    },
  };
}

if (!globalThis.inlineMemoProfile) {
  // A page may hold a production copy of React beside the app's, as Next.js has for its error overlay.
  const [development, production] = [new Recording(true), new Recording(false)];
  const current = (): Recording => (development.isEmpty && !production.isEmpty ? production : development);
  const text = (): string => JSON.stringify(current());
  const { save, onCommit } = folderOnDisk(text) ?? download(text);
  globalThis.inlineMemoProfile = {
    read: () => JSON.parse(text()) as Profile,
    save,
    reset: () => current().reset(),
  };
  instrument({
    onCommitFiberRoot(_renderer, { current: root }) {
      countCommit(root, "_debugOwner" in root ? development : production);
      onCommit?.();
    },
  });
}
