import { parse, type ParserPlugin } from "@babel/parser";
import type { Comment, File } from "@babel/types";
import { type Position, SourceError } from "./source-error";

/** Deeper trees would overflow the stack in Babel, at a depth that differs from thread to thread. */
export const MAX_DEPTH = 500;
export const TOO_DEEP = `The code is nested deeper than the limit of ${MAX_DEPTH} levels.`;

export const isTypeScriptPath = (path: string): boolean => /\.[cm]?tsx?$/i.test(path);

type Language = "ts" | "tsx" | "jsx";

function languageOf(path: string): Language {
  if (!isTypeScriptPath(path)) return "jsx";
  // In .ts files `<T>x` is a cast, so JSX is off.
  return /x$/i.test(path) ? "tsx" : "ts";
}

export function parseSource(path: string, text: string): File {
  const failures: Failure[] = [];
  for (const attempt of parsersFor(languageOf(path))) {
    try {
      return attempt(text);
    } catch (error) {
      if (error instanceof RangeError) throw new SourceError(TOO_DEEP);
      failures.push(describeFailure(error));
    }
  }
  // The parser that got furthest is the one that speaks the file's dialect.
  const { line, column, cause } = failures.reduce((best, next) => (next.line > best.line ? next : best));
  throw new SourceError(`Cannot parse line ${line}, column ${column}: ${cause}`, { line, column });
}

const DIALECTS: Record<Language, ParserPlugin[]> = {
  ts: ["typescript"],
  tsx: ["typescript", "jsx"],
  jsx: ["flow", "jsx", "exportDefaultFrom"],
};

function parsersFor(language: Language): ((text: string) => File)[] {
  const dialect = DIALECTS[language];
  return [
    (text) => parseWithBabel(text, [...dialect, "decorators-legacy"]),
    (text) => parseWithBabel(text, [...dialect, "decorators"]),
    ...(language === "jsx" ? [parseWithHermes] : []),
  ];
}

function parseWithBabel(text: string, plugins: ParserPlugin[]): File {
  return parse(text, {
    sourceType: "unambiguous",
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    plugins: [...plugins, "decoratorAutoAccessors", "deprecatedImportAssert", "deferredImportEvaluation"],
  });
}

interface Hermes {
  parse(text: string, options: { babel: true; allowReturnOutsideFunction: true }): File;
}

/** Only Hermes reads today's Flow: `component`, `hook`, `as` and the newer types. */
function parseWithHermes(text: string): File {
  const hermes = require("hermes-parser") as Hermes;
  // Its Babel form has no node for `as const`, but keeps a cast to a type of the same length.
  const file = hermes.parse(text.replace(/\bas const\b/g, "as Const"), {
    babel: true,
    allowReturnOutsideFunction: true,
  });
  const isShebang = (comment: Comment): boolean => text.startsWith("#!", comment.start ?? 0);
  return { ...file, comments: file.comments?.filter((comment) => !isShebang(comment)) };
}

interface Failure extends Position {
  cause: string;
}

function describeFailure(error: unknown): Failure {
  const { message, loc } = error as { message: string; loc?: { line: number; column: number } };
  const cause = (message.split("\n")[0] ?? "").replace(/ \(\d+:\d+\)$/, "");
  return { line: loc?.line ?? 1, column: (loc?.column ?? 0) + 1, cause };
}
