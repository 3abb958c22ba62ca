import type { Binding } from "@babel/traverse";
import type * as t from "@babel/types";
import { guardsOf } from "../../analysis/control-flow/guards";
import { asAccess } from "../../analysis/deps/reads";
import { printUnion } from "../../edit/context-type";
import { capitalize } from "../../edit/names";
import { commentsOfStatement, type NewStatement } from "../../edit/statements";
import { styleOf } from "../../edit/style";
import type { Context } from "../../plan/plan";
import { replace, type TextEdit } from "../../plan/text-edit";
import { isShorthandValue } from "../../syntax/nodes";
import { endOf, type Located, startOf } from "../../syntax/range";
import { isOnlyOneOfItsName, referencesTo } from "../../syntax/references";
import { childOf, findPaths } from "../../syntax/tree";
import { codeOf, type Constant, type Declaration, readsMadeBy, variablesOf } from "../declarations";
import { namesForBranch, namesForPath, namesForTest } from "../names/candidates";
import { bindingsOf, type Declarator } from "../site";
import { nameAt } from "./code-printer";
import {
  asArm,
  optionalPathOf,
  printConditional,
  printDeclaration,
  printPattern,
  printPlaceholder,
} from "./statements";
import type { Tools } from "./writer";

/** Writes the constants above the hooks of one file. */
export class ConstantWriter {
  /** The statements whose comments have gone up with them. */
  readonly commented = new Set<Located>();
  /** Fields of one object share a statement: `const { onSave, onClose } = props`. */
  private readonly patterns = new Map<string, { statement: NewStatement; entries: [string, string][] }>();

  constructor(
    private readonly context: Context,
    private readonly tools: Tools,
  ) {}

  write(constant: Constant): void {
    const { printer, names, conditions } = this.tools;
    const { source, component } = constant;
    if (source.kind === "declarator") return this.writeDeclarator(constant, source.declarator);
    if (source.kind === "field") return this.writePath(constant, printer.nameOf(source.binding), source.keys);
    const name = names.take(
      source.kind === "read" ? source.candidates : namesForTest(source.code),
      component,
    );
    printer.setName(constant, name);
    if (source.kind === "read") return this.writePath(constant, name, []);
    this.add(
      constant,
      printDeclaration(this.context.file, name, conditions.printTest(constant, source.code, name)),
    );
  }

  /** A variable keeps its name, unless that means something else too, or its original stays. */
  nameVariables(declaration: Declaration): void {
    const { printer, names, moved, rewriter } = this.tools;
    const { component } = declaration;
    for (const binding of variablesOf(declaration)) {
      const own = binding.identifier.name;
      const isMoved = moved.all.has(binding);
      const isFree =
        isMoved &&
        (binding.scope.path.node === component.path.node || isOnlyOneOfItsName(binding, component.path));
      const name = isFree ? own : names.take(namesForVariable(binding, declaration), component);
      printer.setName(binding, name);
      if (!isMoved) continue;
      for (const use of name === own ? [] : referencesTo(binding)) rewriter.add(nameAt(use, name));
      for (const use of moved.usesLeftOf(binding)) {
        if (printer.needsAssertion({ binding, steps: [use] })) rewriter.add(nameAt(use, name, true));
      }
    }
  }

  private writeDeclarator(constant: Constant, declarator: Declarator): void {
    const { printer, rewriter } = this.tools;
    const { file } = this.context;
    const { id } = declarator.node;
    const renames = bindingsOf(declarator).flatMap((binding) =>
      renameDeclared(binding, printer.nameOf(binding)),
    );
    const written = printer.print(declarator, id, renames);
    const type = id.type === "Identifier" && constant.guards.length > 0 ? id.typeAnnotation : undefined;
    const placeholder = printPlaceholder(file, constant.placeholder);
    const isWider =
      type && /^(?:undefined|null)$/.test(placeholder) && !file.textOf(type).includes(placeholder);
    const target = isWider
      ? written.replace(/(?<=:\s*)\S.*$/s, (own) => printUnion(file, own, placeholder))
      : written;
    const empty = id.type === "ObjectPattern" ? "{}" : id.type === "ArrayPattern" ? "[]" : placeholder;
    const value = this.underGuards(constant, target, printer.print(codeOf(constant.source)), empty);
    const gap = { start: endOf(id), end: startOf(codeOf(constant.source)) };
    const inner = file.commentsIn(gap).map((comment) => rewriter.code(comment));
    // A tag takes no `!`, so its declaration does.
    const isTag =
      constant.isWidened &&
      bindingsOf(declarator).some((binding) => referencesTo(binding).some((use) => use.isJSX()));
    const statement = this.add(
      constant,
      printDeclaration(file, target, isTag && id.type === "Identifier" ? `(${value})!` : value),
    );
    statement.above = [...(statement.above ?? []), ...inner];
  }

  private writePath(constant: Constant, name: string, keys: string[]): void {
    const { printer } = this.tools;
    const { file } = this.context;
    const code = codeOf(constant.source);
    const path = asAccess(code);
    const isProp =
      keys.length === 0 &&
      path?.properties.length === 1 &&
      path.properties[0] === name &&
      code.isMemberExpression() &&
      /^props$|Props$|^rest$/.test(path.name);
    const key = isProp ? name : keys.at(-1);
    const isUnguarded = constant.guards.length === 0 || (isProp && optionalPathOf(constant) === `.${name}`);
    if (key === undefined || !isUnguarded) {
      const read = [printer.print(code), ...keys].join(".");
      const value = this.underGuards(constant, name, read, printPlaceholder(file, constant.placeholder));
      return void this.add(constant, printDeclaration(file, name, value));
    }
    const owner = [printer.print(isProp ? childOf(code, "object") : code), ...keys.slice(0, -1)].join(".");
    const id = `${startOf(constant.anchor)} ${owner} ${startOf(path?.binding?.identifier ?? code)}`;
    const shared = this.patterns.get(id);
    const pattern = shared ?? { statement: this.add(constant, ""), entries: [] };
    if (shared) this.takeComments(constant, shared.statement);
    this.patterns.set(id, pattern);
    pattern.entries.push([key, name]);
    pattern.statement.code = printDeclaration(file, printPattern(file, pattern.entries), owner);
  }

  private underGuards(constant: Constant, target: string, value: string, otherwise: string): string {
    const { printer, conditions } = this.tools;
    const { file } = this.context;
    const code = codeOf(constant.source);
    if (constant.guards.length === 0) return code.isSequenceExpression() ? `(${value})` : value;
    const optional = optionalPathOf(constant);
    if (optional !== undefined) return printer.nameOf(asAccess(code)?.binding as Binding) + optional;
    const room =
      styleOf(file).width - file.indentAt(startOf(constant.anchor)).length - `const ${target} = ;`.length;
    return printConditional(
      file,
      conditions.print(constant, true, readsMadeBy(constant.source)).text,
      asArm(code, value),
      otherwise,
      room,
    );
  }

  private add(constant: Constant, code: string): NewStatement {
    const statement = { code };
    this.takeComments(constant, statement);
    this.tools.bodies.addAbove(constant.anchor, statement);
    return statement;
  }

  /** The first constant from a statement that goes as a whole takes its comments. */
  private takeComments(constant: Constant, statement: NewStatement): void {
    const original = variablesOf(constant)[0]?.path.parentPath;
    const variables = original?.isVariableDeclaration()
      ? original.get("declarations").flatMap(bindingsOf)
      : [];
    if (
      !original ||
      this.commented.has(original.node) ||
      !variables.every((binding) => this.tools.moved.all.has(binding))
    ) {
      return;
    }
    const { file } = this.context;
    const { above, after } = commentsOfStatement(file, original);
    const inPattern =
      constant.source.kind === "field"
        ? file.commentsIn(original).map((comment) => this.tools.rewriter.code(comment))
        : [];
    this.commented.add(original.node);
    statement.above = [...(statement.above ?? []), ...above, ...inPattern];
    statement.after = [...(statement.after ?? []), ...after];
  }
}

function namesForVariable(binding: Binding, declaration: Declaration): string[] {
  const { name } = binding.identifier;
  const owner = declaration.kind === "constant" ? asAccess(codeOf(declaration.source)) : undefined;
  const ofBranch = namesForBranch(name, guardsOf(binding.path, declaration.component.path));
  const keys =
    declaration.kind === "constant" && declaration.source.kind === "field"
      ? declaration.source.keys
      : undefined;
  const ofOwner = owner && keys ? namesForPath([owner.name, ...owner.properties, ...keys]).slice(0, 2) : [];
  const candidates = [...ofOwner, ...ofBranch, ...namesForPath([name])];
  return /^\p{Lu}/u.test(name) ? candidates.map(capitalize) : candidates;
}

/** The edit that gives a variable another name in its own declaration. */
function renameDeclared({ path, identifier }: Binding, name: string): TextEdit[] {
  const [place] = findPaths<t.Identifier>(childOf(path, "id"), (node) => node === identifier);
  if (!place || name === identifier.name) return [];
  const isShorthand = isShorthandValue(place.parentPath.isAssignmentPattern() ? place.parentPath : place);
  const word = { start: startOf(identifier), end: startOf(identifier) + identifier.name.length };
  return [replace(word, isShorthand ? `${identifier.name}: ${name}` : name)];
}
