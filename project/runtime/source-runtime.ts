import type { HookImport } from "../../transforms/plan/project/runtime";
import { isTypeScriptPath } from "../../transforms/syntax/parse";
import type { TsConfigs } from "../tsconfig";
import { Aliases } from "./aliases";
import { peersAmong, readModuleFacts, textOf } from "./package-code";
import { newSourcePathIn, type PackageCode } from "./source-path";
import { SourceSpecifiers } from "./source-specifier";
import { dialectFor, layoutAmong } from "./source-style";
import { type Dialect, dialectOf, printSourceRuntime } from "./source-text";

/** The hook as one file of a package's own source, written already or not. */
export class SourceRuntime {
  readonly path: string;
  readonly exists: boolean;
  readonly code: PackageCode;
  private readonly dialect: Dialect;
  private readonly specifiers: SourceSpecifiers;
  private printed: string | undefined;

  constructor(directory: string, files: string[], existingPath: string | undefined, configs: TsConfigs) {
    const modules = files
      .filter((file) => file !== existingPath)
      .map((file) => readModuleFacts(file, directory));
    this.code = { directory, modules, aliases: new Aliases(directory, modules, configs), configs };
    this.exists = existingPath !== undefined;
    this.path = existingPath ?? newSourcePathIn(this.code);
    this.dialect = this.exists
      ? dialectOf(textOf(this.path), isTypeScriptPath(this.path))
      : dialectFor(this.path, this.code);
    this.specifiers = new SourceSpecifiers(this.path, this.code);
  }

  /** What this release would write. */
  get text(): string {
    const models = this.exists ? [this.path] : peersAmong(this.code.modules).map((peer) => peer.path);
    return (this.printed ??= printSourceRuntime(this.dialect, layoutAmong(models)));
  }

  importFrom(importer: string): HookImport {
    return { source: this.specifiers.from(importer), imported: this.dialect.imported };
  }
}
