import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { readsIn } from "../analysis/deps/reads";
import { replaceWithSnippet, snippetOf } from "../edit/snippet";
import type { TextEdit } from "../plan/text-edit";
import { isShorthandValue, propertyNameOf } from "../syntax/nodes";
import { contains, endOf, firstIndexWhere, type Located, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { childOf, upTo } from "../syntax/tree";
import { initOf } from "./locals";
import { asOperand } from "./print-guard";

/** Edits that nest: code that is moved takes along the edits made inside it so far. */
export class Rewriter {
  /** Sorted, and none inside another. */
  readonly edits: TextEdit[] = [];
  /** All edits ever made, for code that is printed again after a larger edit has swallowed it. */
  private readonly history: TextEdit[] = [];

  constructor(private readonly file: SourceFile) {}

  add(edit: TextEdit): void {
    const from = firstIndexWhere(this.edits, ({ start }) => start >= edit.start);
    const to = firstIndexWhere(this.edits, ({ start }) => start >= edit.end);
    this.edits.splice(from, to - from, edit);
    this.history.splice(
      firstIndexWhere(this.history, ({ start }) => start >= edit.start),
      0,
      edit,
    );
  }

  /** The code as it reads now, with `extra` edits where they do not fall into rewritten parts. */
  code(range: Located, extra: TextEdit[] = []): string {
    const inside = this.history
      .slice(
        firstIndexWhere(this.history, ({ start }) => start >= startOf(range)),
        firstIndexWhere(this.history, ({ start }) => start >= endOf(range)),
      )
      .filter((edit) => contains(range, edit));
    const outermost = inside.filter(
      (edit) => !inside.some((other) => other !== edit && contains(other, edit)),
    );
    const own = extra.filter(
      (edit) =>
        contains(range, edit) &&
        !outermost.some((other) => other.start <= edit.start && edit.start < other.end),
    );
    return snippetOf(this.file, range, [...outermost, ...own]);
  }

  /** The code with each of `locals` replaced by what it is computed from. */
  codeWithout(code: NodePath, locals: Binding[]): string {
    const edits = readsIn(code).flatMap(({ binding, steps: [variable] }) => {
      if (!binding || !variable || !locals.includes(binding)) return [];
      const { text, isOperand } = this.definitionOf(binding, locals);
      const meaning = isOperand || variable.node === code.node ? text : `(${text})`;
      return [
        replaceWithSnippet(
          this.file,
          variable,
          isShorthandValue(variable) ? `${binding.identifier.name}: ${meaning}` : meaning,
        ),
      ];
    });
    const text = this.code(code, edits);
    // The caller judges precedence by the node, which is a plain name.
    const binding = code.isIdentifier() ? readsIn(code)[0]?.binding : undefined;
    return binding && locals.includes(binding) && !this.definitionOf(binding, locals).isOperand
      ? `(${text})`
      : text;
  }

  /** `user.name` for the `name` of `const { name } = user`. */
  private definitionOf(binding: Binding, locals: Binding[]): { text: string; isOperand: boolean } {
    const init = initOf(binding.path);
    let text = this.codeWithout(init, locals);
    let isOperand = asOperand(init, text) === text;
    const variable = findDeclaration(binding);
    for (const step of [...upTo(variable, binding.path)].reverse().slice(1)) {
      const object = isOperand ? text : `(${text})`;
      const parent = step.parentPath as NodePath;
      if (parent.isAssignmentPattern()) {
        [text, isOperand] = [
          `${object} === undefined ? ${this.codeWithout(parent.get("right"), locals)} : ${object}`,
          false,
        ];
      } else if (parent.isArrayPattern()) {
        [text, isOperand] = [`[...${object}][${step.key}]`, true];
      } else if (step.isObjectProperty()) {
        const isName = !step.node.computed && step.node.key.type === "Identifier";
        [text, isOperand] = [
          isName
            ? `${object}.${propertyNameOf(step.node)}`
            : `${object}[${this.codeWithout(step.get("key"), locals)}]`,
          true,
        ];
      }
    }
    return { text, isOperand };
  }
}

function findDeclaration({ path, identifier }: Binding): NodePath {
  const paths = childOf(path, "id").getBindingIdentifierPaths() as Record<string, NodePath<t.Identifier>>;
  return paths[identifier.name] as NodePath;
}
