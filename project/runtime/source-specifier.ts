import path from "node:path";
import { LIBRARY } from "../../transforms/plan/options";
import { isTypeScriptPath } from "../../transforms/syntax/parse";
import { readManifest } from "../packages/manifest";
import { SOURCE_EXTENSION } from "../packages/source-files";
import { isInside, relativePath } from "../paths";
import type { Alias } from "./aliases";
import { holdsForMost, type ModuleFacts, readModuleFacts } from "./package-code";
import type { PackageCode } from "./source-path";

/** One import of a module of the package. */
interface OwnImport {
  specifier: string;
  target: string;
  alias: Alias | undefined;
}

/** Writes imports of the source runtime as the package writes its other imports. */
export class SourceSpecifiers {
  private readonly importsByFolder = new Map<string, OwnImport[]>();

  constructor(
    private readonly runtimePath: string,
    private readonly code: PackageCode,
  ) {}

  from(importer: string): string {
    const own = readModuleFacts(importer, this.code.directory);
    // The nearest habit counts: a folder that the server shares may do without the client's aliases.
    const habits = [
      this.importsOf(own),
      this.importsBelow(own.topFolder),
      this.importsBelow(this.code.directory),
    ];
    const alias = this.aliasFor(importer, habits);
    const relative = relativePath(alias?.folder ?? path.dirname(importer), this.runtimePath);
    const prefix = alias?.prefix ?? (relative.startsWith("../") ? "" : "./");
    const extension = alias?.addsExtension ? "" : this.extensionFor(own, alias, habits);
    return prefix + relative.replace(SOURCE_EXTENSION, extension);
  }

  /** An alias that is only declared may be unknown to the bundler, so it has to be in use. */
  private aliasFor(importer: string, habits: OwnImport[][]): Alias | undefined {
    const stem = this.runtimePath.replace(SOURCE_EXTENSION, "");
    const reaching = this.code.aliases
      .availableIn(importer)
      .filter(
        ({ prefix, folder }) => isInside(folder, stem) && prefix + relativePath(folder, stem) !== LIBRARY,
      );
    for (const imports of habits) {
      const [best] = reaching
        .map((alias) => ({ alias, uses: imports.filter((each) => isSameAlias(each.alias, alias)).length }))
        .filter(({ uses }) => uses > 0)
        .sort((a, b) => b.alias.folder.length - a.alias.folder.length || b.uses - a.uses);
      const climbs = imports.filter(
        ({ specifier, target }) =>
          specifier.startsWith("../") && reaching.some(({ folder }) => isInside(folder, target)),
      );
      if (best || climbs.length > 0) return best && best.uses >= climbs.length ? best.alias : undefined;
    }
    return undefined;
  }

  private extensionFor(importer: ModuleFacts, alias: Alias | undefined, habits: OwnImport[][]): string {
    const actual = path.extname(this.runtimePath);
    const compiled = actual.replace("ts", "js");
    const isAlike = (each: OwnImport): boolean => {
      const module = this.code.aliases.moduleAt(each.target);
      return (
        module !== undefined &&
        isTypeScriptPath(module) === isTypeScriptPath(this.runtimePath) &&
        !each.alias === !alias
      );
    };
    const models =
      habits.map((imports) => imports.filter(isAlike)).find((imports) => imports.length > 0) ?? [];
    const mostEndIn = (pattern: RegExp): boolean =>
      holdsForMost(models, ({ specifier }) => pattern.test(specifier));
    if (mostEndIn(/\.[cm]?tsx?$/)) return actual;
    if (mostEndIn(/\.[cm]?jsx?$/) || /^\.[cm]/.test(actual)) return compiled;
    return this.requiresExtension(importer, models.length > 0) ? compiled : "";
  }

  private requiresExtension({ path: file, isCommonJs }: ModuleFacts, othersDoWithout: boolean): boolean {
    if (/\.m[jt]s$/.test(file)) return true;
    if (isCommonJs || readManifest(this.code.directory)?.type !== "module") return false;
    const { module, moduleResolution = module } = this.code.configs.optionsFor(file);
    if (/^node(?:1[6-9]|[2-9]\d|next)$/i.test(moduleResolution ?? "")) return true;
    return !isTypeScriptPath(this.runtimePath) && !othersDoWithout;
  }

  private importsBelow(folder: string): OwnImport[] {
    let imports = this.importsByFolder.get(folder);
    if (!imports) {
      const modules = this.code.modules.filter(
        (module) => !module.isAuxiliary && isInside(folder, module.path),
      );
      imports = modules.flatMap((module) => this.importsOf(module));
      this.importsByFolder.set(folder, imports);
    }
    return imports;
  }

  private importsOf({ path: importer, specifiers }: ModuleFacts): OwnImport[] {
    const { aliases } = this.code;
    return specifiers.flatMap((specifier) => {
      const target = aliases.targetOf(specifier, importer);
      return target ? [{ specifier, target, alias: aliases.aliasIn(specifier, importer) }] : [];
    });
  }
}

const isSameAlias = (a: Alias | undefined, b: Alias): boolean =>
  a?.prefix === b.prefix && a.folder === b.folder;
