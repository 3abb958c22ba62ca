import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { PluginItem } from "@babel/core";
import type { File } from "@babel/types";
import type { LoggerEvent, PluginOptions } from "babel-plugin-react-compiler";
import {
  type CachedCode,
  type CompilerError,
  isSameError,
  type ReactCompilerAnswers,
} from "../transforms/plan/project/react-compiler";
import { remembering } from "../transforms/syntax/collections";
import { SourceError } from "../transforms/syntax/source-error";
import { mayRunProjectCode } from "./packages/project-code";
import { cachedCodeIn } from "./react-compiler-cache";
import { compilerRulesOf, lint, type LintPlugin, type LintRule, type Report } from "./react-lint-rules";

const PLUGIN = "babel-plugin-react-compiler";
const LINT_PLUGIN = "eslint-plugin-react-hooks";

type Checks = PluginOptions["environment"];

/** What the recommended rules of eslint-plugin-react-hooks check on top of a build. */
const LINT_CHECKS: Checks = {
  validateNoSetStateInEffects: true,
  validateNoJSXInTryStatements: true,
  validateNoImpureFunctionsInRender: true,
  validateStaticComponents: true,
  validateNoFreezingKnownMutableFunctions: true,
};

/** The compiler stops at the first check that fails, and that of existing hooks is its last. */
const LAST_CHECKS: Checks = {
  validateHooksUsage: false,
  validateRefAccessDuringRender: false,
  validateNoSetStateInRender: false,
  validateNoSetStateInEffects: true,
};

export function createReactCompilerAnswers(): ReactCompilerAnswers {
  const toolsFor = remembering(loadTools);
  // A file is planned again for each answer of TypeScript's, mostly with the same result.
  const answering = <Answer>(ask: (text: string, filePath: string, tools: Tools) => Answer) => {
    const answers = new Map<string, Answer>();
    return (filePath: string, text: string): Answer => {
      const key = createHash("sha1").update(`${filePath}\0${text}`).digest("base64");
      if (!answers.has(key)) answers.set(key, ask(text, filePath, toolsFor(dirname(resolve(filePath)))));
      return answers.get(key) as Answer;
    };
  };
  return { reactCompilerErrorsIn: answering(errorsIn), cachedByReactCompilerIn: answering(cachedIn) };
}

interface Tools {
  plugin: PluginItem;
  lintRules: LintRule[];
}

/** The project's own compiler, or else ours. The lint rules count only if the project has them. */
function loadTools(directory: string): Tools {
  const fromProject = createRequire(resolve(directory, "package.json"));
  const isInstalled = (name: string): boolean => {
    try {
      return mayRunProjectCode() && Boolean(fromProject.resolve(name));
    } catch {
      return false;
    }
  };
  try {
    return {
      plugin: (isInstalled(PLUGIN) ? fromProject : require)(PLUGIN) as PluginItem,
      lintRules: isInstalled(LINT_PLUGIN) ? compilerRulesOf(fromProject(LINT_PLUGIN) as LintPlugin) : [],
    };
  } catch (error) {
    throw couldNotAsk(error);
  }
}

function errorsIn(text: string, filePath: string, { plugin, lintRules }: Tools): CompilerError[] {
  const lines = text.split(/\r\n?|\n/);
  const asError = ({ message, start }: Report): CompilerError => ({
    message,
    subject: (start && lines[start.line - 1]?.slice(start.column).match(/[\w$]+/)?.[0]) ?? "",
  });
  try {
    const errors = compile(text, filePath, plugin, LINT_CHECKS).reports.map(asError);
    const hidden = errors.length > 0 ? compile(text, filePath, plugin, LAST_CHECKS).reports.map(asError) : [];
    return [
      ...errors,
      ...hidden.filter((error) => !errors.some((other) => isSameError(error, other))),
      ...lint(text, filePath, lintRules).map(asError),
    ];
  } catch (error) {
    // Babel cannot read the newest Flow, and then neither can a build that runs the compiler in it.
    if (error instanceof SyntaxError) return [];
    throw couldNotAsk(error);
  }
}

function cachedIn(text: string, filePath: string, { plugin }: Tools): CachedCode[] {
  try {
    return cachedCodeIn(compile(text, filePath, plugin, {}).output);
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw couldNotAsk(error);
  }
}

const couldNotAsk = (error: unknown): SourceError =>
  new SourceError(`React Compiler could not be asked: ${(error as Error).message.split("\n")[0]}`);

function compile(
  text: string,
  filename: string,
  plugin: PluginItem,
  environment: Checks,
): { reports: Report[]; output: File } {
  const { transformSync } = require("@babel/core") as typeof import("@babel/core");
  const reports: Report[] = [];
  const logEvent = (_file: unknown, event: LoggerEvent): void => {
    if (event.kind === "PipelineError") reports.push({ message: event.data.replace(/\n[^]*/, "") });
    if (event.kind !== "CompileError") return;
    // Releases before 1.0 have no such method.
    const place = event.detail.primaryLocation?.();
    reports.push({
      message: event.detail.reason,
      start: typeof place === "object" ? place?.start : undefined,
    });
  };
  const options = { environment, logger: { logEvent }, panicThreshold: "none", sources: () => true };
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  const result = transformSync(text, {
    filename,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    code: false,
    ast: true,
    sourceType: "unambiguous",
    parserOpts: {
      errorRecovery: true,
      plugins: [
        ...(/\.[cm]?ts$/.test(filename) ? [] : ["jsx" as const]),
        isTypeScript ? "typescript" : "flow",
        "decorators-legacy",
      ],
    },
    plugins: [[plugin, options]],
  });
  return { reports, output: result?.ast as File };
}
