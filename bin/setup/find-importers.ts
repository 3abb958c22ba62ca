import { existsSync } from "node:fs";
import { gitRootOf, isInside } from "../../project/paths";
import { RUNTIME_NAME, RUNTIME_SPECIFIERS } from "../../transforms/analysis/react/mentions-runtime";
import { splice } from "../../transforms/plan/text-edit";
import { unique } from "../../transforms/syntax/collections";
import { rangeOf } from "../../transforms/syntax/range";
import { parseIfPossible } from "../../transforms/syntax/source-file";
import { createExclusions } from "../files/exclusions";
import { findFiles } from "../files/find-files";
import { readSource } from "../files/read-source";
import { listPaths } from "../git/run-git";

const CODE = /\.(?:[cm]?[jt]s|[jt]sx|mdx|astro|vue|svelte)$/i;
const NOT_THE_PROJECTS = /[\\/](?:node_modules|\.yarn|\.pnp\.[\w.]+|vendor[\\/]use-inline-memo)(?:[\\/]|$)/;
/** After `from` or `import`, or as an argument, as of `require` and `jest.mock`. */
const IMPORTED_RUNTIME = new RegExp(`(?<=(?:\\bfrom|\\bimport|\\()\\s*.)${RUNTIME_SPECIFIERS.source}`, "gi");

export interface CodeFile {
  file: string;
  /** Undefined if it cannot be read. */
  text: string | undefined;
  /** Tracked, but git-ignored, so that no run sees it. */
  isHidden: boolean;
}

/** Every file in and below a folder that could import a module, also those that no command rewrites. */
export function codeBelow(root: string): CodeFile[] {
  const { files, unreadable } = findFiles(
    [root],
    createExclusions([], (file) => (CODE.test(file) ? undefined : "no code")),
  );
  const gitRoot = gitRootOf(root);
  const hidden = (
    gitRoot ? listPaths(gitRoot, ["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"]) : []
  )
    .filter((file) => isInside(root, file) && CODE.test(file) && existsSync(file))
    .filter((file) => !NOT_THE_PROJECTS.test(file.slice(root.length)));
  return unique([...files, ...unreadable.keys(), ...hidden]).map((file) => ({
    file,
    text: textOf(file),
    isHidden: hidden.includes(file),
  }));
}

/** The specifiers in a file that may lead to a runtime. Where the file does not parse, its comments count too. */
export function runtimeImportsIn(file: string, text: string): string[] {
  if (!RUNTIME_NAME.test(text)) return [];
  const comments = parseIfPossible(file, text)?.comments ?? [];
  const code = splice(
    text,
    { start: 0, end: text.length },
    comments.map((comment) => ({ ...rangeOf(comment), text: " " })),
  );
  return code.match(IMPORTED_RUNTIME) ?? [];
}

export function textOf(file: string): string | undefined {
  try {
    return readSource(file).text;
  } catch {
    return undefined;
  }
}
