import { createFilesMatcher } from "get-tsconfig";
import { existsSync } from "node:fs";
import path from "node:path";
import { groupBy } from "../../transforms/syntax/collections";
import { isTypeScriptPath } from "../../transforms/syntax/parse";
import { entriesOf } from "../packages/files";
import { declaredSpec, readManifest } from "../packages/manifest";
import { ancestorsOf, isInside } from "../paths";
import type { TsConfigs } from "../tsconfig";
import { holdsForMost, type ModuleFacts, type PackageCode, peersAmong } from "./package-code";

/** Frameworks in which every file of these folders is a route. */
const ROUTE_FOLDERS: Record<string, string[]> = {
  next: ["pages", "app"],
  "expo-router": ["app"],
  gatsby: ["pages"],
};

/** Where a new source runtime goes. The answer depends on the package alone, not on the files of a run. */
export function newSourcePathIn(code: PackageCode): string {
  const peers = peersAmong(code.modules);
  const extension = extensionAmong(peers, code);
  const sourceFolder = sourceFolderOf(code, peers, extension);
  const hooks = path.join(sourceFolder, "hooks");
  const folder = code.modules.some((module) => isInside(hooks, module.path)) ? hooks : sourceFolder;
  const [name, spare] = prefersKebabCase(code.modules)
    ? ["use-inline-memo", "use-inline-memo-runtime"]
    : ["useInlineMemo", "useInlineMemoRuntime"];
  const isTaken = entriesOf(folder).some((entry) => entry.name.split(".")[0] === name);
  return path.join(folder, (isTaken ? spare : name) + extension);
}

function extensionAmong(peers: ModuleFacts[], { directory }: PackageCode): string {
  if (peers.length === 0) return existsSync(path.join(directory, "tsconfig.json")) ? ".ts" : ".js";
  // Where the two are mixed, JavaScript can import TypeScript, but the reverse needs `allowJs`. Tests of
  // a JavaScript package's types, in a folder of their own, do not mean that its build reads TypeScript.
  const [largest = []] = [...groupBy(peers, ({ topFolder }) => topFolder).values()].sort(
    (a, b) => b.length - a.length,
  );
  const typed = largest.filter((peer) => isTypeScriptPath(peer.path));
  const [models, extensions] = typed.length > 0 ? [typed, [".mts"]] : [largest, [".mjs", ".cjs"]];
  const special = extensions.find((each) => holdsForMost(models, (model) => model.path.endsWith(each)));
  return special ?? (typed.length > 0 ? ".ts" : ".js");
}

function sourceFolderOf(code: PackageCode, peers: ModuleFacts[], extension: string): string {
  const { directory, modules, configs } = code;
  const src = path.join(directory, "src");
  const top = topFolderOf(code, peers) ?? (existsSync(src) ? src : directory);
  const residents = peers.filter((peer) => isInside(top, peer.path));
  const [first] = residents;
  if (!first || top === directory) return top;

  // `app/javascript` and `src/renderer`: the build may read only a folder further down.
  const shared = ancestorsOf(path.dirname(first.path))
    .filter((folder) => isInside(top, folder) && residents.every((peer) => isInside(folder, peer.path)))
    .reverse();
  const holdsCode = (folder: string): boolean =>
    folder === src || new Set(modules.flatMap((module) => childOn(folder, module.path) ?? [])).size > 1;
  const isBuiltAlike = (folder: string): boolean =>
    configOwning(path.join(folder, `probe${extension}`), configs) === configOwning(first.path, configs);
  const stem = shared.filter(isBuiltAlike);
  return stem.find(holdsCode) ?? stem.at(-1) ?? top;
}

/** Of the folders with React code, the one that the others can import from. */
function topFolderOf({ directory, aliases }: PackageCode, peers: ModuleFacts[]): string | undefined {
  const manifest = readManifest(directory);
  const routes = Object.entries(ROUTE_FOLDERS).flatMap(([name, folders]) =>
    declaredSpec(manifest, name) ? folders : [],
  );
  const groups = groupBy(peers, ({ topFolder }) => topFolder);
  const candidates = [...groups.keys()].filter(
    (folder) => folder !== directory && !routes.includes(path.basename(folder)),
  );
  const customary = ["src", "hooks"]
    .map((name) => path.join(directory, name))
    .find((folder) => groups.has(folder));
  if (customary || candidates.length < 2) return customary ?? candidates[0];

  const targetsOf = ({ path: importer, specifiers }: ModuleFacts): string[] =>
    specifiers.flatMap((specifier) => aliases.targetOf(specifier, importer) ?? []);
  // Components at the top that draw on several folders make the package itself the source folder.
  const fromTop = groups.get(directory)?.flatMap(targetsOf) ?? [];
  if (candidates.filter((folder) => fromTop.some((target) => isInside(folder, target))).length > 1) {
    return directory;
  }

  const imported = peers.flatMap((peer) =>
    targetsOf(peer).filter((target) => !isInside(peer.topFolder, target)),
  );
  const usersOf = (folder: string): number => imported.filter((target) => isInside(folder, target)).length;
  return candidates
    .map((folder) => ({ folder, users: usersOf(folder), size: groups.get(folder)?.length ?? 0 }))
    .sort((a, b) => b.users - a.users || b.size - a.size)[0]?.folder;
}

/** The entry of `folder` that leads to `file`. */
function childOn(folder: string, file: string): string | undefined {
  return isInside(folder, file) ? file.slice(folder.length + 1).split(path.sep)[0] : undefined;
}

function configOwning(file: string, configs: TsConfigs): string | undefined {
  const config = configs.configFor(file);
  return config && createFilesMatcher(config)(file) ? config.path : undefined;
}

function prefersKebabCase(modules: ModuleFacts[]): boolean {
  const names = modules.map((module) => path.basename(module.path).split(".")[0] ?? "");
  const hooks = names.filter((name) => /^use[-A-Z]/.test(name));
  const telling = hooks.length > 0 ? hooks : names.filter((name) => /[-A-Z]/.test(name));
  return holdsForMost(telling, (name) => !/[A-Z]/.test(name));
}
