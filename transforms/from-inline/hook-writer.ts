import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { commentsBefore, directiveGoverning } from "../analysis/comments";
import type { BodyEditor } from "../edit/body-editor";
import type { ImportEditor } from "../edit/import-editor";
import { argumentComments, type ArgumentComments, printCall, roomAt } from "../edit/print-call";
import { replaceWithSnippet } from "../edit/snippet";
import {
  commentsOfStatement,
  type NewStatement,
  rangeWithComments,
  removeStatement,
} from "../edit/statements";
import { styleOf } from "../edit/style";
import type { Context } from "../plan/plan";
import { replace } from "../plan/text-edit";
import { attributeHolding, typeArgumentsOf } from "../syntax/nodes";
import { endOf, type Located, startOf } from "../syntax/range";
import type { Heirs } from "./clean-up";
import type { HookNames } from "./hook-names";
import type { Declarator } from "./locals";
import { printHookArguments } from "./print-hook";
import type { Rewriter } from "./rewriter";
import type { Conversion } from "./variants";

/** Writes the hooks of one file, inner calls first. */
export class HookWriter {
  private readonly moved = new Set<Declarator>();
  /** Exclusive branches that hold the very same call share one hook, and so one identity. */
  private readonly written = new Map<string, string>();

  constructor(
    private readonly context: Context,
    private readonly editors: { rewriter: Rewriter; imports: ImportEditor; bodies: BodyEditor },
    private readonly names: HookNames,
    private readonly heirs: Heirs,
  ) {}

  /** Returns the code for the report. */
  write(conversion: Conversion, key: string): string {
    const { file } = this.context;
    const { rewriter, bodies } = this.editors;
    const { hoisting, depsNode, form, ownVariable } = conversion;
    const { call, anchor, value } = hoisting;
    const comments = argumentComments(
      file,
      call,
      value,
      depsNode,
      typeArgumentsOf(call.node as t.CallExpression),
    );
    if (conversion.isInPlace) {
      const isOneLine = file.lineOf(startOf(call)) === file.lineOf(endOf(call));
      const code = this.printHook(conversion, "", comments, isOneLine ? Infinity : roomAt(file, call));
      rewriter.add(replaceWithSnippet(file, call, code));
      return code;
    }

    for (const declarator of form.moved.filter((one) => !this.moved.has(one))) {
      this.moved.add(declarator);
      this.moveUp(declarator.parent, anchor, {
        code: rewriter.code({ start: startOf(declarator.parent), end: endOf(declarator) }),
      });
    }
    const inner = { ...comments, leading: [], trailing: [], keepsOneLine: false };
    const isPointedAt = comments.keepsOneLine || directiveGoverning(file, startOf(call)) !== undefined;
    const room = isPointedAt ? Infinity : styleOf(file).width - file.indentAt(startOf(anchor)).length - 1;
    const around = { above: comments.leading, after: comments.trailing };
    if (ownVariable) {
      const head = `${rewriter.code({ start: startOf(ownVariable.path.parent), end: endOf(ownVariable.identifier) })} = `;
      const code = this.printHook(conversion, head, inner, room);
      this.moveUp(ownVariable.path.parent, anchor, { code, ...around });
      return code;
    }

    const signature = [startOf(anchor), key, this.printHook(conversion, "", comments, Infinity)].join("\n");
    const twin = file.commentsIn(call).length === 0 ? this.written.get(signature) : undefined;
    const name = twin && !call.scope.getBinding(twin) ? twin : this.names.take(key, hoisting);
    const code = this.printHook(conversion, `const ${name} = `, inner, room);
    if (name !== twin) {
      bodies.addAbove(anchor, { code, ...around, above: [...around.above, ...this.takeDirectiveOf(call)] });
    }
    this.written.set(signature, name);
    const { parent } = call;
    const isShorthand =
      parent.type === "ObjectProperty" &&
      !parent.computed &&
      file.textOf({ start: startOf(parent), end: startOf(call) }) === `${name}: `;
    rewriter.add(replace(isShorthand ? parent : call, name));
    return code;
  }

  private printHook(
    { form, hoisting, depsNode, spell, isAsserted, needsFactory = false }: Conversion,
    head: string,
    comments: ArgumentComments,
    room: number,
  ): string {
    const { rewriter, imports } = this.editors;
    const commented = form.copied.filter(({ path }) => this.heirs.get(path.parent) === hoisting.call);
    const { hook, first, deps } = printHookArguments(
      { ...form, commented },
      hoisting,
      depsNode,
      rewriter,
      needsFactory,
    );
    const written = typeArgumentsOf(hoisting.call.node as t.CallExpression);
    const type = written ? rewriter.code(written).slice(1, -1) : spell?.(imports);
    const orUndefined =
      form.kind === "guard-in-factory" && type ? `${/=>/.test(type) ? `(${type})` : type} | undefined` : type;
    const callee = `${head}${imports.fromReact(hook, hoisting.call)}${orUndefined ? `<${orUndefined}>` : ""}`;
    return printCall(this.context.file, callee, first, deps, comments, room) + (isAsserted ? "!" : "");
  }

  private moveUp(statement: Located, anchor: NodePath, { code, above = [], after = [] }: NewStatement): void {
    const { file } = this.context;
    const { rewriter, bodies } = this.editors;
    const own = commentsOfStatement(file, statement);
    bodies.addAbove(anchor, { code, above: [...own.above, ...above], after: [...after, ...own.after] });
    rewriter.add(removeStatement(file, rangeWithComments(file, statement)));
  }

  /** A directive above a line that holds only this prop is about the value, unless it names a JSX rule. */
  private takeDirectiveOf(call: NodePath): string[] {
    const { file } = this.context;
    const attribute = attributeHolding(call);
    const directive = directiveGoverning(file, startOf(call));
    const hasOwnLine = attribute && file.startsLine(startOf(attribute)) && file.endsLine(endOf(attribute));
    const isAbove = directive && attribute && commentsBefore(file, startOf(attribute)).includes(directive);
    if (!hasOwnLine || !isAbove || /jsx|react\/|react-perf/.test(directive.value)) return [];
    const comment = file.textOf(directive);
    this.editors.rewriter.add({
      start: file.lineStart(startOf(directive)),
      end: file.nextLineStart(endOf(directive)),
      text: "",
    });
    return [comment];
  }
}
