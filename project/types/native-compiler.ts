import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Native from "typescript-7/sync" with { "resolution-mode": "import" };
import { CHECK_ONLY, type Compiler, type Program, requireValidConfig } from "./compiler";
import type { CompilerChoice } from "./find-compilers";
import { translateOptions } from "./translate-options";

/** TypeScript 7, which runs as a child process. */
export class NativeCompiler implements Compiler {
  private readonly api: Native.API;
  private readonly config: Native.ParsedCommandLine;
  private readonly options: Native.CompilerOptions;
  private latest: { snapshot: Native.Snapshot; id: Native.SyntheticProjectId } | undefined;

  constructor(configPath: string, choice: CompilerChoice) {
    if (!process.features.require_module) throw new Error("TypeScript 7 needs Node 20.19, 22.12 or later.");
    const native: typeof Native = createRequire(choice.from)(`${choice.packageName}/sync`);
    this.api = new native.API({ cwd: dirname(configPath) });
    try {
      this.config = this.api.parseConfigFile(configPath);
      requireValidConfig(this.config.errors);
    } catch (error) {
      this.close();
      throw error;
    }
    this.options = { ...translateOptions(this.config.options, choice, native), ...CHECK_ONLY };
  }

  get fileNames(): readonly string[] {
    return this.config.fileNames;
  }

  load(rootFiles: string[], overlay: ReadonlyMap<string, string>): Program {
    const { projectReferences } = this.config;
    const settings = { rootFiles, compilerOptions: this.options, options: { projectReferences } };
    const fileSystem = { kind: "layer" as const, files: Object.fromEntries(overlay) };
    const previous = this.latest;
    if (previous) {
      // An update keeps what the compiler has read from the disk, which a new snapshot would read again.
      const { id } = previous;
      const changes = { fileSystem, reconfigurePrograms: [{ ...settings, id }], ensurePrograms: [id] };
      this.latest = { snapshot: previous.snapshot.update(changes), id };
      previous.snapshot.dispose();
    } else {
      const snapshot = this.api.createSnapshot({ fileSystem, createPrograms: [settings] });
      this.latest = { snapshot, id: snapshot.operation.createdPrograms[0].id };
    }
    const program = this.latest.snapshot.getProgram(this.latest.id) as Native.Program;
    return { errorCodesOf: (path) => program.getSemanticDiagnostics(path).map(({ code }) => code) };
  }

  close(): void {
    try {
      this.api.close();
    } catch {
      // Its process has died already, and the error that showed it is the one to report.
    }
  }
}
