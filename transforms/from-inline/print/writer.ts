import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { commentsBefore, directiveGoverning } from "../../analysis/comments";
import type { BodyEditor } from "../../edit/body-editor";
import { printUnion } from "../../edit/context-type";
import type { ImportEditor } from "../../edit/import-editor";
import {
  argumentComments,
  type ArgumentComments,
  NO_COMMENTS,
  printCall,
  roomAt,
} from "../../edit/print-call";
import { replaceWithSnippet } from "../../edit/snippet";
import { commentsOfStatement } from "../../edit/statements";
import { styleOf } from "../../edit/style";
import type { Context } from "../../plan/plan";
import { groupBy } from "../../syntax/collections";
import { attributeHolding, isCall, typeArgumentsOf } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import type { Decided } from "../decided";
import { codeOf, type Declaration, type Hook, isGuarded, withNeeds } from "../declarations";
import { namesForHook } from "../names/candidates";
import type { Names } from "../names/names";
import type { Site } from "../site";
import { removeVariables } from "./clean-up";
import { CodePrinter, nameAt } from "./code-printer";
import { Conditions } from "./conditions";
import { ConstantWriter } from "./constant-writer";
import { HookPrinter } from "./hook";
import { MovedVariables } from "./moved-variables";
import type { Rewriter } from "./rewriter";

export interface Editors {
  rewriter: Rewriter;
  imports: ImportEditor;
  bodies: BodyEditor;
  names: Names;
  decided: Decided;
}

export interface Tools extends Editors {
  printer: CodePrinter;
  conditions: Conditions;
  moved: MovedVariables;
}

/** Writes the hooks of one file, each below the constants that it reads. */
export class Writer {
  private readonly written = new Map<Declaration, string>();
  private readonly tools: Tools;
  private readonly constants: ConstantWriter;

  /** `wanted` and all that they need will be written. */
  constructor(
    private readonly context: Context,
    editors: Editors,
    wanted: Declaration[],
  ) {
    const all = withNeeds(wanted);
    const printer = new CodePrinter(editors.rewriter, editors.decided);
    const conditions = new Conditions(context, { ...editors, printer }, all);
    this.tools = { ...editors, printer, conditions, moved: new MovedVariables(all) };
    this.constants = new ConstantWriter(context, this.tools);
    this.nameHooks(all.filter((one) => one.kind === "hook"));
  }

  /** Hooks choose first, as their names are the user's own keys. */
  private nameHooks(hooks: Hook[]): void {
    const { printer, names } = this.tools;
    const unnamed = hooks.filter(({ isInPlace, site }) => !isInPlace && !site.variable);
    for (const [component, own] of groupBy(unnamed, (hook) => hook.component)) {
      const stemOf = ({ site }: Hook): string => site.key.replace(/(?<=[a-z]{3})\d$/, "");
      const byStem = groupBy(own, stemOf);
      const rivalsOf = (hook: Hook): Site[] =>
        (byStem.get(stemOf(hook)) ?? []).filter((other) => other !== hook).map(({ site }) => site);
      for (const hook of own.toSorted((a, b) => rivalsOf(a).length - rivalsOf(b).length)) {
        printer.setName(hook, names.take(namesForHook(hook.site, rivalsOf(hook)), component));
      }
    }
  }

  /** Returns the code of a hook, for the report. */
  write(declaration: Declaration): string {
    if (!this.written.has(declaration)) {
      for (const needed of declaration.needs) this.write(needed);
      if (declaration.kind === "constant") this.constants.write(declaration);
      this.written.set(declaration, declaration.kind === "hook" ? this.writeHook(declaration) : "");
    }
    return this.written.get(declaration) ?? "";
  }

  nameOf(hook: Hook): string {
    return this.tools.printer.nameOf(hook);
  }

  /** Takes out what has moved up. */
  finish(): void {
    const { file } = this.context;
    const { rewriter, moved, decided, conditions } = this.tools;
    const gone = [...moved.all].filter(
      (binding) => (decided.variables.get(binding) as Partial<Hook>).isInPlace !== true,
    );
    for (const edit of removeVariables(file, gone, this.constants.commented)) rewriter.add(edit);
    for (const edit of conditions.replacements) rewriter.add(edit);
  }

  private writeHook(hook: Hook): string {
    const { file } = this.context;
    const { rewriter, bodies, printer } = this.tools;
    const { anchor } = hook;
    const { places, value, depsArgument, variable } = hook.site;
    const [place] = places;
    const comments = depsArgument
      ? argumentComments(file, place, value, depsArgument, typeArgumentsOf(place.node as t.CallExpression))
      : NO_COMMENTS;
    if (hook.isInPlace) {
      const head = place.isFunctionDeclaration() ? `const ${hook.site.key} = ` : "";
      const isOneLine = file.lineOf(startOf(place)) === file.lineOf(endOf(place));
      const code = this.printHook(hook, head, comments, isOneLine ? Infinity : roomAt(file, place), "inside");
      if (variable) printer.setName(hook, variable.identifier.name);
      rewriter.add(replaceWithSnippet(file, place, head ? code + styleOf(file).semicolon : code));
      return code;
    }

    this.constants.nameVariables(hook);
    if (variable) printer.setName(hook, printer.nameOf(variable));
    const name = printer.nameOf(hook);
    const annotation = variable?.identifier.typeAnnotation
      ? rewriter.code(variable.identifier.typeAnnotation)
      : "";
    const isPointedAt = comments.keepsOneLine || directiveGoverning(file, startOf(place)) !== undefined;
    const room = isPointedAt ? Infinity : styleOf(file).width - file.indentAt(startOf(anchor)).length - 1;
    const above = [...comments.leading];
    const inner = { ...comments, leading: [], trailing: [], keepsOneLine: false };
    const head = hook.name === "useState" ? `const [${name}] = ` : `const ${name}${annotation} = `;
    const code =
      this.printHook(hook, head, inner, room, above) + (variable && hook.typing.isAsserted ? "!" : "");

    const statement =
      variable && (variable.path.isFunctionDeclaration() ? variable.path.node : variable.path.parent);
    const own = statement ? commentsOfStatement(file, statement) : { above: [], after: [] };
    if (statement) this.constants.commented.add(statement);
    else for (const each of places) rewriter.add(nameAt(each, name, hook.typing.isAsserted));
    bodies.addAbove(anchor, {
      code,
      above: [...own.above, ...above, ...(statement ? [] : this.takeDirectiveOf(place))],
      after: [...comments.trailing, ...own.after],
    });
    return code;
  }

  /** Comments whose code is gone are added to `homeless`, or put inside the call. */
  private printHook(
    hook: Hook,
    head: string,
    comments: ArgumentComments,
    room: number,
    homeless: string[] | "inside",
  ): string {
    const { file } = this.context;
    const { rewriter, imports, printer, conditions } = this.tools;
    const {
      typing: { annotation },
      protection,
      site: { places, value, depsArgument, variable },
    } = hook;
    const [place] = places;
    const hookPrinter = new HookPrinter(
      hook,
      annotation?.kind === "parameters" ? annotation.spell(imports) : [],
      file,
      printer,
      conditions,
    );
    const [first, deps] = [hookPrinter.first(), hookPrinter.deps()];
    const written = depsArgument && isCall(place.node) ? typeArgumentsOf(place.node) : undefined;
    const declared = hook.name === "useState" ? variable?.identifier.typeAnnotation : undefined;
    const type = declared
      ? rewriter.code(declared).replace(/^:\s*/, "")
      : written
        ? rewriter.code(written).slice(1, -1)
        : annotation?.kind === "argument"
          ? annotation.spell(imports)
          : undefined;
    const mayBeUndefined =
      hook.name === "useMemo" && isGuarded(protection) && protection.placeholder === "undefined";
    const whole = mayBeUndefined && type ? printUnion(file, type, "undefined") : type;
    const callee = `${head}${imports.fromReact(hook.name, place)}${whole ? `<${whole}>` : ""}`;

    const printed = [...hook.deps.named.values()].map(({ source }) => codeOf(source));
    const lost = [
      ...hook.deps.named.keys(),
      ...(depsArgument && (hook.name === "useState" || !deps.includes("/")) ? [depsArgument] : []),
      ...places.slice(1),
    ]
      .flatMap((code) => file.commentsIn(code))
      .filter((comment) => !printed.some((code) => contains(code, comment)))
      .filter((comment) => contains(place, comment) || !file.textOf(value).includes(comment.value))
      .map((comment) => rewriter.code(comment));
    if (homeless !== "inside") homeless.push(...lost);
    if (hook.name === "useState" && homeless !== "inside") {
      homeless.push(...comments.afterValue, ...comments.aboveDeps);
      return `${callee}(${first})`;
    }
    return printCall(
      file,
      callee,
      first,
      deps,
      homeless === "inside" ? { ...comments, aboveDeps: [...comments.aboveDeps, ...lost] } : comments,
      room,
    );
  }

  /** A directive above a line that holds only this prop is about the value, unless it names a JSX rule. */
  private takeDirectiveOf(call: NodePath): string[] {
    const { file } = this.context;
    const attribute = attributeHolding(call);
    const directive = directiveGoverning(file, startOf(call));
    const hasOwnLine = attribute && file.startsLine(startOf(attribute)) && file.endsLine(endOf(attribute));
    const isAbove = directive && attribute && commentsBefore(file, startOf(attribute)).includes(directive);
    if (!hasOwnLine || !isAbove || /jsx|react\/|react-perf/.test(directive.value)) return [];
    this.tools.rewriter.add({
      start: file.lineStart(startOf(directive)),
      end: file.nextLineStart(endOf(directive)),
      text: "",
    });
    return [file.textOf(directive)];
  }
}
