import { createPathsMatcher, type TsConfigResult } from "get-tsconfig";
import path from "node:path";
import { remembering } from "../../transforms/syntax/collections";
import { fieldsOf, readManifest } from "../packages/manifest";
import { SOURCE_EXTENSION } from "../packages/source-files";
import { ancestorsOf, isInside } from "../paths";
import type { TsConfigs } from "../tsconfig";
import { holdsForMost, type ModuleFacts } from "./package-code";

/** `@/hooks/x` is `hooks/x` in `folder`. */
export interface Alias {
  /** Empty for a `baseUrl`. */
  prefix: string;
  folder: string;
  /** As in `"#hooks/*": "./src/hooks/*.ts"`. */
  addsExtension?: boolean;
}

/** Often set only in a bundler's config, which is code and is not run. */
const CUSTOMARY_PREFIXES = ["@/", "~/", "#/", "src/"];

/** The aliases of a package, and where its own imports lead. */
export class Aliases {
  private readonly modulePaths: Map<string, string>;
  private readonly packageWide: Alias[];
  private readonly aliasesUnder = remembering((config: TsConfigResult | undefined) => {
    const declared = config ? tsconfigAliasesOf(config) : [];
    const others = this.packageWide.filter(
      ({ prefix }) => !declared.some((alias) => alias.prefix === prefix),
    );
    return [...declared, ...others].sort((a, b) => b.prefix.length - a.prefix.length);
  });

  constructor(
    packageDirectory: string,
    modules: ModuleFacts[],
    private readonly configs: TsConfigs,
  ) {
    this.modulePaths = new Map(
      modules.flatMap((module) => namesOf(module.path).map((name) => [name, module.path])),
    );
    this.packageWide = [
      ...subpathImportsOf(packageDirectory),
      ...this.inferAliases(packageDirectory, modules),
    ];
  }

  /** Longest prefix first, as resolvers try them. */
  availableIn(file: string): Alias[] {
    return this.aliasesUnder(this.configs.configFor(file));
  }

  aliasIn(specifier: string, importer: string): Alias | undefined {
    if (specifier.startsWith(".")) return undefined;
    return this.availableIn(importer).find(({ prefix, folder }) =>
      prefix === "" ? this.moduleAt(path.join(folder, specifier)) : specifier.startsWith(prefix),
    );
  }

  /** The path as it is written, which may lack the extension. Undefined for another package. */
  targetOf(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith(".")) return path.join(path.dirname(importer), specifier);
    const alias = this.aliasIn(specifier, importer);
    return alias && path.join(alias.folder, specifier.slice(alias.prefix.length));
  }

  moduleAt(target: string): string | undefined {
    return this.modulePaths.get(target.replace(SOURCE_EXTENSION, ""));
  }

  private inferAliases(packageDirectory: string, modules: ModuleFacts[]): Alias[] {
    const folders = new Set(modules.flatMap((module) => ancestorsOf(path.dirname(module.path))));
    const nearTheTop = [...folders]
      .filter((folder) => isInside(packageDirectory, folder))
      .sort((a, b) => a.length - b.length);
    return CUSTOMARY_PREFIXES.flatMap((prefix) => {
      const rests = modules
        .flatMap(({ specifiers }) => specifiers.filter((specifier) => specifier.startsWith(prefix)))
        .slice(0, 50)
        .map((specifier) => specifier.slice(prefix.length));
      const folder = nearTheTop.find((each) =>
        holdsForMost(rests, (rest) => Boolean(this.moduleAt(path.join(each, rest)))),
      );
      return folder ? [{ prefix, folder }] : [];
    });
  }
}

function namesOf(file: string): string[] {
  const stem = file.replace(SOURCE_EXTENSION, "");
  return path.basename(stem) === "index" ? [stem, path.dirname(stem)] : [stem];
}

function tsconfigAliasesOf(config: TsConfigResult): Alias[] {
  const patterns = Object.keys(config.config.compilerOptions?.paths ?? {}).filter((key) => key.endsWith("*"));
  try {
    const targetsOf = createPathsMatcher(config);
    return [...new Set([...patterns, "*"])].flatMap((pattern) => {
      const prefix = pattern.slice(0, -1);
      const [target] = targetsOf?.(`${prefix}probe`) ?? [];
      return target?.endsWith("/probe") ? [{ prefix, folder: path.resolve(path.dirname(target)) }] : [];
    });
  } catch {
    // Invalid `paths` are TypeScript's to report.
    return [];
  }
}

function subpathImportsOf(packageDirectory: string): Alias[] {
  return Object.entries(fieldsOf(readManifest(packageDirectory)?.imports)).flatMap(([pattern, target]) => {
    const [, folder, extension] = /^(\.\/(?:.*\/)?)\*(\.\w+)?$/.exec(String(target)) ?? [];
    if (!folder || !pattern.endsWith("*") || /^\.[jt]sx$/.test(extension ?? "")) return [];
    return [
      {
        prefix: pattern.slice(0, -1),
        folder: path.resolve(packageDirectory, folder),
        addsExtension: Boolean(extension),
      },
    ];
  });
}
