import { displayPath } from "../../project/paths";

/** "Run `command`", with the folder when it is not the current one. */
export function runIn(directory: string, command: string): string {
  const folder = displayPath(directory);
  return `Run \`${command}\`${folder === "." ? "" : ` in ${folder}/`}`;
}
