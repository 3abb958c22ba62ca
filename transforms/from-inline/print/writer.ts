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
import { attributeHolding, typeArgumentsOf } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import type { Decided } from "../decided";
import { codeOf, type Declaration, type Hook, isGuarded, withNeeds } from "../declarations";
import { resultTypeOf } from "../find/factories";
import { namesForHook } from "../names/candidates";
import type { Names } from "../names/names";
import { type Site, writtenTypeOf } from "../site";
import { printSameTypeProbe } from "../types/parameters";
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

interface HookParts {
  /** For the constant, with its colon. */
  annotation: string;
  callee: string;
  first: string;
  deps: string;
  comments: ArgumentComments;
  /** The comments whose code is gone. */
  orphans: string[];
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
    // Before any code is printed, as a value that is unwrapped takes along only the edits made so far.
    for (const one of all) if (one.kind === "constant" || !one.isInPlace) this.constants.nameVariables(one);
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
    const known = this.written.get(declaration);
    if (known !== undefined) return known;
    for (const needed of declaration.needs) this.write(needed);
    let code = "";
    if (declaration.kind === "constant") this.constants.write(declaration);
    else code = declaration.isInPlace ? this.writeInPlace(declaration) : this.writeAboveAnchor(declaration);
    this.written.set(declaration, code);
    return code;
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

  private writeInPlace(hook: Hook): string {
    const { file } = this.context;
    const {
      places: [place],
      key,
      variable,
    } = hook.site;
    const head = place.isFunctionDeclaration() ? `const ${key} = ` : "";
    const { callee, first, deps, comments, orphans } = this.partsOf(hook);
    const room = file.lineOf(startOf(place)) === file.lineOf(endOf(place)) ? Infinity : roomAt(file, place);
    const aboveDeps = [...comments.aboveDeps, ...orphans];
    const code = printCall(file, head + callee, first, deps, { ...comments, aboveDeps }, room);
    if (variable) this.tools.printer.setName(hook, variable.identifier.name);
    this.tools.rewriter.add(replaceWithSnippet(file, place, head ? code + styleOf(file).semicolon : code));
    return code;
  }

  private writeAboveAnchor(hook: Hook): string {
    const { file } = this.context;
    const { rewriter, bodies, printer } = this.tools;
    const { anchor, places, variable } = hook.site;
    const [place] = places;
    if (variable) printer.setName(hook, printer.nameOf(variable));
    const name = printer.nameOf(hook);

    const { callee, first, deps, comments, orphans, annotation } = this.partsOf(hook);
    const isState = hook.name === "useState";
    const isPointedAt = comments.keepsOneLine || directiveGoverning(file, startOf(place)) !== undefined;
    const room = isPointedAt ? Infinity : styleOf(file).width - file.indentAt(startOf(anchor)).length - 1;
    const head = `const ${name}${annotation} = ${callee}`;
    const inner = { ...comments, leading: [], trailing: [], keepsOneLine: false };
    const code = isState
      ? `const [${name}] = ${callee}(${first})`
      : printCall(file, head, first, deps, inner, room) + (variable && hook.typing.isAsserted ? "!" : "");

    const statement =
      variable && (variable.path.isFunctionDeclaration() ? variable.path.node : variable.path.parent);
    const own = statement ? commentsOfStatement(file, statement) : { above: [], after: [] };
    if (statement) this.constants.commented.add(statement);
    else {
      for (const each of places) rewriter.add(nameAt(each, this.asShown(name, hook), hook.typing.isAsserted));
    }
    bodies.addAbove(anchor, {
      code,
      above: [
        ...own.above,
        ...comments.leading,
        ...orphans,
        ...(isState ? [...comments.afterValue, ...comments.aboveDeps] : []),
        ...(statement ? [] : this.takeDirectiveOf(place)),
      ],
      after: [...comments.trailing, ...own.after],
    });
    return code;
  }

  /** While TypeScript judges a guess at the parameters' types, it is shown a probe in the place of the name. */
  private asShown(name: string, { typing: { annotation, isAsserted } }: Hook): string {
    const { types } = this.context;
    if (annotation?.kind !== "parameters" || !annotation.isGuess) return name;
    types.hasProbes = true;
    return types.showsProbes
      ? printSameTypeProbe(isAsserted ? `${name}!` : name, annotation.spell(this.tools.imports))
      : name;
  }

  private partsOf(hook: Hook): HookParts {
    const { file } = this.context;
    const { imports, printer, conditions } = this.tools;
    const { annotation } = hook.typing;
    const {
      places: [place],
      value,
      depsArgument,
    } = hook.site;
    const parameterTypes = annotation?.kind === "parameters" ? annotation.spell(imports) : [];
    const hookPrinter = new HookPrinter(hook, parameterTypes, file, printer, conditions);
    const [first, deps] = [hookPrinter.first(), hookPrinter.deps()];
    const factory = hookPrinter.wholeFactory();
    const type = this.typeArgumentOf(hook, factory);
    const { isOnVariable } = hook.typing;
    const own = hook.site.variable?.identifier.typeAnnotation;
    return {
      annotation: isOnVariable ? `: ${type}` : own ? this.tools.rewriter.code(own) : "",
      callee: imports.fromReact(hook.name, place) + (type && !isOnVariable ? `<${type}>` : ""),
      first,
      deps,
      comments: depsArgument
        ? argumentComments(
            file,
            place,
            factory ?? value,
            depsArgument,
            typeArgumentsOf(place.node as t.CallExpression),
          )
        : NO_COMMENTS,
      orphans: this.orphansOf(hook, hook.name !== "useState" && deps.includes("/")),
    };
  }

  private typeArgumentOf(
    { site, name, typing: { annotation }, protection }: Hook,
    factory: NodePath | undefined,
  ): string | undefined {
    const { rewriter, imports } = this.tools;
    const written = writtenTypeOf(site);
    // A variable keeps its own annotation, unless it becomes a pattern.
    const isKept =
      (written === site.variable?.identifier.typeAnnotation && name !== "useState") ||
      written === resultTypeOf(factory);
    const given =
      written && !isKept
        ? rewriter
            .code(written)
            .replace(/^:\s*|^<([^]*)>$/, "$1")
            .trim()
        : undefined;
    const type = given ?? (annotation?.kind === "argument" ? annotation.spell(imports) : undefined);
    const mayBeUndefined =
      name === "useMemo" && isGuarded(protection) && protection.placeholder === "undefined";
    return type && mayBeUndefined ? printUnion(this.context.file, type, "undefined") : type;
  }

  private orphansOf({ deps: { named }, site }: Hook, keepsDeps: boolean): string[] {
    const { file } = this.context;
    const {
      places: [place, ...twins],
      value,
      depsArgument,
    } = site;
    const printed = [...named.values()].map(({ source }) => codeOf(source));
    return [...named.keys(), ...(depsArgument && !keepsDeps ? [depsArgument] : []), ...twins]
      .flatMap((code) => file.commentsIn(code))
      .filter((comment) => !printed.some((code) => contains(code, comment)))
      .filter((comment) => contains(place, comment) || !file.textOf(value).includes(comment.value))
      .map((comment) => this.tools.rewriter.code(comment));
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
