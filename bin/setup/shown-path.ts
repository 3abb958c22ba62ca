import { relativePosixPath } from "../../project/packages/files";

export function shownPath(absolutePath: string): string {
  return relativePosixPath(process.cwd(), absolutePath) || ".";
}

/** "Run `command`", with the folder when it is not the current one. */
export function runIn(directory: string, command: string): string {
  const folder = shownPath(directory);
  return `Run \`${command}\`${folder === "." ? "" : ` in ${folder}/`}`;
}
