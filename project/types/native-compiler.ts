import { dirname, resolve } from "node:path";
import type * as Native from "typescript-7/sync" with { "resolution-mode": "import" };
import { loadFromProject } from "../packages/project-code";
import { withSlashes } from "../paths";
import { CHECK_ONLY, type Compiler, type Program, requireValidConfig } from "./compiler";
import type { CompilerChoice } from "./find-compilers";

/** The build has copied its client there. */
const BUNDLED = "../../typescript-7";

/** TypeScript 7, which runs as a child process. */
export class NativeCompiler implements Compiler {
  private readonly api: Native.API;
  private readonly config: Native.ParsedCommandLine;
  private readonly options: Native.CompilerOptions;
  private latest: { snapshot: Native.Snapshot; id: Native.SyntheticProjectId } | undefined;

  constructor(configPath: string, choice: CompilerChoice) {
    // Its client would wait for ever for the first answer.
    if (process.versions.bun) {
      throw new Error("TypeScript 7 cannot be asked from Bun. Run the command with Node.");
    }
    if (!process.features.require_module) throw new Error("TypeScript 7 needs Node 20.19, 22.12 or later.");
    const native: typeof Native = choice.isBundled
      ? require(BUNDLED)
      : loadFromProject(configPath, "typescript/sync");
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

type Options = Native.CompilerOptions;
type Enums = Pick<typeof Native, "ModuleKind" | "ModuleResolutionKind">;

/** The options under which TypeScript 7 sees a project as the project's older TypeScript does. */
function translateOptions(
  options: Options,
  { projectMajor, baseUrl }: CompilerChoice,
  enums: Enums,
): Options {
  if (projectMajor >= 7) return options;
  return {
    ...(projectMajor < 6 && defaultsUpTo5()),
    ...options,
    ...(baseUrl && baseUrlAsPaths(options, baseUrl)),
    ...(resolvesAsNode10(options, projectMajor, enums) && {
      moduleResolution: enums.ModuleResolutionKind.Bundler,
      resolvePackageJsonExports: false,
      resolvePackageJsonImports: false,
    }),
  };
}

function defaultsUpTo5(): Options {
  return { strict: false, types: ["*"], libReplacement: true, noUncheckedSideEffectImports: false };
}

function baseUrlAsPaths({ paths = {} }: Options, baseUrl: string): Options {
  const entries = Object.entries({ ...paths, "*": [...(paths["*"] ?? []), "*"] }).map(
    ([pattern, targets]) => [pattern, targets.map((target) => withSlashes(resolve(baseUrl, target)))],
  );
  return { paths: Object.fromEntries(entries) };
}

function resolvesAsNode10(options: Options, projectMajor: number, enums: Enums): boolean {
  const { module = enums.ModuleKind.CommonJS, moduleResolution } = options;
  if (moduleResolution !== undefined) return moduleResolution < enums.ModuleResolutionKind.Node16;
  return projectMajor < 6 && module < enums.ModuleKind.Node16;
}
