import { type File, getOuterBindingIdentifiers, type Program } from "@babel/types";
import { mayOverflowStack } from "./nesting";
import type { Oxc } from "./oxc";
import { createConverter } from "./to-babel";

export type Language = "ts" | "tsx" | "jsx";
type Parser = (text: string, language: Language) => File | undefined;

/** Flow reads some valid JavaScript differently, and lone surrogates would not survive the way through UTF-8. */
const needsBabel = (text: string): boolean => text.includes("@flow") || !text.isWellFormed();

let parser: Parser | undefined;

/**
 * Babel's tree from oxc, which is several times faster. Undefined leaves the text to Babel: oxc is an optional
 * dependency, and an error that it finds is judged and worded by Babel.
 */
export function parseNatively(text: string, language: Language): File | undefined {
  if (needsBabel(text) || mayOverflowStack(text)) return undefined;
  parser ??= loadParser();
  try {
    return parser(text, language);
  } catch {
    // A shape has rejected the code, or oxc cannot reserve its gigabytes of address space.
    return undefined;
  }
}

/** oxc needs a build for this platform, and a Node that can `require` an ES module. */
function loadParser(): Parser {
  try {
    return parserFrom(require("oxc-parser") as Oxc);
  } catch {
    return () => undefined;
  }
}

function parserFrom({ parseSync, visitorKeys }: Oxc): Parser {
  const toBabel = createConverter(visitorKeys);
  return (text, lang) => {
    const { program, comments, errors } = parseSync("", text, {
      lang,
      astType: "ts",
      sourceType: "unambiguous",
      rawTransfer: true,
      showSemanticErrors: true,
    });
    const file = errors.length === 0 ? toBabel(program, comments) : undefined;
    return file && !declaresNameTwice(file.program) ? file : undefined;
  };
}

/** In TypeScript oxc allows it for imports and functions. It is also what a wrong rewrite would look like. */
function declaresNameTwice({ body }: Program): boolean {
  const names = body.flatMap((statement) =>
    statement.type === "ImportDeclaration"
      ? statement.specifiers.map(({ local }) => local.name)
      : Object.keys(getOuterBindingIdentifiers(statement)),
  );
  return new Set(names).size < names.length;
}
