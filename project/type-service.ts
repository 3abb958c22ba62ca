import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as TypeScript from "typescript";
import { LIBRARY } from "../transforms/plan/options";
import type { ModuleSource } from "../transforms/plan/project/modules";

type Compiler = typeof TypeScript;

/** Where the project's own TypeScript is, without loading it. Version 7 has no such API to call. */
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

/** Counted like an error: a parameter can turn into `any` or `never` without one, even under `strict`. */
const LOST_PARAMETER_TYPE = -1;

/** One tsconfig's project, in which other texts for its files can be checked. */
export class TypeService {
  private readonly ts: Compiler;
  private readonly options: TypeScript.CompilerOptions;
  private readonly roots: string[];
  private readonly parsed = new Map<string, TypeScript.SourceFile | undefined>();

  constructor(configPath: string, compilerPath: string) {
    const ts = require(compilerPath) as Compiler;
    const config = ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: () => {},
    });
    this.ts = ts;
    this.roots = config?.fileNames ?? [];
    this.options = { pathsBasePath: dirname(configPath), ...config?.options, noEmit: true };
    // The runtime may be set up by this very run.
    if (!ts.resolveModuleName(LIBRARY, configPath, this.options, ts.sys).resolvedModule) {
      const runtimeTypes = join(
        dirname(require.resolve("inline-memo-codemod/package.json")),
        "runtime/index.d.ts",
      );
      this.options.paths = { ...this.options.paths, [LIBRARY]: [runtimeTypes] };
    }
  }

  /**
   * The error codes of each text. All are checked in one program, each as a sibling of its file, because
   * working out the types of the libraries costs far more than checking one more text.
   */
  errorCodesOf(sources: ModuleSource[]): number[][] {
    const { ts, options } = this;
    const trials = new Map(
      sources.map(({ path, text }, index) => [
        path.replaceAll("\\", "/").replace(/(?=\.\w+$)/, `.trial-${index}`),
        text,
      ]),
    );
    const host = ts.createCompilerHost(options);
    const readSourceFile = host.getSourceFile;
    host.getSourceFile = (name, version) => {
      const text = trials.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version);
      if (!this.parsed.has(name)) this.parsed.set(name, readSourceFile(name, version));
      return this.parsed.get(name);
    };
    const program = ts.createProgram([...this.roots, ...trials.keys()], options, host);
    return [...trials.keys()].map((name) => {
      const source = program.getSourceFile(name) as TypeScript.SourceFile;
      const errors = program.getSemanticDiagnostics(source).map(({ code }) => code);
      return [
        ...errors,
        ...untypedParameters(ts, program.getTypeChecker(), source).map(() => LOST_PARAMETER_TYPE),
      ];
    });
  }
}

function untypedParameters(
  ts: Compiler,
  checker: TypeScript.TypeChecker,
  source: TypeScript.SourceFile,
): TypeScript.Node[] {
  const found: TypeScript.Node[] = [];
  const visit = (node: TypeScript.Node): void => {
    const isInferred = ts.isParameter(node) && !node.type;
    if (isInferred && checker.getTypeAtLocation(node).flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) {
      found.push(node);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}
