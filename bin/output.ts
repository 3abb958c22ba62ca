import { fstatSync, writeFileSync } from "node:fs";
import { causeOf, CommandError } from "./errors";
import { visible, withoutLogCommands } from "./report/safe-text";

const noticesGiven = new Set<string>();
let noticesWritten: Promise<unknown> = Promise.resolve();

export function usesColor(): boolean {
  return isTerminal(process.stdout) && !process.env.NO_COLOR;
}

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

/** Writes to stdout. A reader that has left, as `| head` does, is no error. */
export async function print(output: string | Uint8Array): Promise<void> {
  const error = await write(process.stdout, output);
  if (error && error.code !== "EPIPE") throw new CommandError(`Cannot write the report: ${causeOf(error)}.`);
}

/** Says it only once, since a run may draft its edits several times. */
export function notify(sentence: string): void {
  if (!noticesGiven.has(sentence)) printToStderr(sentence);
  noticesGiven.add(sentence);
}

/** Writes one line. File names in it cannot steer a terminal or a CI runner. */
export function printToStderr(line: string): void {
  noticesWritten = write(process.stderr, `${withoutLogCommands(visible(line))}\n`);
}

export async function flushNotices(): Promise<void> {
  await noticesWritten;
}

async function write(
  stream: NodeJS.WriteStream & { fd: number },
  output: string | Uint8Array,
): Promise<NodeJS.ErrnoException | null | undefined> {
  if (fstatSync(stream.fd).isFile()) {
    // Node's stream drops the rest of a short write to a file, which would cut a patch off unnoticed.
    try {
      writeFileSync(stream.fd, output);
      return undefined;
    } catch (error) {
      return error as NodeJS.ErrnoException;
    }
  }
  // The callback gets the error too; without a listener Node would also throw it.
  if (!stream.listeners("error").includes(ignoreError)) stream.on("error", ignoreError);
  return new Promise((resolve) => stream.write(output, resolve));
}

function ignoreError(): void {}
