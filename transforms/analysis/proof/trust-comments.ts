// `// inline-memo-trust` vouches for what the proof cannot show.
import type { Binding, NodePath } from "@babel/traverse";
import type { Comment } from "@babel/types";
import type { Trusted } from "../../plan/blockers";
import { cached } from "../../syntax/cache";
import { startOf } from "../../syntax/range";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import { upTo } from "../../syntax/tree";
import { startOfCodeAfter } from "../comments";
import { initializerOf } from "../deps/variables";

const TRUST = /^[\s*]*inline-memo-trust(?![\w-])/;

const commentsByLine = cached((file: SourceFile): Map<number, Trusted> => {
  const comments = file.comments.filter(({ value }) => TRUST.test(value));
  return new Map(
    comments.map((comment) => [
      lineGovernedBy(comment, file),
      {
        path: file.path,
        line: file.originalPositionOf(startOf(comment)).line,
        text: comment.value
          .replace(/^[\s*]+/gm, "")
          .replace(/\s+/g, " ")
          .trim(),
      },
    ]),
  );
});

/** Its own line if code comes before it there, and otherwise that of the next code. */
function lineGovernedBy(comment: Comment, file: SourceFile): number {
  const before = file.text.slice(file.lineStart(startOf(comment)), startOf(comment));
  return file.lineOf(/^\s*\{?\s*$/.test(before) ? startOfCodeAfter(file, comment) : startOf(comment));
}

/** The comment beside some code, or beside the import or the declaration of the variable that it is. */
export function trustIn(code: NodePath): Trusted | undefined {
  if (commentsByLine(fileOf(code)).size === 0) return undefined;
  return commentBeside(code) ?? trustInName(code);
}

/** For `Menu` or `Menu.Item`, the comment beside the import or declaration of `Menu`. */
export function trustInName(name: NodePath): Trusted | undefined {
  let { node } = name;
  while (node.type === "JSXMemberExpression" || node.type === "MemberExpression") node = node.object;
  if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return undefined;
  const variable = name.scope.getBinding(node.name);
  return variable && trustInVariable(variable);
}

/** A comment above a function does not vouch for all that the function does. */
export function trustInVariable(variable: Binding): Trusted | undefined {
  const { path, kind } = variable;
  if (commentsByLine(fileOf(path)).size === 0) return undefined;
  const isCode = path.isFunction() || path.isClass() || initializerOf(variable)?.isFunction();
  return isCode || kind === "param" ? undefined : commentBeside(path);
}

/** A comment covers its line, and the rest of what starts there, but no function, block or child inside that. */
function commentBeside(code: NodePath): Trusted | undefined {
  const file = fileOf(code);
  for (const step of upTo(code)) {
    const comment = commentsByLine(file).get(file.lineOf(startOf(step)));
    const isWhole = step.isStatement() || step.listKey === "children" || step.parentPath?.isFunction();
    if (comment || isWhole) return comment;
  }
  return undefined;
}
