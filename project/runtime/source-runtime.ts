import type { HookImport } from "../../transforms/plan/project/runtime";
import { isTypeScriptPath } from "../../transforms/syntax/parse";
import { textOf } from "../packages/files";
import type { TsConfigs } from "../tsconfig";
import { Aliases } from "./aliases";
import { type PackageCode, peersAmong, readModuleFacts } from "./package-code";
import { newSourcePathIn } from "./source-path";
import { SourceSpecifiers } from "./source-specifier";
import { dialectFor, layoutAmong } from "./source-style";
import { type Dialect, dialectOf, printSourceRuntime } from "./source-text";

/** The hook as one file of a package's own source, written already or not. The package is read at first need. */
export class SourceRuntime {
  readonly path: string;
  readonly exists: boolean;
  private readonly dialect: Dialect;
  private knownCode: PackageCode | undefined;
  private specifiers: SourceSpecifiers | undefined;
  private printed: string | undefined;

  constructor(
    private readonly directory: string,
    private readonly otherFiles: string[],
    existingPath: string | undefined,
    private readonly configs: TsConfigs,
  ) {
    this.exists = existingPath !== undefined;
    this.path = existingPath ?? newSourcePathIn(this.code);
    this.dialect = this.exists
      ? dialectOf(textOf(this.path), isTypeScriptPath(this.path))
      : dialectFor(this.path, this.code);
  }

  get code(): PackageCode {
    if (this.knownCode) return this.knownCode;
    const { directory, configs } = this;
    const modules = this.otherFiles.map((file) => readModuleFacts(file, directory));
    return (this.knownCode = {
      directory,
      modules,
      aliases: new Aliases(directory, modules, configs),
      configs,
    });
  }

  /** What this release would write. */
  get text(): string {
    if (this.printed) return this.printed;
    const models = this.exists ? [this.path] : peersAmong(this.code.modules).map((peer) => peer.path);
    return (this.printed = printSourceRuntime(this.dialect, layoutAmong(models)));
  }

  importFrom(importer: string): HookImport {
    this.specifiers ??= new SourceSpecifiers(this.path, this.code);
    return { source: this.specifiers.from(importer), imported: this.dialect.imported };
  }
}
