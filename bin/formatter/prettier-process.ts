/**
 * Prettier runs the project's config and plugins, which may print or exit. So it has a process of its own, which
 * takes the files on stdin and answers on descriptor 3.
 */
import { writeFileSync } from "node:fs";
import { json } from "node:stream/consumers";
import { causeOf } from "../errors";

export interface PrettierInput {
  file: string;
  text: string;
  ignorePaths: string[];
}

export interface PrettierResult {
  file: string;
  text?: string;
  fault?: string;
}

/** What Prettier 2 and 3 have in common. Only 3 formats asynchronously. */
interface Prettier {
  getFileInfo(file: string, options: { ignorePath: string }): Promise<{ ignored: boolean }>;
  resolveConfig(file: string, options: { editorconfig: boolean }): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

async function format({ file, text, ignorePaths }: PrettierInput): Promise<PrettierResult> {
  try {
    const prettier = require(process.argv[2] as string) as Prettier;
    for (const ignorePath of ignorePaths) {
      if ((await prettier.getFileInfo(file, { ignorePath })).ignored) return { file, text };
    }
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    return { file, text: await prettier.format(text, { ...config, filepath: file }) };
  } catch (error) {
    return { file, fault: causeOf(error).split("\n")[0] };
  }
}

void json(process.stdin).then(async (inputs) => {
  const results: PrettierResult[] = [];
  for (const input of inputs as PrettierInput[]) results.push(await format(input));
  writeFileSync(3, JSON.stringify(results));
  // A plugin may keep the process alive.
  process.exit();
});
