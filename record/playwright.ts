// inline-memo-codemod/playwright. It runs in the test's process, and writes what the pages send.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { DRIVER, type Driver, type Message } from "./driver-protocol";
import { FINGERPRINT_SUFFIX, VERIFY_VARIABLE } from "./fingerprint-format";
import { folderIn } from "./folder";

/** What Playwright's `Page` and `BrowserContext` have in common. */
export interface PageOrContext {
  exposeBinding(
    name: string,
    callback: (source: { frame: object }, message: Message) => void,
  ): Promise<unknown>;
  addInitScript(script: { content: string }): Promise<unknown>;
}

export interface RecordOptions {
  /** The name of the test. `--verify` then compares it only with itself, and names it in the report. */
  title?: string;
}

/** Records each document that is loaded from now on, into the same folder as the recorder does in Node. */
export async function record(target: PageOrContext, { title = "" }: RecordOptions = {}): Promise<void> {
  const folder = path.resolve(folderIn(process.env));
  const takesFingerprints = Boolean(process.env[VERIFY_VARIABLE]);
  // A page and its context may both be recorded, and Playwright takes each name only once.
  const driver: Driver = {
    binding: `inlineMemo${randomUUID().replaceAll("-", "")}`,
    takesFingerprints,
    title,
  };
  const stems = new WeakMap<object, string>();
  fs.mkdirSync(folder, { recursive: true });

  await target.exposeBinding(driver.binding, ({ frame }, { isFirst, kind, text }) => {
    if (isFirst || !stems.has(frame)) stems.set(frame, path.join(folder, randomUUID()));
    const stem = stems.get(frame) as string;
    try {
      if (kind === "profile") {
        fs.writeFileSync(`${stem}.tmp`, text);
        fs.renameSync(`${stem}.tmp`, `${stem}.json`);
      } else if (takesFingerprints) fs.appendFileSync(stem + FINGERPRINT_SUFFIX, text);
    } catch (error) {
      console.warn(`inline-memo-codemod/playwright cannot write to ${folder}: ${(error as Error).message}`);
    }
  });
  const recorder = fs.readFileSync(path.join(__dirname, "index.js"), "utf8");
  await target.addInitScript({ content: `globalThis.${DRIVER} ??= ${JSON.stringify(driver)};\n${recorder}` });
}
