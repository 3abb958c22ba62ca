/** New syntax is built with jscodeshift and printed by recast. The user's own code goes into it as text. */
import type { ASTNode, Identifier, JSCodeshift } from "jscodeshift";
import type { SourceFile } from "../syntax/source-file";
import { indentRest } from "./snippet";
import { styleOf } from "./style";

/** A node that prints as this snippet. It never gets parentheses. As a type: `j.tsTypeReference(verbatim(text))`. */
export type Verbatim = (snippet: string) => Identifier;
export type Build = (j: JSCodeshift, verbatim: Verbatim) => ASTNode;

/** A noncharacter, so that no name or string holds it. */
const MARK = "\uFFFE";
const PLACEHOLDER = new RegExp(`${MARK}(\\d+)${MARK}`, "g");

/** A snippet in the file's quotes, semicolons and indentation. A final semicolon is left to the caller. */
export function printNode(file: SourceFile, build: Build): string {
  const { indent, semicolon } = styleOf(file);
  return printLines(file, build, (lines) =>
    lines.map((line) =>
      line.replace(/^(?:\t| {4})+/, (levels) => levels.replace(/\t| {4}/g, indent)).replace(/;$/, semicolon),
    ),
  );
}

/** Like `printNode`, for objects and patterns that should not get a line for each property. */
export function printOnOneLine(file: SourceFile, build: Build): string {
  const { bracePadding } = styleOf(file);
  return printLines(file, build, (lines) => [
    lines
      .join("\n")
      .replace(/(?<=\{)\n\s*|\n\s*(?=\})/g, bracePadding)
      .replace(/\n\s*/g, " "),
  ]);
}

export const printString = (file: SourceFile, value: string): string =>
  printNode(file, (j) => j.stringLiteral(value));

function printLines(file: SourceFile, build: Build, layOut: (lines: string[]) => string[]): string {
  // Loading them takes a quarter of a one-file run, and many runs print nothing.
  const j = require("jscodeshift") as JSCodeshift;
  const { print } = require("recast") as typeof import("recast");
  const { quote, bracePadding } = styleOf(file);
  const snippets: string[] = [];
  const node = build(j, (snippet) => j.identifier(`${MARK}${snippets.push(snippet) - 1}${MARK}`));
  const { code } = print(node, {
    quote,
    objectCurlySpacing: bracePadding === " ",
    lineTerminator: "\n",
    useTabs: true,
    reuseWhitespace: false,
    wrapColumn: Infinity,
  });
  const fillIn = (line: string): string =>
    line.replace(PLACEHOLDER, (_, index: string) =>
      indentRest(snippets[Number(index)] ?? "", /^\s*/.exec(line)?.[0] ?? ""),
    );
  return layOut(code.replace(/;$/, "").split("\n")).map(fillIn).join("\n");
}
