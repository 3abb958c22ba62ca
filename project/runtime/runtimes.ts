import path from "node:path";
import { isSourceRuntime, RUNTIME_NAME } from "../../transforms/analysis/react/mentions-runtime";
import { LIBRARY, type TransformOptions } from "../../transforms/plan/options";
import {
  CURRENT,
  PACKAGE_IMPORT,
  type RuntimeAge,
  type RuntimeAnswers,
  withoutUpdate,
} from "../../transforms/plan/project/runtime";
import { remembering } from "../../transforms/syntax/collections";
import { isTypeScriptPath } from "../../transforms/syntax/parse";
import { textOf, unlessBroken } from "../packages/files";
import { GitIgnore } from "../packages/gitignore";
import { declaredSpec, readManifest } from "../packages/manifest";
import { mayBeginPackage } from "../packages/package-directory";
import { sourceFilesOf } from "../packages/source-files";
import { type RuntimeStatus, runtimeStatusIn } from "../runtime-status";
import { TsConfigs } from "../tsconfig";
import { obstacleToPackageIn } from "./package-obstacle";
import { ageOfPackage, ageOfSource } from "./runtime-age";
import { SourceRuntime } from "./source-runtime";
import { updatedTypesFor } from "./vendored-copy";

/** The form of the runtime that new imports in a package get. */
export interface RuntimeChoice {
  /** Undefined for the package form. */
  source?: SourceRuntime;
  /** Why the source form was taken unasked, as the end of "because …". */
  reason?: string;
}

const UNREADABLE: RuntimeAge = {
  kind: "unknown",
  why: `The files of ${LIBRARY} cannot be read.`,
  remedy: "Run `inline-memo-codemod setup`, which names the file.",
};

const ONE_FILE_IS_ENOUGH = "a few calls are not worth a dependency";

/** The runtime of each package, as it was before the run wrote anything. */
export class Runtimes {
  /** With a broken project file, this is the package form, whose set-up reports that file. */
  readonly choiceIn = remembering(
    (directory: string): RuntimeChoice => unlessBroken(() => this.choose(directory)) ?? {},
  );
  private readonly statusIn = remembering((directory: string): RuntimeStatus =>
    mayBeginPackage(directory) ? runtimeStatusIn(directory) : this.statusIn(path.dirname(directory)),
  );
  private readonly ageOfPackage = remembering(
    (status: RuntimeStatus): RuntimeAge => unlessBroken(() => ageOfPackage(status)) ?? UNREADABLE,
  );
  private readonly ageOfSource = remembering(ageOfSource);

  constructor(
    private readonly form: TransformOptions["runtime"],
    private readonly configs = new TsConfigs(),
  ) {}

  statusOf(filePath: string): RuntimeStatus {
    return this.statusIn(path.dirname(path.resolve(filePath)));
  }

  sourceFor(filePath: string): SourceRuntime | undefined {
    const { packageDirectory } = this.statusOf(filePath);
    return packageDirectory === undefined ? undefined : this.choiceIn(packageDirectory).source;
  }

  /** A run updates only the runtime that the file's package has chosen. */
  ageFor(filePath: string, runtime?: string): RuntimeAge {
    const source = this.sourceFor(filePath);
    const own = source?.path ?? LIBRARY;
    const asked = runtime ?? own;
    if (asked === own && source?.exists === false) return CURRENT;
    const age = asked === LIBRARY ? this.ageOfPackage(this.statusOf(filePath)) : this.ageOfSource(asked);
    return asked === own ? age : withoutUpdate(age);
  }

  private choose(directory: string): RuntimeChoice {
    if (this.form === "package") return {};
    const files = sourceFilesOf(directory);
    const existing = findSourceRuntime(files);
    const createSource = (): SourceRuntime =>
      new SourceRuntime(
        directory,
        files.filter((file) => file !== existing),
        existing,
        this.configs,
      );
    if (existing || this.form === "source") return { source: createSource() };

    const hasLibrary = this.statusIn(directory).kind !== "absent" || declaredSpec(readManifest(directory));
    if (hasLibrary) return {};
    const reason = this.form === "source-if-new" ? ONE_FILE_IS_ENOUGH : obstacleToPackageIn(directory);
    if (!reason) return {};
    const source = createSource();
    // jscodeshift and editors add imports of the package, and leave the rest to `setup`.
    const awaitsPackage = source.code.modules.some(({ specifiers }) => specifiers.includes(LIBRARY));
    return awaitsPackage ? {} : { source, reason };
  }
}

/** A compiler keeps the stamp in its output, so the likeliest original wins. */
export function findSourceRuntime(files: string[]): string | undefined {
  const rank = (file: string): number =>
    Number(isTypeScriptPath(file)) +
    Number(file.split(path.sep).includes("src")) +
    Number(!new GitIgnore().hiding(file));
  return files
    .filter((file) => RUNTIME_NAME.test(path.basename(file)) && isSourceRuntime(textOf(file)))
    .sort((a, b) => rank(b) - rank(a))[0];
}

export function createRuntimeAnswers(runtimes: Runtimes): RuntimeAnswers {
  return {
    hasStaleRuntime: (filePath) => runtimes.statusOf(filePath).kind === "published",
    runtimeAgeFor: (filePath, runtime) => runtimes.ageFor(filePath, runtime),
    runtimeImportFor: (filePath) => runtimes.sourceFor(filePath)?.importFrom(filePath) ?? PACKAGE_IMPORT,
    unwrittenRuntimeFor(filePath) {
      const source = runtimes.sourceFor(filePath);
      return source?.exists === false ? { path: source.path, text: source.text } : undefined;
    },
    updatedRuntimeFor(filePath) {
      if (runtimes.ageFor(filePath).kind !== "updatable") return [];
      const source = runtimes.sourceFor(filePath);
      return source ? [{ path: source.path, text: source.text }] : updatedTypesFor(filePath);
    },
  };
}
