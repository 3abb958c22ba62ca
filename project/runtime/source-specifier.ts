import path from "node:path";
import { LIBRARY } from "../../transforms/plan/options";
import { groupBy, remembering } from "../../transforms/syntax/collections";
import { isTypeScriptPath } from "../../transforms/syntax/parse";
import { readManifest } from "../packages/manifest";
import { SOURCE_EXTENSION } from "../packages/source-files";
import { isInside, relativePath } from "../paths";
import type { Alias } from "./aliases";
import { holdsForMost, type ModuleFacts, type PackageCode, readModuleFacts } from "./package-code";

/** One import of a module of the package. */
interface OwnImport {
  specifier: string;
  target: string;
  alias: Alias | undefined;
}

/** Which extension imports carry: that of the file, that of its compiled form, or none. */
type Ending = "actual" | "compiled" | "none";

/** How some files import modules like the runtime. Undefined where they show no habit. */
interface Habit {
  way: Alias | "relative" | undefined;
  aliasEnding: Ending | undefined;
  relativeEnding: Ending | undefined;
}

/** Writes imports of the source runtime as the package writes its other imports. */
export class SourceSpecifiers {
  readonly from = remembering((importer: string) => this.write(importer));
  private readonly folderHabits = new Map<string, Habit>();
  private readonly modules: Map<string, ModuleFacts>;
  private readonly isModulePackage: boolean;

  constructor(
    private readonly runtimePath: string,
    private readonly code: PackageCode,
  ) {
    this.modules = new Map(code.modules.map((module) => [module.path, module]));
    this.isModulePackage = readManifest(code.directory)?.type === "module";
  }

  private write(importer: string): string {
    const own = this.modules.get(importer) ?? readModuleFacts(importer, this.code.directory);
    const usable = this.aliasesFor(importer);
    // The nearest habit counts: a folder that the server shares may do without the client's aliases.
    const nearest = <Key extends keyof Habit>(key: Key): Habit[Key] =>
      this.habitOf([own], usable)[key] ??
      this.habitBelow(own.topFolder, usable)[key] ??
      this.habitBelow(this.code.directory, usable)[key];

    const way = nearest("way");
    const alias = way === "relative" ? undefined : way;
    const relative = relativePath(alias?.folder ?? path.dirname(importer), this.runtimePath);
    const prefix = alias?.prefix ?? (relative.startsWith("../") ? "" : "./");
    const extension = alias?.addsExtension
      ? ""
      : this.extensionFor(own, nearest(alias ? "aliasEnding" : "relativeEnding"));
    return prefix + relative.replace(SOURCE_EXTENSION, extension);
  }

  private aliasesFor(importer: string): Alias[] {
    const stem = this.runtimePath.replace(SOURCE_EXTENSION, "");
    return this.code.aliases
      .availableIn(importer)
      .filter(
        ({ prefix, folder }) => isInside(folder, stem) && prefix + relativePath(folder, stem) !== LIBRARY,
      );
  }

  private extensionFor(importer: ModuleFacts, ending: Ending | undefined): string {
    const actual = path.extname(this.runtimePath);
    if (ending === "actual") return actual;
    const isWritten =
      ending === "compiled" || /^\.[cm]/.test(actual) || this.requiresExtension(importer, ending);
    return isWritten ? actual.replace("ts", "js") : "";
  }

  private requiresExtension({ path: file, isCommonJs }: ModuleFacts, ending: Ending | undefined): boolean {
    if (/\.m[jt]s$/.test(file)) return true;
    if (isCommonJs || !this.isModulePackage) return false;
    const { module, moduleResolution = module } = this.code.configs.optionsFor(file);
    if (/^node(?:1[6-9]|[2-9]\d|next)$/i.test(moduleResolution ?? "")) return true;
    // Node and webpack need it in plain JavaScript, and Vite does not mind.
    return !isTypeScriptPath(this.runtimePath) && ending === undefined;
  }

  private habitBelow(folder: string, usable: Alias[]): Habit {
    const key = JSON.stringify([folder, usable]);
    let habit = this.folderHabits.get(key);
    if (!habit) {
      const modules = this.code.modules.filter(
        (module) => !module.isAuxiliary && isInside(folder, module.path),
      );
      this.folderHabits.set(key, (habit = this.habitOf(modules, usable)));
    }
    return habit;
  }

  private habitOf(modules: ModuleFacts[], usable: Alias[]): Habit {
    const { aliases } = this.code;
    const imports = modules.flatMap(({ path: importer, specifiers }) =>
      specifiers.flatMap((specifier): OwnImport[] => {
        const target = aliases.targetOf(specifier, importer);
        return target ? [{ specifier, target, alias: aliases.aliasIn(specifier, importer) }] : [];
      }),
    );
    const alike = imports.filter(({ target }) => {
      const module = aliases.moduleAt(target);
      return module !== undefined && isTypeScriptPath(module) === isTypeScriptPath(this.runtimePath);
    });
    return {
      way: wayAmong(imports, usable),
      aliasEnding: endingAmong(alike.filter(({ alias }) => alias)),
      relativeEnding: endingAmong(alike.filter(({ alias }) => !alias)),
    };
  }
}

/** An alias that is only declared may be unknown to the bundler, so it has to be in use. */
function wayAmong(imports: OwnImport[], usable: Alias[]): Habit["way"] {
  const byPrefix = groupBy(imports, ({ alias }) => alias?.prefix);
  const usesOf = ({ prefix }: Alias): number => byPrefix.get(prefix)?.length ?? 0;
  const [closest] = usable
    .filter(usesOf)
    .sort((a, b) => b.folder.length - a.folder.length || usesOf(b) - usesOf(a));
  const climbs = imports.filter(
    ({ specifier, target }) =>
      specifier.startsWith("../") && usable.some(({ folder }) => isInside(folder, target)),
  );
  if (closest && usesOf(closest) >= climbs.length) return closest;
  return climbs.length > 0 ? "relative" : undefined;
}

function endingAmong(imports: OwnImport[]): Ending | undefined {
  if (imports.length === 0) return undefined;
  if (holdsForMost(imports, ({ specifier }) => /\.[cm]?tsx?$/.test(specifier))) return "actual";
  return holdsForMost(imports, ({ specifier }) => /\.[cm]?jsx?$/.test(specifier)) ? "compiled" : "none";
}
