import { existsSync, lstatSync, readdirSync } from "node:fs";
import path from "node:path";
import { createModuleAnswers } from "../../project/module-answers";
import { dockerFilesOf } from "../../project/packages/docker-files";
import { readBytes, readText } from "../../project/packages/files";
import { vendorDirectoryOf } from "../../project/packages/library-copy";
import { declaredSpec, manifestPath, readManifest } from "../../project/packages/manifest";
import { sourceFilesOf } from "../../project/packages/source-files";
import { installRootOf, workspaceMembersOf } from "../../project/packages/workspace";
import { displayPath, isInside } from "../../project/paths";
import { findSourceRuntime } from "../../project/runtime/runtimes";
import { readStamp } from "../../project/runtime/source-text";
import { TsConfigs } from "../../project/tsconfig";
import { editedFilesIn } from "../../project/runtime/vendored-copy";
import { LIBRARY } from "../../transforms/plan/options";
import { isReadOnly } from "../files/write-atomically";
import { count } from "../report/wording";
import { redirectionSteps } from "./dependency-steps";
import { codeBelow, type CodeFile, runtimeImportsIn } from "./find-importers";
import { packageManagerAt, runIn } from "./package-manager";
import { removeDependency } from "./set-dependency";
import { type PlannedWrite, SetupError, type SetupPlan } from "./setup-plan";
import { VENDORED_FILES } from "./vendor-writes";

/** What `setup --remove` takes out of a package, or out of a whole workspace at its root. */
export class Removal {
  readonly root: string;
  /** The packages that lose their dependency on the library, and those of the workspace that keep theirs. */
  readonly dependents: string[];
  readonly others: string[];
  /** The vendored folder, if no other package needs it. */
  readonly vendor: string | undefined;
  readonly sources: string[];
  private readonly modules = createModuleAnswers(new TsConfigs());

  constructor(readonly directory: string) {
    this.root = installRootOf(directory);
    const own = [directory, ...workspaceMembersOf(directory)];
    const all = [this.root, ...workspaceMembersOf(this.root)].filter((each) =>
      declaredSpec(readManifest(each)),
    );
    this.dependents = all.filter((each) => own.includes(each));
    this.others = all.filter((each) => !own.includes(each));
    const vendor = vendorDirectoryOf(this.root);
    this.vendor = this.others.length === 0 && existsSync(vendor + path.sep) ? vendor : undefined;
    this.sources = own.flatMap((each) => findSourceRuntime(sourceFilesOf(each)) ?? []);
  }

  get hasPackage(): boolean {
    return this.dependents.length > 0 || this.vendor !== undefined;
  }

  /** Errs towards yes: removing a runtime that is in use breaks the build. */
  breaks({ file, text }: CodeFile): boolean {
    return (
      text === undefined || runtimeImportsIn(file, text).some((specifier) => this.leadsHere(specifier, file))
    );
  }

  private leadsHere(specifier: string, importer: string): boolean {
    const isOwn = isInside(this.directory, importer);
    // A workspace's packages can use each other's dependencies.
    if (specifier.split("/")[0] === LIBRARY && this.hasPackage) return isOwn || this.others.length === 0;
    const target = this.modules.resolveImport(importer, specifier);
    if (target) return this.sources.includes(target);
    const { name } = path.parse(specifier);
    return specifier !== LIBRARY && isOwn && this.sources.some((source) => path.parse(source).name === name);
  }
}

/** Plans `setup --remove`. Writes nothing. */
export function planRemoval(directory: string, force: boolean): SetupPlan {
  const removal = new Removal(directory);
  const { root, dependents, vendor, sources } = removal;
  if (!removal.hasPackage && sources.length === 0) return { writes: [], nextSteps: keptSteps(removal) };

  const importers = codeBelow(root).filter((code) => removal.breaks(code));
  if (importers.length > 0) {
    throw new SetupError(
      `The runtime is still imported in ${count(importers.length, "file")}: ${namesOf(importers)}. ` +
        "Run `inline-memo-codemod from-inline` on them first. Nothing was removed.",
    );
  }
  const vendored = vendor ? filesBelow(vendor) : [];
  const edited = [
    ...sources.filter(isEditedSource),
    ...(vendor ? editedFilesIn(vendor) : []),
    ...vendored.filter((file) => !VENDORED_FILES.includes(path.relative(vendor as string, file))),
  ];
  if (edited.length > 0 && !force) {
    throw new SetupError(
      `The runtime was edited: ${edited.map(displayPath).join(", ")}. Pass --force to delete it all the same.`,
    );
  }
  // A package.json comes first, so that none ever names a folder that is gone.
  const writes = [...dependents.map(manifestPath), ...vendored, ...sources].map(
    (file, index): PlannedWrite => {
      if (isReadOnly(file)) throw new SetupError(`${displayPath(file)} is read-only. Nothing was removed.`);
      const before = readBytes(file) as Buffer;
      return {
        path: file,
        before,
        after: index < dependents.length ? removeDependency(before) : null,
        isRuntime: false,
      };
    },
  );
  return { writes, nextSteps: removal.hasPackage ? packageSteps(removal) : [] };
}

export function namesOf(files: CodeFile[]): string {
  const noteOn = ({ text, isHidden }: CodeFile): string =>
    text === undefined ? " (cannot be read)" : isHidden ? " (git tracks but ignores it)" : "";
  return files.map((code) => displayPath(code.file) + noteOn(code)).join(", ");
}

function isEditedSource(file: string): boolean {
  const { recorded, fingerprint } = readStamp(readText(file) ?? "");
  return recorded !== fingerprint;
}

function filesBelow(entry: string): string[] {
  const stats = lstatSync(entry);
  if (stats.isSymbolicLink()) {
    throw new SetupError(`${displayPath(entry)} is a link. Delete it yourself first.`);
  }
  if (!stats.isDirectory()) return [entry];
  const names = readdirSync(entry).filter((name) => name !== "node_modules");
  return names.sort().flatMap((name) => filesBelow(path.join(entry, name)));
}

function packageSteps(removal: Removal): string[] {
  const { root, dependents, others, vendor } = removal;
  const copying = vendor
    ? dockerFilesOf(root).filter((file) => readText(file)?.includes(`vendor/${LIBRARY}`))
    : [];
  return [
    ...(others.length > 0 ? [] : redirectionSteps(root, dependents)),
    ...copying.map((file) => `Take vendor/${LIBRARY} out of ${displayPath(file)}.`),
    `${runIn(root, `${packageManagerAt(root)} install`)} to update the lock file and the installed packages.`,
    ...keptSteps(removal),
  ];
}

function keptSteps({ others }: Removal): string[] {
  const names = others.map((each) => displayPath(manifestPath(each))).join(", ");
  return names ? [`${LIBRARY} stays a dependency in ${names}. Run the command there too.`] : [];
}
