import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Ast from "typescript-7/ast" with { "resolution-mode": "import" };
import type * as Native from "typescript-7/sync" with { "resolution-mode": "import" };
import { CHECK_ONLY, type Compiler, type Program, requireValidConfig } from "./compiler";
import type { CompilerChoice } from "./find-compilers";
import { translateOptions } from "./translate-options";

/** TypeScript 7, which runs as a child process. */
export class NativeCompiler implements Compiler {
  private readonly native: typeof Native;
  private readonly ast: typeof Ast;
  private readonly api: Native.API;
  private readonly config: Native.ParsedCommandLine;
  private readonly options: Native.CompilerOptions;
  private snapshot: Native.Snapshot | undefined;

  constructor(configPath: string, choice: CompilerChoice) {
    if (!process.features.require_module) throw new Error("TypeScript 7 needs Node 20.19, 22.12 or later.");
    const load = createRequire(choice.from);
    this.native = load(`${choice.packageName}/sync`);
    this.ast = load(`${choice.packageName}/ast`);
    this.api = new this.native.API({ cwd: dirname(configPath) });
    try {
      this.config = this.api.parseConfigFile(configPath);
      requireValidConfig(this.config.errors);
    } catch (error) {
      this.close();
      throw error;
    }
    this.options = { ...translateOptions(this.config.options, choice, this.native), ...CHECK_ONLY };
  }

  get fileNames(): readonly string[] {
    return this.config.fileNames;
  }

  load(rootFiles: string[], overlay: ReadonlyMap<string, string>): Program {
    const { projectReferences } = this.config;
    const snapshot = this.api.createSnapshot({
      fileSystem: { kind: "layer", files: Object.fromEntries(overlay) },
      createPrograms: [{ rootFiles, compilerOptions: this.options, options: { projectReferences } }],
    });
    // Only now, so that the new program takes over the files that the old one has parsed.
    this.snapshot?.dispose();
    this.snapshot = snapshot;
    const [program] = snapshot.operation.createdPrograms;
    const { checker } = snapshot.getProject(program.id) as Native.Project;
    const { Any, Never } = this.native.TypeFlags;
    return {
      errorCodesOf: (path) => program.getSemanticDiagnostics(path).map(({ code }) => code),
      countUntypedParameters: (path) => {
        const parameters = this.inferredParametersIn(program.getSourceFile(path) as Ast.SourceFile);
        return checker.getTypeAtLocation(parameters).filter(({ flags }) => flags & (Any | Never)).length;
      },
    };
  }

  close(): void {
    try {
      this.api.close();
    } catch {
      // Its process has died already, and the error that showed it is the one to report.
    }
  }

  private inferredParametersIn(source: Ast.SourceFile): Ast.Node[] {
    const found: Ast.Node[] = [];
    const visit = (node: Ast.Node): void => {
      if (this.ast.isParameterDeclaration(node) && !node.type) found.push(node);
      node.forEachChild(visit);
    };
    visit(source);
    return found;
  }
}
