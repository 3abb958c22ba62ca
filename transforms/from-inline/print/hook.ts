import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { containsStatement } from "../../analysis/control-flow/guards";
import { makeOptional } from "../../analysis/deps/optional-chain";
import { eagerReadsIn } from "../../analysis/deps/reads";
import { splitAtArrow } from "../../edit/body-editor";
import { printNode } from "../../edit/print";
import { asArgument } from "../../edit/print-call";
import { indentRest, isMultiLine } from "../../edit/snippet";
import { styleOf } from "../../edit/style";
import { insert, replace, type TextEdit } from "../../plan/text-edit";
import { attributeHolding, attributeName, isCall, isHandlerName } from "../../syntax/nodes";
import { endOf, type Located, startOf } from "../../syntax/range";
import type { SourceFile } from "../../syntax/source-file";
import { childOf, withChoices } from "../../syntax/tree";
import { type Check, type DepsEntry, type Hook, isGuarded } from "../declarations";
import { isNamed } from "../deps/new-deps";
import { rendersElements } from "../types/results";
import { type CodePrinter, nameAt } from "./code-printer";
import type { Conditions } from "./conditions";
import { join, tight } from "./guards";
import { asArm, printConditional, printExit, printPlaceholder } from "./statements";
import { usedOnlyAsTags } from "./tag-deps";

/** Prints the two arguments of one hook, as snippets. */
export class HookPrinter {
  private readonly edits: TextEdit[];

  /** `parameterTypes` are annotations for the parameters of the value. */
  constructor(
    private readonly hook: Hook,
    parameterTypes: string[],
    private readonly file: SourceFile,
    private readonly printer: CodePrinter,
    private readonly conditions: Conditions,
  ) {
    const { named, madeOptional } = hook.deps;
    const { asserted } = hook.protection;
    this.edits = [
      ...[...named].map(([use, constant]) =>
        nameAt(use, printer.nameOf(constant), asserted.includes(constant)),
      ),
      ...madeOptional.map((member) => makeOptional(file, member)),
      ...annotateParameters(hook.site.value, parameterTypes, file),
    ];
  }

  /** The factory of a lazy call, if the hook can take it as it is written. */
  wholeFactory(): NodePath | undefined {
    const { site, protection } = this.hook;
    return isGuarded(protection) || this.mentions().length > 0 ? undefined : site.factory;
  }

  first(): string {
    const { value } = this.hook.site;
    const factory = this.wholeFactory();
    if (factory) return this.print(factory);
    const otherwise = printPlaceholder(this.file, this.hook.protection.placeholder);
    if (value.isBlockStatement()) return this.factory(this.blockAfter(this.prelude(otherwise), value));
    if (this.hook.name === "useCallback") return this.callback(value as NodePath<t.Function>);
    const { indent, semicolon } = styleOf(this.file);
    const code = value.isFunctionDeclaration()
      ? this.asArrow(value) + this.print(value.node.body)
      : asArgument(this.print(value), value.type);
    if (
      this.mentions().length > 0 ||
      (isGuarded(this.hook.protection) && (isMultiLine(code) || value.isConditionalExpression()))
    ) {
      return this.factory(this.block([...this.prelude(otherwise), `return ${code}${semicolon}`]));
    }
    if (!isGuarded(this.hook.protection)) {
      return this.factory(
        value.isJSX() && isMultiLine(code)
          ? `(\n${indent}${indentRest(code, indent)}\n)`
          : code.startsWith("{")
            ? `(${code})`
            : code,
      );
    }
    const choice = printConditional(
      this.file,
      this.condition(true),
      asArm(value, code),
      otherwise,
      styleOf(this.file).width - 3 * indent.length - 8,
    );
    return isMultiLine(choice) ? `() =>${indentRest(`\n${choice}`, indent)}` : this.factory(`(${choice})`);
  }

  /** The user's own array where it lists just these. */
  deps(): string {
    const {
      deps,
      protection: { testedDeps, guards },
      site: { depsArgument, listed },
    } = this.hook;
    const entries = [
      ...deps.entries.map((one) => this.entry(one)),
      ...(testedDeps === "flag"
        ? [this.conditions.flagFor(guards, this.hook)]
        : testedDeps.map((one) => this.entry(one))),
    ];
    const isUnchanged =
      depsArgument?.isArrayExpression() &&
      entries.join() === listed.map((one) => this.file.textOf(one)).join();
    if (depsArgument && (deps.isAsWritten || isUnchanged)) {
      return this.printer.print(depsArgument, depsArgument, [], () => false);
    }
    const { indent, width, trailingComma } = styleOf(this.file);
    const oneLine = printNode(this.file, (j, verbatim) => j.arrayExpression(entries.map(verbatim)));
    return oneLine.length + 2 * indent.length <= width
      ? oneLine
      : `[\n${indent}${entries.join(`,\n${indent}`)}${trailingComma}\n]`;
  }

  private entry({ root, path }: DepsEntry): string {
    return this.printer.nameOf(root) + path;
  }

  private print(range: Located): string {
    const {
      site,
      protection: { asserted },
    } = this.hook;
    return this.printer.print(
      site.value,
      range,
      this.edits,
      ({ binding }) => binding !== undefined && asserted.includes(binding),
    );
  }

  private condition(holds: boolean): string {
    const {
      protection: { guards, checks },
      deps,
      site,
    } = this.hook;
    const printCheck = ({ holder, by }: Check): string => {
      const name = this.printer.nameOf(holder);
      return by === "truth" ? `${holds ? "" : "!"}${name}` : `${name} ${holds ? "!==" : "==="} undefined`;
    };
    // In a function, TypeScript narrows no property anyway.
    const reads =
      this.hook.name === "useCallback"
        ? []
        : eagerReadsIn(site.value).filter(({ steps: [use] }) => !isNamed(use as NodePath, deps));
    const ofGuards = guards.length > 0 ? [this.conditions.print(this.hook, holds, reads)] : [];
    return join([...ofGuards, ...checks.map((check) => tight(printCheck(check)))], holds ? "&&" : "||").text;
  }

  /** The statements that open the function. `result` is what it returns while a guard fails. */
  private prelude(result: string | undefined): string[] {
    return [
      ...this.mentions(),
      ...(isGuarded(this.hook.protection) ? [printExit(this.file, this.condition(false), result)] : []),
    ];
  }

  /** The lint rule takes a dependency for a mistake unless it sees a read of it. */
  private mentions(): string[] {
    const mention = (dependency: DepsEntry): string =>
      printNode(this.file, (j, verbatim) => j.unaryExpression("void", verbatim(this.entry(dependency)))) +
      styleOf(this.file).semicolon;
    const explained = (comment: string, dependencies: DepsEntry[]): string[] =>
      dependencies.length > 0 ? [comment, ...dependencies.map(mention)] : [];
    return [
      ...explained("// A change of these deps makes the value anew.", this.hook.deps.triggers),
      // TypeScript files have another parser, which does.
      ...explained(
        "// ESLint 9 does not count a tag as a use of a dependency.",
        this.file.isTypeScript ? [] : usedOnlyAsTags(this.hook),
      ),
    ];
  }

  private factory(body: string): string {
    return printNode(this.file, (j, verbatim) => j.arrowFunctionExpression([], verbatim(body)));
  }

  private block(lines: string[]): string {
    return `${indentRest(["{", ...lines].join("\n"), styleOf(this.file).indent)}\n}`;
  }

  private callback(value: NodePath<t.Function>): string {
    const { file, hook } = this;
    const body = childOf(value, "body");
    const returnsValue = containsStatement(
      body.node,
      (node) => node.type === "ReturnStatement" && !!node.argument,
    );
    const attribute = attributeHolding(withChoices(hook.site.places[0]));
    const isHandler = attribute !== undefined && isHandlerName(attributeName(attribute.node));
    const lines = this.prelude(
      rendersElements(value)
        ? "null"
        : returnsValue && !hook.typing.result && !isHandler
          ? "undefined"
          : undefined,
    );
    const head = (end: number): string =>
      value.isFunctionDeclaration() ? this.asArrow(value) : this.print({ start: startOf(value), end });
    if (lines.length === 0) {
      return value.isFunctionDeclaration() ? head(0) + this.print(body) : this.print(value);
    }
    if (!body.isBlockStatement()) {
      const { gap, body: whole } = splitAtArrow(file, value.node as t.ArrowFunctionExpression);
      const comments = file.commentsIn(gap).map((comment) => this.print(comment));
      const keyword =
        hook.typing.result === "none" &&
        isCall(body.node) &&
        !value.node.async &&
        /^[\w$]/.test(file.textOf(whole))
          ? ""
          : "return ";
      return `${this.print({ start: startOf(value), end: gap.start })} ${this.block([...lines, ...comments, `${keyword}${this.print(whole)}${styleOf(file).semicolon}`])}`;
    }
    return head(startOf(body)) + this.blockAfter(lines, body);
  }

  /** The user's block, with `lines` at its top. */
  private blockAfter(lines: string[], body: NodePath): string {
    const inside = this.file.textOf(body).slice(1, -1);
    const content = {
      start: endOf(body) - 1 - inside.trimStart().length,
      end: startOf(body) + 1 + inside.trimEnd().length,
    };
    return this.block([...lines, ...(inside.trim() ? [this.print(content)] : [])]);
  }

  /** `async (id) => ` for `async function save(id) `. */
  private asArrow({ node }: NodePath<t.FunctionDeclaration>): string {
    const signature = this.print({ start: endOf(node.id as t.Identifier), end: startOf(node.body) });
    return `${node.async ? "async " : ""}${signature.trim()} => `;
  }
}

function annotateParameters(value: NodePath, types: string[], file: SourceFile): TextEdit[] {
  const parameters = value.isFunction() ? value.node.params.slice(0, types.length) : [];
  return parameters.flatMap((parameter, index) => {
    if ("typeAnnotation" in parameter && parameter.typeAnnotation) return [];
    const hasParentheses = file.textOf({ start: startOf(value), end: startOf(parameter) }).includes("(");
    const annotation = `: ${types[index]}`;
    return [
      hasParentheses
        ? insert(endOf(parameter), annotation)
        : replace(parameter, `(${file.textOf(parameter)}${annotation})`),
    ];
  });
}
