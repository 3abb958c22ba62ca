// `function Row() {…}` becomes `const Row = memo(function Row() {…})`.
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isIgnored } from "../analysis/comments";
import { refuseIfNotReact } from "../analysis/libraries/other-renderers";
import { describeObstacle, obstacleInCode } from "../analysis/proof/self-contained";
import { asComponent, type Component } from "../analysis/react/components";
import { variableHolding } from "../analysis/react/inline-memo";
import { mayRunOnServer } from "../analysis/react/server-components";
import type { ImportEditor } from "../edit/import-editor";
import { snippetOf } from "../edit/snippet";
import { styleOf } from "../edit/style";
import type { Context } from "../plan/plan";
import { type Refusal, refuse } from "../plan/refusal";
import { insert, remove, type TextEdit } from "../plan/text-edit";
import { isInType, isWriteTarget, lacksAnnotation, lastNameOf } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { referencesTo, variableOfFunction } from "../syntax/references";
import { fileOf } from "../syntax/source-file";
import { childOf } from "../syntax/tree";
import { whyUsersNeedFunction } from "./function-users";

export interface Memoized {
  component: Component;
  /** The function, or the `forwardRef` call around it. */
  wrapped: NodePath;
  /** Undefined for `export default (props) => …`. */
  variable: Binding | undefined;
}

const cannot = (why: string): Refusal => refuse("cannot-memoize", why);

export function decideReactMemo(code: NodePath, context: Context): Memoized | Refusal {
  const { file, project } = context;
  const component = code.isFunction() ? asComponent(code) : undefined;
  if (!component) return cannot("It is no function component.");
  if (isIgnored(file, code)) return refuse("ignored");
  const wrapped = component.wrappers.join() === "forwardRef" ? (code.parentPath as NodePath) : code;
  const variable = code.isFunctionDeclaration() ? variableOfFunction(code) : variableHolding(wrapped);
  const memoized = { component, wrapped, variable };
  const misfit = refuseIfNotReact(component, context) ?? refuseIfOddlyDeclared(memoized, context);
  if (misfit) return misfit;
  const why = whyUsersNeedFunction(code, wrapped, variable, context);
  if (why) return cannot(why);
  const obstacle = obstacleInCode(code, project);
  if (obstacle) return refuse("child-may-freeze", `${describeObstacle(obstacle, file)}.`);
  // Only a function may gain fields in TypeScript.
  const hasStatics = staticsOf(variable).some((name) => name !== "displayName");
  // Inside a call, the props no longer take their types from their defaults.
  const [props] = component.path.node.params;
  const isInferred =
    wrapped === code && !!props && lacksAnnotation(props) && !variable?.identifier.typeAnnotation;
  const isUnlikely = hasStatics || isInferred;
  const isInDoubt =
    file.isTypeScript && (isUnlikely || !!variable?.identifier.typeAnnotation || isGeneric(code));
  return isInDoubt && !context.types.pick(wrapped, [true], !isUnlikely)
    ? refuse("unspellable-type", "TypeScript rejects the component inside `memo`.")
    : memoized;
}

const isGeneric = ({ node }: NodePath): boolean => "typeParameters" in node && !!node.typeParameters;

const staticsOf = (variable: Binding | undefined): (string | undefined)[] =>
  referencesTo(variable)
    .filter(({ key, parentPath }) => key === "object" && isWriteTarget(parentPath as NodePath))
    .map(({ parent }) => lastNameOf(parent));

function refuseIfOddlyDeclared(memoized: Memoized, context: Context): Refusal | undefined {
  const { component, wrapped, variable } = memoized;
  const { path } = component;
  if (mayRunOnServer(context)) return cannot("It may be a Server Component.");
  const isDefault = wrapped.parent.type === "ExportDefaultDeclaration";
  const isTopLevel = variable ? variable.constant && variable.scope.path.isProgram() : isDefault;
  if (!isTopLevel) return cannot("It is not a constant of its module, or has a wrapper already.");
  if (path.isFunctionDeclaration() && signaturesOf(path).length > 0) return cannot("It has overloads.");
  const [props] = path.node.params;
  const canCopySignature =
    context.file.isTypeScript && path.isFunctionDeclaration() && props && !lacksAnnotation(props);
  if (isGeneric(path) && !canCopySignature) return cannot("Inside `memo` it would lose its type parameters.");
  if (path === wrapped && path.node.params.length > 1) return cannot("It takes more than its props.");
  return isGeneric(path) && refersToItself(memoized)
    ? cannot("It is generic and renders itself, so inside `memo` it could not keep its name.")
    : undefined;
}

const refersToItself = ({ component, variable }: Memoized): boolean =>
  referencesTo(variable).some((use) => contains(component.path, use) && !isInType(use));

function signaturesOf(declaration: NodePath): NodePath[] {
  const statement = declaration.parentPath?.isProgram() ? declaration : (declaration.parentPath as NodePath);
  const previous = statement.getPrevSibling();
  return [
    previous,
    ...(previous.isExportNamedDeclaration() ? [childOf(previous, "declaration")] : []),
  ].filter((one) => one.isTSDeclareFunction());
}

/** The first two edits open and close the call. All come last, as they close around the file's others. */
export function reactMemoEdits(memoized: Memoized, imports: ImportEditor): TextEdit[] {
  const { component, wrapped, variable } = memoized;
  const { path, name } = component;
  const file = fileOf(path);
  const { semicolon, quote } = styleOf(file);
  const memo = imports.fromReact("memo", wrapped.parentPath as NodePath);
  const statement = wrapped.find(({ parentPath }) => !!parentPath?.isProgram()) as NodePath;
  const below = (text: string): TextEdit => insert(file.lineEnd(endOf(statement)), `\n${text}${semicolon}`);
  const mark = quote === "single" ? "'" : '"';
  const isNamed = staticsOf(variable).includes("displayName");
  const naming = isNamed || !variable ? [] : [below(`${name}.displayName = ${mark}${name}${mark}`)];
  const id = "id" in path.node && path.node.id;
  if (!path.isFunctionDeclaration()) {
    // Inside a call, a function no longer takes its variable's name.
    const losesName = path === wrapped && !id;
    return [insert(startOf(wrapped), `${memo}(`), insert(endOf(wrapped), ")"), ...(losesName ? naming : [])];
  }

  const isDefault = statement.isExportDefaultDeclaration();
  const needsVariable = !isDefault || referencesTo(variable).length > 0;
  const cast = isGeneric(path) ? ` as ${signatureText(path, imports)}` : "";
  return [
    insert(startOf(path), `${needsVariable ? `const ${name} = ` : ""}${memo}(`),
    insert(endOf(path), `)${cast}${semicolon}`),
    // With its own name, the function would go on rendering itself, and not what `memo` gives.
    ...(id && refersToItself(memoized) ? [remove(id), ...naming] : []),
    ...(isDefault && needsVariable
      ? [remove({ start: startOf(statement), end: startOf(path) }), below(`\nexport default ${name}`)]
      : []),
  ];
}

/** `memo` drops type parameters, so the result is cast to `<T>(props: Props<T>) => ReactNode`. */
function signatureText(declaration: NodePath<t.FunctionDeclaration>, imports: ImportEditor): string {
  const { typeParameters, params, returnType } = declaration.node;
  const textOf = (node: t.Node | null | undefined): string =>
    node ? snippetOf(fileOf(declaration), node) : "";
  const result = textOf(returnType).replace(/^:\s*/, "") || imports.fromReact("ReactNode", declaration, true);
  return `${textOf(typeParameters)}(props${textOf((params[0] as t.Identifier).typeAnnotation)}) => ${result}`;
}
