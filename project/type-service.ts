import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as TypeScript from "typescript";
import { LIBRARY } from "../transforms/core/options";
import type { TypeChecker } from "../transforms/core/project";

type Compiler = typeof TypeScript;

/** Where the project's own TypeScript is, without loading it. Version 7 has no language service to call. */
export function findTypeScript(configPath: string): string | undefined {
  try {
    const fromProject = createRequire(configPath);
    const major = Number.parseInt(
      (fromProject("typescript/package.json") as { version: string }).version,
      10,
    );
    return major >= 4 && major < 7 ? fromProject.resolve("typescript") : undefined;
  } catch {
    return undefined;
  }
}

const RUNTIME_TYPES = join(
  dirname(require.resolve("inline-memo-codemod/package.json")),
  "runtime/index.d.ts",
);

/** Counted like an error: a parameter can turn into `any` or `never` without one, even under `strict`. */
const LOST_PARAMETER_TYPE = -1;

function untypedParameters(
  ts: Compiler,
  service: TypeScript.LanguageService,
  path: string,
): TypeScript.Node[] {
  const program = service.getProgram();
  const source = program?.getSourceFile(path);
  if (!program || !source) return [];
  const checker = program.getTypeChecker();
  const found: TypeScript.Node[] = [];
  const visit = (node: TypeScript.Node): void => {
    if (
      ts.isParameter(node) &&
      !node.type &&
      checker.getTypeAtLocation(node).flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)
    )
      found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** One tsconfig's program, in which one file at a time is tried with other text. Started on first use. */
export class TypeService {
  private service: TypeScript.LanguageService | undefined;
  private trial = { path: "", text: "", version: 0 };
  private readonly roots = new Set<string>();

  constructor(
    private readonly configPath: string,
    private readonly compilerPath: string,
  ) {}

  checkerFor(filePath: string): TypeChecker {
    const known = new Map<string, number[]>();
    const errorsOf = (text: string): number[] =>
      known.get(text) ?? known.set(text, this.errorCodes(filePath, text)).get(text) ?? [];
    return {
      findsNewErrors(before, after) {
        // Positions move and messages quote types, so errors are told apart by their codes.
        const codes = errorsOf(after);
        const count = (list: number[], code: number): number => list.filter((other) => other === code).length;
        return codes.some((code) => count(codes, code) > count(errorsOf(before), code));
      },
    };
  }

  private errorCodes(filePath: string, text: string): number[] {
    const path = filePath.replaceAll("\\", "/");
    const ts = require(this.compilerPath) as Compiler;
    this.service ??= this.start(ts);
    this.roots.add(path);
    this.trial = { path, text, version: this.trial.version + 1 };
    const errors = this.service.getSemanticDiagnostics(path).map(({ code }) => code);
    return [...errors, ...untypedParameters(ts, this.service, path).map(() => LOST_PARAMETER_TYPE)];
  }

  private start(ts: Compiler): TypeScript.LanguageService {
    const config = ts.getParsedCommandLineOfConfigFile(this.configPath, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: () => {},
    });
    const options = { ...config?.options, noEmit: true };
    for (const name of config?.fileNames ?? []) this.roots.add(name);
    // Files keep the text they had when first read, though the run goes on to write them.
    const texts = new Map<string, string | undefined>();
    const textOf = (name: string): string | undefined => {
      if (!texts.has(name)) texts.set(name, ts.sys.readFile(name));
      return name === this.trial.path ? this.trial.text : texts.get(name);
    };
    const resolutions = ts.createModuleResolutionCache(dirname(this.configPath), (name) => name, options);
    const resolveModule = (
      name: string,
      importer: string,
      mode?: TypeScript.ResolutionMode,
    ): TypeScript.ResolvedModuleFull | undefined =>
      ts.resolveModuleName(name, importer, options, ts.sys, resolutions, undefined, mode).resolvedModule ??
      // The runtime may be set up by this very run.
      (name === LIBRARY ? { resolvedFileName: RUNTIME_TYPES, extension: ts.Extension.Dts } : undefined);

    return ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => dirname(this.configPath),
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getProjectVersion: () => String(this.trial.version),
      getScriptFileNames: () => [...this.roots],
      getScriptVersion: (name) => String(name === this.trial.path ? this.trial.version : 0),
      getScriptSnapshot: (name) => {
        const text = textOf(name);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      // TypeScript 4 calls the first of these, later versions the second.
      resolveModuleNames: (names, importer) => names.map((name) => resolveModule(name, importer)),
      resolveModuleNameLiterals: (literals, importer, _reference, _options, source) =>
        literals.map((literal) => ({
          resolvedModule: resolveModule(
            literal.text,
            importer,
            ts.getModeForUsageLocation(source, literal, options),
          ),
        })),
    });
  }
}
