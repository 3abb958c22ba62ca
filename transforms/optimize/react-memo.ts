// `function Row() {…}` becomes `const Row = memo(function Row() {…})`.
import { basename } from "node:path";
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isIgnored } from "../analysis/comments";
import { refuseIfNotReact } from "../analysis/libraries/other-renderers";
import { describeObstacle, obstacleInCode } from "../analysis/proof/self-contained";
import { asComponent, type Component } from "../analysis/react/components";
import { variableHolding } from "../analysis/react/inline-memo";
import { mayRunOnServer } from "../analysis/react/server-components";
import type { Caller } from "../analysis/values/callers";
import { signatureOf } from "../analysis/values/signatures";
import { callersOf } from "../analysis/values/suppliers";
import { holderAt, traceForward, type Use } from "../analysis/values/uses";
import type { ImportEditor } from "../edit/import-editor";
import { snippetOf } from "../edit/snippet";
import { styleOf } from "../edit/style";
import type { Context } from "../plan/plan";
import { type Refusal, refuse } from "../plan/refusal";
import { insert, remove, type TextEdit } from "../plan/text-edit";
import { isDomElement, isInType, isWriteTarget, lacksAnnotation, lastNameOf } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { referencesTo, variableOfFunction } from "../syntax/references";
import { fileOf, placeOf } from "../syntax/source-file";
import { childOf } from "../syntax/tree";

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
  const misfit =
    refuseIfNotReact(component, context) ??
    refuseIfOddlyDeclared(memoized, context) ??
    refuseIfUsedAsFunction(memoized, context) ??
    refuseIfParentLooksAtType(code, context);
  if (misfit) return misfit;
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

function refuseIfOddlyDeclared(
  { component, wrapped, variable }: Memoized,
  context: Context,
): Refusal | undefined {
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

  const uses = referencesTo(variable).filter(
    (use) => !isInType(use) && use.parent.type !== "ExportSpecifier",
  );
  if (staticsOf(variable).length > 0 && uses.some((use) => contains(path, use))) {
    return cannot("It refers to itself, and would not find its static fields.");
  }
  const early = uses.find((use) => startOf(use) < startOf(path) && !use.getFunctionParent());
  return early && cannot(`It is used ${placeOf(early, context.file)}, above its declaration.`);
}

function signaturesOf(declaration: NodePath): NodePath[] {
  const statement = declaration.parentPath?.isProgram() ? declaration : (declaration.parentPath as NodePath);
  const previous = statement.getPrevSibling();
  return [
    previous,
    ...(previous.isExportNamedDeclaration() ? [childOf(previous, "declaration")] : []),
  ].filter((one) => one.isTSDeclareFunction());
}

/** What `memo` gives is an object, which only React knows what to do with. */
function refuseIfUsedAsFunction({ wrapped }: Memoized, { file, project }: Context): Refusal | undefined {
  let other: Use | undefined;
  const end = traceForward(
    [holderAt(wrapped)],
    { project, entersPackages: false, leavesOutTags: true },
    (use) => {
      const readsFunction =
        use.kind === "field" && use.within.length === 0 && /^(?:name|length|prototype)$/.test(use.name);
      const passes =
        use.part.length > 0 ||
        /^(?:tag|export|field|write)$/.test(use.kind) ||
        (use.kind === "argument" && use.within.length > 0 && signatureOf(use.call) !== undefined);
      if (readsFunction || !passes) other ??= use;
      return passes && use.part.length === 0 ? undefined : [];
    },
  );
  if (end === "given-up") return cannot("It goes to more places than can be searched.");
  return other && cannot(`It is used ${placeOf(other.at, file)} in a way that may need a function.`);
}

const LOOKS_AT_TYPE =
  /\.type\)?\??\.name\b|\btypeof \(?[\w$]+\??\.type [=!]==? ["']function|\.type as [^)]*\)\??\.name\b/;

/** A parent may pick its children by `child.type.name`, or by whether that type is a function. */
function refuseIfParentLooksAtType(code: NodePath, { file, project }: Context): Refusal | undefined {
  const [looker] = project.modulesMatching(file.path, LOOKS_AT_TYPE);
  const isChildOfComponent = ({ at }: Caller): boolean => {
    const around = at.parentPath?.findParent((step) => step.isJSXElement());
    return !!around?.isJSXElement() && !isDomElement(around.node.openingElement);
  };
  return looker && callersOf(code, project, "package").some(isChildOfComponent)
    ? cannot(
        `It is another component's child, and ${basename(looker)} looks at the function behind an element.`,
      )
    : undefined;
}

/** The edits come last, as they close around all others. */
export function reactMemoEdits(
  { component, wrapped, variable }: Memoized,
  imports: ImportEditor,
): TextEdit[] {
  const { path, name } = component;
  const file = fileOf(path);
  const { semicolon } = styleOf(file);
  const memo = imports.fromReact("memo", wrapped.parentPath as NodePath);
  if (path.isFunctionDeclaration()) {
    const cast = isGeneric(path) ? ` as ${signatureText(path, imports)}` : "";
    const tail = `)${cast}${semicolon}`;
    const isDefault = path.parent.type === "ExportDefaultDeclaration";
    if (isDefault && referencesTo(variable).length > 0) {
      const keywords = { start: startOf(path.parent), end: startOf(path) };
      return [
        insert(startOf(path), `const ${name} = ${memo}(`),
        insert(endOf(path), tail),
        remove(keywords),
        insert(file.lineEnd(endOf(path)), `\n\nexport default ${name}${semicolon}`),
      ];
    }
    return [
      insert(startOf(path), `${isDefault ? "" : `const ${name} = `}${memo}(`),
      insert(endOf(path), tail),
    ];
  }
  const edits = [insert(startOf(wrapped), `${memo}(`), insert(endOf(wrapped), ")")];
  // Inside a call, a function no longer takes its variable's name.
  const losesName = path === wrapped && !("id" in path.node && path.node.id);
  if (!variable || !losesName || staticsOf(variable).includes("displayName")) return edits;
  const statement = wrapped.find(({ parentPath }) => !!parentPath?.isProgram()) as NodePath;
  const mark = styleOf(file).quote === "single" ? "'" : '"';
  const label = `${name}.displayName = ${mark}${name}${mark}${semicolon}`;
  return [...edits, insert(file.lineEnd(endOf(statement)), `\n${label}`)];
}

/** `memo` drops type parameters, so the result is cast to `<T>(props: Props<T>) => ReactNode`. */
function signatureText(declaration: NodePath<t.FunctionDeclaration>, imports: ImportEditor): string {
  const { typeParameters, params, returnType } = declaration.node;
  const textOf = (node: t.Node | null | undefined): string =>
    node ? snippetOf(fileOf(declaration), node) : "";
  const result = textOf(returnType).replace(/^:\s*/, "") || imports.fromReact("ReactNode", declaration, true);
  return `${textOf(typeParameters)}(props${textOf((params[0] as t.Identifier).typeAnnotation)}) => ${result}`;
}
