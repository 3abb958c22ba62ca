import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { PluginItem } from "@babel/core";
import type { LoggerEvent, PluginOptions } from "babel-plugin-react-compiler";
import type { ReactCompilerAnswers } from "../transforms/plan/project/react-compiler";
import { remembering } from "../transforms/syntax/collections";
import { SourceError } from "../transforms/syntax/source-error";

const PLUGIN = "babel-plugin-react-compiler";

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
  const pluginFor = remembering(loadPlugin);
  // A file is planned again for each answer of TypeScript's, mostly with the same result.
  const answers = new Map<string, string[]>();
  return {
    reactCompilerErrorsIn(filePath, text) {
      const key = createHash("sha1").update(`${filePath}\0${text}`).digest("base64");
      if (!answers.has(key)) {
        answers.set(key, errorsIn(text, filePath, pluginFor(dirname(resolve(filePath)))));
      }
      return answers.get(key) as string[];
    },
  };
}

/** The project's own copy, or else ours. */
function loadPlugin(directory: string): PluginItem {
  const fromProject = createRequire(resolve(directory, "package.json"));
  try {
    fromProject.resolve(PLUGIN);
  } catch {
    return require(PLUGIN) as PluginItem;
  }
  return fromProject(PLUGIN) as PluginItem;
}

function errorsIn(text: string, filePath: string, plugin: PluginItem): string[] {
  const errors = compile(text, filePath, plugin, LINT_CHECKS);
  const hidden = errors.length > 0 ? compile(text, filePath, plugin, LAST_CHECKS) : [];
  return [...errors, ...hidden.filter((message) => !errors.includes(message))];
}

function compile(text: string, filename: string, plugin: PluginItem, environment: Checks): string[] {
  const { transformSync } = require("@babel/core") as typeof import("@babel/core");
  const errors: string[] = [];
  const logEvent = (_file: unknown, event: LoggerEvent): void => {
    if (event.kind === "CompileError") errors.push(event.detail.reason);
    if (event.kind === "PipelineError") errors.push(event.data.replace(/\n[^]*/, ""));
  };
  const options = { environment, logger: { logEvent }, panicThreshold: "none", sources: () => true };
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  try {
    transformSync(text, {
      filename,
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      code: false,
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
  } catch (error) {
    // Babel cannot read the newest Flow, and then neither can a build that runs the compiler in it.
    if (error instanceof SyntaxError) return [];
    throw new SourceError(`React Compiler could not be asked: ${(error as Error).message.split("\n")[0]}`);
  }
  return errors;
}
