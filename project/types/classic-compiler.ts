import { dirname } from "node:path";
import type * as TypeScript from "typescript";
import { LIBRARY } from "../../transforms/plan/options";
import { loadFromProject } from "../packages/project-code";
import { ancestorsOf } from "../paths";
import { CHECK_ONLY, type Compiler, type Program, requireValidConfig } from "./compiler";

type Host = TypeScript.CompilerHost &
  Pick<TypeScript.WatchCompilerHost<TypeScript.BuilderProgram>, "useSourceOfProjectReferenceRedirect">;

/** TypeScript 4 to 6, which runs in this thread. */
export class ClassicCompiler implements Compiler {
  private readonly ts: typeof TypeScript;
  private readonly config: TypeScript.ParsedCommandLine;
  private readonly parsed = new Map<string, TypeScript.SourceFile | undefined>();

  constructor(configPath: string) {
    const ts = loadFromProject<typeof TypeScript>(configPath, "typescript");
    const requireValid = (errors: readonly TypeScript.Diagnostic[]): void =>
      requireValidConfig(
        errors.map(({ code, messageText }) => ({
          code,
          text: ts.flattenDiagnosticMessageText(messageText, " "),
        })),
      );
    this.ts = ts;
    this.config = ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: (error) => requireValid([error]),
    }) as TypeScript.ParsedCommandLine;
    requireValid(ts.getConfigFileParsingDiagnostics(this.config));
  }

  get fileNames(): readonly string[] {
    return this.config.fileNames;
  }

  load(rootNames: string[], overlay: ReadonlyMap<string, string>): Program {
    // Under Yarn Plug'n'Play, TypeScript looks into no node_modules for the types that stand in for the runtime's.
    const standIn = [...overlay.keys()].find((path) => path.endsWith(`/node_modules/${LIBRARY}/index.d.ts`));
    const paths = process.versions.pnp &&
      standIn && { paths: { ...this.config.options.paths, [LIBRARY]: [standIn] } };
    const options = { ...this.config.options, ...paths, ...CHECK_ONLY };
    const { projectReferences } = this.config;
    const program = this.ts.createProgram({
      rootNames,
      options,
      projectReferences,
      host: this.hostFor(options, overlay),
    });
    return {
      errorCodesOf: (path) =>
        program
          .getSemanticDiagnostics(program.getSourceFile(path) as TypeScript.SourceFile)
          .map(({ code }) => code),
    };
  }

  close(): void {
    this.parsed.clear();
  }

  private hostFor(options: TypeScript.CompilerOptions, overlay: ReadonlyMap<string, string>): Host {
    const { ts, parsed } = this;
    const disk = ts.createCompilerHost(options);
    const overlaid = new Set([...overlay.keys()].flatMap((path) => ancestorsOf(dirname(path))));
    return {
      ...disk,
      readFile: (path) => overlay.get(path) ?? disk.readFile(path),
      fileExists: (path) => overlay.has(path) || disk.fileExists(path),
      directoryExists: (path) => overlaid.has(path.replace(/\/$/, "")) || ts.sys.directoryExists(path),
      getSourceFile(path, version) {
        const text = overlay.get(path);
        if (text !== undefined) return ts.createSourceFile(path, text, version);
        if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version));
        return parsed.get(path);
      },
      // As in an editor, a referenced project is read from its sources, built or not.
      useSourceOfProjectReferenceRedirect: () => true,
    };
  }
}
