import { formatInMirror } from "./format-in-mirror";
import type { Formatter } from "./formatter";
import { hasFileLike, prettierIgnoreFilesAbove } from "./settings";

export const oxfmt: Formatter = {
  name: "oxfmt",
  packageName: "oxfmt",
  script: /\boxfmt\b/,
  isConfiguredIn: (directory) => hasFileLike(directory, /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.\w+)$/),
  format: async (texts, installation) =>
    formatInMirror(texts, installation, (mirrorOf) => [
      "--no-error-on-unmatched-pattern",
      ...prettierIgnoreFilesAbove(installation.home).map((file) => `--ignore-path=${mirrorOf(file)}`),
    ]),
};
