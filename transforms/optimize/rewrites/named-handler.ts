// A handler moves into a constant above its element, as no inline call may run in a factory and the deps must name it:
// `const buttonClick = memo.buttonClick.handler(() => remove(id))`, or `const handleAdd = memo.add.handler(add)`.
import type { NodePath } from "@babel/traverse";
import { isReturnStatement } from "@babel/types";
import { isUsedAbove } from "../../analysis/control-flow/repetition";
import { asAccess, nameThatChangesMeaning, usesCallContext } from "../../analysis/deps/reads";
import { isLocalTo } from "../../analysis/deps/variables";
import { type Component, componentAround, isPropsParameter } from "../../analysis/react/components";
import { firstStepOf, topLevelStepOf } from "../../edit/body-editor";
import type { SpellType } from "../../edit/context-type";
import { canNameVariable, capitalize, NamePool } from "../../edit/names";
import { printHandlerCall } from "../../edit/print-call";
import { excerptOf, finalText, snippetOf } from "../../edit/snippet";
import { styleOf } from "../../edit/style";
import { Refusal, refuse } from "../../plan/refusal";
import { replace } from "../../plan/text-edit";
import { groupBy } from "../../syntax/collections";
import { isFunctionLiteral, lastNameOf } from "../../syntax/nodes";
import { byPosition, endOf, startOf } from "../../syntax/range";
import { mentions } from "../../syntax/references";
import { containsOwn } from "../../syntax/tree";
import type { PropSite } from "../../wrap-props/find-sites";
import { assignKeys } from "../../wrap-props/keys";
import { typeForLifted } from "../../wrap-props/types";
import { type CallPlace, isFactory, placeCall } from "../call-place";
import { propHolding, proveHandler } from "../handlers";
import type { Chosen, Decided, Deciding, Rewrite, Writing } from "../rewrite";

interface NamedHandler extends Decided, CallPlace {
  /** The constant goes above this. */
  anchor: NodePath;
  spell?: SpellType;
}

export const namedHandler: Rewrite<NamedHandler> = { name: "named-handler", decide, write };

function decide(code: NodePath, context: Deciding): NamedHandler | Refusal {
  const component = componentAround(code);
  const isLiteral = isFunctionLiteral(code.node);
  const anchor = component && (isLiteral ? anchorOfLiteral(code) : anchorOfRead(code, component));
  if (!anchor || nameThatChangesMeaning(code, anchor) || usesCallContext(code)) {
    return refuse("unsupported-call", "The handler cannot move into a constant.");
  }
  const place = placeCall(code, context, anchor);
  if (place instanceof Refusal) return place;
  const trusted = proveHandler(code, [code], context);
  if (trusted instanceof Refusal) return trusted;
  const typing = isLiteral
    ? typeForLifted(code, anchor, place.component, context)
    : typeForRead(code, context);
  if (typing instanceof Refusal) return typing;
  return { ...place, ...typing, code, anchor, callsAt: [anchor], steadies: code.node, trusted };
}

/** The statement that holds it, or the expression that is an arrow's body. */
function anchorOfLiteral(literal: NodePath): NodePath | undefined {
  const startsLine = (step: NodePath): boolean =>
    step.parent.type === "BlockStatement" ||
    (step.key === "body" &&
      step.parent.type === "ArrowFunctionExpression" &&
      !isFactory(step.parentPath as NodePath));
  return (propHolding(literal) && literal.findParent(startsLine)) ?? undefined;
}

/** A hoisted helper may read it from below, so the constant comes before any `return`, and before the helper's use. */
function anchorOfRead(read: NodePath, component: Component): NodePath | undefined {
  const { binding, properties = [] } = asAccess(read) ?? {};
  if (!binding?.constant || !isLocalTo(binding, component)) return undefined;
  const isProp = properties.length === 1 && isPropsParameter(binding, component);
  if (binding.scope.path.node !== component.path.node || (properties.length > 0 && !isProp)) return undefined;
  const first = firstStepOf(component);
  const holder = topLevelStepOf(read, component);
  const declared = binding.kind === "hoisted" ? 0 : endOf(binding.path);
  const steps = (first.inList ? [first, ...first.getAllNextSiblings()] : [first]).filter(
    (step) => startOf(step) >= declared && startOf(step) <= startOf(holder),
  );
  const mayRunFirst = (step: NodePath): boolean =>
    step === holder || containsOwn(step.node, isReturnStatement);
  return steps.slice(0, steps.findIndex(mayRunFirst) + 1).findLast((step) => !isUsedAbove(holder, step));
}

/** Above its guards, the variable may be something else than a function. */
const typeForRead = (read: NodePath, { file, types }: Deciding): object | Refusal =>
  !file.isTypeScript || types.pick(read, [true], true)
    ? {}
    : refuse("unspellable-type", "The handler would lose its type.");

function write(handlers: Chosen<NamedHandler>[], writing: Writing): void {
  const { file, component } = writing;
  const { keys } = writing.memo();
  const variables = new NamePool(
    (name) =>
      !canNameVariable(name) || mentions(component.path, name) || component.path.scope.hasBinding(name),
  );
  const literals = handlers.filter(({ code }) => code.isFunction());
  const sites = literals.map(({ code }) => propHolding(code) as PropSite);
  const keyOfSite = assignKeys(sites, keys, file);
  literals.forEach((handler, index) => {
    const key = keyOfSite.get(sites[index] as PropSite) as string;
    declare([handler], key, variables.take(key), writing);
  });

  const reads = handlers.filter(({ code }) => !code.isFunction());
  for (const same of groupBy(reads, ({ code }) => file.textOf(code)).values()) {
    const name = lastNameOf((same[0] as NamedHandler).code.node) as string;
    const action = capitalize(name.replace(/^(?:on|handle)(?=[A-Z])/, ""));
    declare(
      same,
      keys.take(name),
      variables.take(`handle${action}`, `on${action}`, `stable${action}`),
      writing,
    );
  }
}

/** One constant serves all reads of a variable. */
function declare(handlers: Chosen<NamedHandler>[], key: string, variable: string, writing: Writing): void {
  const { file, plan, editor, component } = writing;
  const memo = writing.memo();
  const [{ code, anchor, id, spell }] = handlers.toSorted((a, b) =>
    byPosition(a.anchor, b.anchor),
  ) as NamedHandler[] as [NamedHandler];
  const head = `const ${variable} = ${memo.name}.${key}`;
  const room = styleOf(file).width - file.indentAt(startOf(anchor)).length - 1;
  const call = printHandlerCall(file, head, { handler: snippetOf(file, code), id }, room);
  const statement = spell
    ? call.replace(`${head}.handler`, (callee) => `${callee}<${spell(editor.imports)}>`)
    : call;
  editor.bodies.addAbove(anchor, { code: statement });
  memo.use(key, anchor);
  for (const { code: use, saving } of handlers) {
    plan.edit(replace(use, variable));
    writing.names.set(use.node, variable);
    const before = excerptOf(file, use);
    plan.change(use, { component: component.name, key, before, after: finalText(statement), ...saving });
  }
}
