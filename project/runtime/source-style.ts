import path from "node:path";
import { styleOf } from "../../transforms/edit/style";
import { groupBy } from "../../transforms/syntax/collections";
import { isTypeScriptPath } from "../../transforms/syntax/parse";
import { parseIfPossible } from "../../transforms/syntax/source-file";
import { filesLike, textOf } from "../packages/files";
import { installRootOf } from "../packages/workspace";
import { holdsForMost, type ModuleFacts, type PackageCode, peersAmong } from "./package-code";
import type { Dialect, Layout } from "./source-text";

const PLAIN_LAYOUT: Layout = {
  quote: "double",
  semicolon: ";",
  indent: "  ",
  bracePadding: " ",
  lineEnd: "\n",
};
const ENOUGH_MODULES = 5;
const LINTER_SETTINGS = /^(?:\.eslintrc|eslint\.config\.|\.oxlintrc|biome\.json)/;

export function dialectFor(runtimePath: string, { directory, modules, configs }: PackageCode): Dialect {
  const peers = peersAmong(modules);
  const isTypeScript = isTypeScriptPath(runtimePath);
  const isCommonJs = !isTypeScript && holdsForMost(peers, (peer) => peer.isCommonJs);
  const javaScript = configs.optionsFor(runtimePath).checkJs ? "checked javascript" : "javascript";
  const isNamed = !isCommonJs && (avoidsDefaultExports(peers) || forbidsDefaultExports(directory));
  return {
    language: isTypeScript ? "typescript" : javaScript,
    isCommonJs,
    imported: isNamed ? "useInlineMemo" : "default",
  };
}

/** What most of the first few of these files do. */
export function layoutAmong(files: string[]): Layout {
  const layouts = files.slice(0, ENOUGH_MODULES).flatMap(layoutOf);
  const commonest = <Key extends keyof Layout>(key: Key): Layout[Key] =>
    [...groupBy(layouts, (layout) => layout[key])].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ??
    PLAIN_LAYOUT[key];
  return {
    quote: commonest("quote"),
    semicolon: commonest("semicolon"),
    indent: commonest("indent"),
    bracePadding: commonest("bracePadding"),
    lineEnd: commonest("lineEnd"),
  };
}

function layoutOf(filePath: string): Layout[] {
  const file = parseIfPossible(filePath, textOf(filePath).replace(/^\uFEFF/, ""));
  return file ? [{ ...styleOf(file), lineEnd: file.lineBreakAt(0) }] : [];
}

/** Frameworks ask for a few default exports even where nobody likes them. */
function avoidsDefaultExports(peers: ModuleFacts[]): boolean {
  const hooks = peers.filter((peer) => /^use[-A-Z]/.test(path.basename(peer.path)));
  const models = hooks.length >= ENOUGH_MODULES ? hooks : peers;
  return (
    models.length >= ENOUGH_MODULES &&
    models.filter((model) => model.hasDefaultExport).length < models.length / 5
  );
}

function forbidsDefaultExports(directory: string): boolean {
  return [directory, installRootOf(directory)]
    .flatMap((folder) => filesLike(folder, LINTER_SETTINGS))
    .some((file) => /no-?default-?export["']?:\s*\[?\s*["']?(?:error|warn|[12])/i.test(textOf(file)));
}
