// `function Row() {…}` becomes `const Row = memo(function Row() {…})`.
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isIgnored } from "../../analysis/comments";
import { refuseIfNotReact } from "../../analysis/libraries/other-renderers";
import { reactCallName } from "../../analysis/modules/imports";
import { refusalFor } from "../../analysis/proof/obstacles";
import { verdictOnCode } from "../../analysis/proof/self-contained";
import { asComponent } from "../../analysis/react/components";
import { variableHolding } from "../../analysis/react/inline-memo";
import { mayRunOnServer } from "../../analysis/react/server-components";
import type { ImportEditor } from "../../edit/import-editor";
import { excerptOf, snippetOf } from "../../edit/snippet";
import { styleOf } from "../../edit/style";
import type { Context } from "../../plan/plan";
import { Refusal, refuse } from "../../plan/refusal";
import { insert, remove, type TextEdit } from "../../plan/text-edit";
import { groupBy } from "../../syntax/collections";
import { isInType, isWriteTarget, lacksAnnotation, lastNameOf } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo, variableOfFunction } from "../../syntax/references";
import { fileOf, placeOf } from "../../syntax/source-file";
import { childOf } from "../../syntax/tree";
import { isInList } from "../building-cost";
import { whyUsersNeedFunction } from "../function-users";
import { hooksReachedFrom } from "../hooks-reached";
import type { Candidate, Chosen, Decided, Rewrite, Search, Skipped, Writing } from "../rewrite";
import { type Site, wholeOf } from "../sites";
import { proposeStableProps } from "./stable-props";

interface Memoized extends Decided {
  /** The function, or the `forwardRef` call around it. */
  wrapped: NodePath;
  /** Undefined for `export default (props) => …`. */
  variable: Binding | undefined;
}

export const reactMemo: Rewrite<Memoized> = { name: "react-memo", propose, decide, write };

function propose({ rows, sites, recorded: { profile, located }, rehearse }: Search): Candidate[] {
  const codeOf = (row: number): NodePath | undefined => {
    const { component = -1, isMemoized } = profile.rows[row] ?? {};
    return isMemoized ? undefined : located[component]?.code;
  };
  const allRows = groupBy(profile.rows.keys(), codeOf);
  const callers = groupBy(sites, ({ row }) => codeOf(row));
  return [...new Set(rows.map(codeOf))].flatMap((code) => {
    const context = code && rehearse(code);
    return context ? proposeReactMemo(code, allRows.get(code) ?? [], callers.get(code) ?? [], context) : [];
  });
}

/** `React.memo` alone, and together with stable props at the callers that need them. */
function proposeReactMemo(code: NodePath, rows: number[], callers: Site[], context: Context): Candidate[] {
  const edits: Candidate["edits"] = [{ rewrite: reactMemo, code }];
  const skips = rows.map((row): Skipped => ({ row, share: 1, chance: 1, stable: [] }));
  const isMade = code.isFunction() && asComponent(code)?.wrappers.includes("memo");
  const alone = { edits, skips, isMade, needsStableProps: true };
  const memoized = isMade ? undefined : decide(code, context);
  if (memoized instanceof Refusal) {
    const ofLists = callers.filter(({ element }) => isInList(element)).map(wholeOf);
    return [{ ...alone, skips: [...skips, ...ofLists], refusal: memoized }];
  }
  const helpers = callers.map(proposeStableProps).filter(({ refusal }) => !refusal);
  if (isMade) return [alone, ...helpers];
  const together: Candidate = {
    edits: [...edits, ...helpers.flatMap((one) => one.edits)],
    skips: [...alone.skips, ...helpers.flatMap((one) => one.skips)],
    isCombined: true,
  };
  return helpers.length > 0 ? [alone, together] : [alone];
}

const cannot = (why: string): Refusal => refuse("cannot-memoize", why);

function decide(code: NodePath, context: Context): Memoized | Refusal {
  const { file, project } = context;
  const component = code.isFunction() ? asComponent(code) : undefined;
  if (!component) return cannot("It is no function component.");
  if (isIgnored(file, code)) return refuse("ignored");
  const wrapped = component.wrappers.join() === "forwardRef" ? (code.parentPath as NodePath) : code;
  const variable = code.isFunctionDeclaration() ? variableOfFunction(code) : variableHolding(wrapped);
  const memoized = { code, component, wrapped, variable, callsAt: [] };
  const misfit = refuseIfNotReact(component, context) ?? refuseIfOddlyDeclared(memoized, context);
  if (misfit) return misfit;
  // The remedy of the refusals below is to memoize it by hand, so the proof comes first.
  const { obstacles, trusted } = verdictOnCode(code, project, "all");
  const blocked = refusalFor(obstacles, file);
  if (blocked) return blocked;
  const why = whyUsersNeedFunction(code, wrapped, variable, context);
  if (why) return cannot(why);
  const event = hooksReachedFrom(code, project).find((hook) => reactCallName(hook) === "useEffectEvent");
  if (event) {
    return cannot(
      `Inside \`memo\`, React 19.2 would keep the first function of the effect event ${placeOf(event, file)}.`,
    );
  }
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
    ? refuse("unspellable-type", "Inside `memo`, the component would not keep its type.")
    : { ...memoized, trusted };
}

const isGeneric = ({ node }: NodePath): boolean => "typeParameters" in node && !!node.typeParameters;

const staticsOf = (variable: Binding | undefined): (string | undefined)[] =>
  referencesTo(variable)
    .filter(({ key, parentPath }) => key === "object" && isWriteTarget(parentPath as NodePath))
    .map(({ parent }) => lastNameOf(parent));

function refuseIfOddlyDeclared(memoized: Memoized, context: Context): Refusal | undefined {
  const { component, wrapped, variable } = memoized;
  const { path } = component;
  // React's server build exports `memo` too.
  const isWide = context.project.widerGrants;
  if (mayRunOnServer(context) && (!isWide || path.node.async)) return cannot("It may be a Server Component.");
  const isDefault = wrapped.parent.type === "ExportDefaultDeclaration";
  const isTopLevel = variable ? variable.constant && variable.scope.path.isProgram() : isDefault;
  if (!isTopLevel) return cannot("It is not a constant of its module, or has a wrapper already.");
  if (path.isFunctionDeclaration() && signaturesOf(path).length > 0) return cannot("It has overloads.");
  const [props] = path.node.params;
  const isPlainArrow = isWide && path === wrapped && !variable?.identifier.typeAnnotation;
  const canCopySignature =
    context.file.isTypeScript &&
    (path.isFunctionDeclaration() || isPlainArrow) &&
    props &&
    !lacksAnnotation(props);
  if (isGeneric(path) && !canCopySignature) return cannot("Inside `memo` it would lose its type parameters.");
  if (path === wrapped && path.node.params.length > 1) return cannot("It takes more than its props.");
  return isGeneric(path) && path.isFunctionDeclaration() && refersToItself(memoized)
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

function write(decisions: Chosen<Memoized>[], { file, plan, editor, closing }: Writing): void {
  for (const memoized of decisions) {
    const { wrapped, component, saving } = memoized;
    const edits = editsOf(memoized, editor.imports);
    const [before, after] = [excerptOf(file, wrapped), excerptOf(file, wrapped, edits.slice(0, 2))];
    plan.change(wrapped, { component: component.name, key: null, before, after, ...saving });
    closing.push(...edits);
  }
}

/** The first two edits open and close the call. */
function editsOf(memoized: Memoized, imports: ImportEditor): TextEdit[] {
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
  const signature = isGeneric(path) ? signatureText(path, imports) : "";
  if (!path.isFunctionDeclaration()) {
    // Inside a call, a function no longer takes its variable's name.
    const losesName = path === wrapped && !id;
    const type =
      signature && (losesName ? ` as (${signature}) & { displayName?: string }` : ` as ${signature}`);
    return [
      insert(startOf(wrapped), `${memo}(`),
      insert(endOf(wrapped), `)${type}`),
      ...(losesName ? naming : []),
    ];
  }

  const isDefault = statement.isExportDefaultDeclaration();
  const needsVariable = !isDefault || referencesTo(variable).length > 0;
  return [
    insert(startOf(path), `${needsVariable ? `const ${name} = ` : ""}${memo}(`),
    insert(endOf(path), `)${signature && ` as ${signature}`}${semicolon}`),
    // With its own name, the function would go on rendering itself, and not what `memo` gives.
    ...(id && refersToItself(memoized) ? [remove(id), ...naming] : []),
    ...(isDefault && needsVariable
      ? [remove({ start: startOf(statement), end: startOf(path) }), below(`\nexport default ${name}`)]
      : []),
  ];
}

/** `memo` drops type parameters, so the result is cast to `<T>(props: Props<T>) => ReactNode`. */
function signatureText(declaration: NodePath<t.Function>, imports: ImportEditor): string {
  const { typeParameters, params, returnType } = declaration.node;
  const textOf = (node: t.Node | null | undefined): string =>
    node ? snippetOf(fileOf(declaration), node) : "";
  const result = textOf(returnType).replace(/^:\s*/, "") || imports.fromReact("ReactNode", declaration, true);
  return `${textOf(typeParameters)}(props${textOf((params[0] as t.Identifier).typeAnnotation)}) => ${result}`;
}
