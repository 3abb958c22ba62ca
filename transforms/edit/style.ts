import type { IfStatement } from "@babel/types";
import { cached } from "../syntax/cache";
import { endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { walk } from "../syntax/tree";

export interface Style {
  quote: "single" | "double";
  semicolon: ";" | "";
  indent: string;
  /** The space in `{ useMemo }`. */
  bracePadding: " " | "";
  /** After the last of several arguments that each have a line. */
  trailingComma: "," | "";
  /** A guess at the formatter's limit. */
  width: number;
}

const ENDS_IN_SEMICOLON = new Set([
  "ImportDeclaration",
  "VariableDeclaration",
  "ExpressionStatement",
  "ReturnStatement",
]);
const INDENTED = new Set(["JSXElement", "JSXAttribute", "ObjectProperty"]);
const ENOUGH_STATEMENTS = 40;

export const styleOf = cached((file: SourceFile): Style => {
  const { text } = file;
  let quote: string | undefined;
  let indent: string | undefined;
  let statements = 0;
  let semicolons = 0;
  walk(file.ast.program, (node, parent, key) => {
    if (quote && indent && statements >= ENOUGH_STATEMENTS) return false;
    const isString = node.type === "StringLiteral" || node.type === "DirectiveLiteral";
    if (isString && parent.type !== "JSXAttribute") quote ??= text[startOf(node)];
    if (ENDS_IN_SEMICOLON.has(node.type) && key !== "init" && key !== "left") {
      statements++;
      if (text[endOf(node) - 1] === ";" && !file.startsLine(endOf(node) - 1)) semicolons++;
    }
    if (
      !indent &&
      (parent.type === "BlockStatement" || INDENTED.has(node.type)) &&
      file.startsLine(startOf(node))
    ) {
      indent = file.indentAt(startOf(node)).slice(file.indentAt(startOf(parent)).length);
    }
    return true;
  });
  const longestLine = text.split("\n").reduce((longest, line) => Math.max(longest, line.trimEnd().length), 0);
  return {
    quote: quote === "'" ? "single" : "double",
    semicolon: semicolons * 2 >= statements ? ";" : "",
    indent: indent || "  ",
    bracePadding: /^(?:import|const) (?:\w+, )?\{\w/m.test(text) ? "" : " ",
    trailingComma: /,[ \t]*[\r\n]\s*\)/.test(text) ? "," : "",
    width: Math.min(Math.max(longestLine, 80), 120),
  };
});

/** Without an example, braces are what the most linters accept. */
export const bracesEveryIf = cached(
  (file: SourceFile): boolean =>
    file.findAll<IfStatement>(["IfStatement"], ({ consequent }) => consequent.type !== "BlockStatement")
      .length === 0,
);
