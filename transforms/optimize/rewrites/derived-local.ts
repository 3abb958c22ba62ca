// `const open = tasks.filter(isOpen)` becomes `const open = memo.open.lazy(() => tasks.filter(isOpen), [tasks])`.
import type { Binding, NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { isList } from "../../analysis/control-flow/repetition";
import { asAccess } from "../../analysis/deps/reads";
import { isLocalTo } from "../../analysis/deps/variables";
import { componentAround } from "../../analysis/react/components";
import { findMemoObjects, variableHolding } from "../../analysis/react/inline-memo";
import { effectsOf } from "../../analysis/values/effects";
import { signatureOf } from "../../analysis/values/signatures";
import { functionBehind } from "../../analysis/values/sources";
import { asFactory, printLazyCall, roomAt } from "../../edit/print-call";
import { excerptOf, finalText, replaceWithSnippet, snippetOf } from "../../edit/snippet";
import type { Project } from "../../plan/project";
import { Refusal, refuse } from "../../plan/refusal";
import {
  type Call,
  calleeOf,
  isCall,
  isHookCall,
  isIteratorCall,
  looksLikeInlineCall,
} from "../../syntax/nodes";
import { childOf, containsAny, defersCode, findPaths, withCasts } from "../../syntax/tree";
import { completing } from "../../wrap-props/complete";
import { proveUnnoticed } from "../../wrap-props/declared-values";
import { timeBesidesElements } from "../building-cost";
import { type CallPlace, placeCall } from "../call-place";
import { chanceUnobserved } from "../deps/hit-rate";
import { printDeps, proveDeps, type ProvenDeps } from "../deps/prove-deps";
import { readDeps } from "../deps/read-deps";
import { mayLoseNarrowing, refuseFactory } from "../factory";
import {
  after,
  type Candidate,
  type Chosen,
  type Decided,
  type Deciding,
  type Edit,
  type Rewrite,
  type Search,
  type Writing,
} from "../rewrite";
import { indexesOfComponent } from "../waste";

interface DerivedLocal extends Decided, CallPlace, Pick<ProvenDeps, "parts" | "dependencies"> {
  variable: Binding;
}

export const derivedLocal: Rewrite<DerivedLocal> = { name: "derived-local", propose, decide, write };

/** For the components that a local makes slow. One that keeps a child from skipping is part of that child's change. */
function propose({ slow, recorded, rehearse }: Search): Candidate[] {
  return slow.flatMap((component) => {
    const code = recorded.located[component]?.code;
    const context = code && rehearse(code);
    if (!code?.isFunction() || !context) return [];
    const isOwn = (node: t.Node): boolean => node === code.node || !defersCode(node);
    const working = findPaths(code, (_node, _parent, key) => key === "init", isOwn).filter((value) =>
      goesThroughList(value, context.project),
    );
    const share = working.length > 0 ? timeBesidesElements(component, recorded) / working.length : 0;
    return working.flatMap((value): Candidate[] => {
      const [edit, ...others] = (share > 0 && deriving(value, context)) || [];
      if (!edit) return [];
      const spared = [edit, ...others].filter((one) => working.includes(one.code)).length * share;

      const inputs = [edit, ...others].flatMap((one) =>
        inputsOf(one.code, after([edit, ...others], context)),
      );
      const chance = chanceUnobserved(inputs, component, recorded, context);
      const spares = indexesOfComponent(component, recorded.profile).map((row) => ({
        row,
        share: spared * chance,
      }));
      return [{ edits: [edit, ...others], skips: [], spares }];
    });
  });
}

function inputsOf(value: NodePath, context: Deciding): ProvenDeps["dependencies"] {
  const component = componentAround(value);
  return component ? readDeps(value, component, context).dependencies : [];
}

/** Whether it runs a callback for each item of a list, or a function of the project's that does. */
function goesThroughList(value: NodePath, project: Project): boolean {
  const loops = (node: t.Node): boolean => t.isLoop(node) || isIteratorCall(node);
  return (
    !containsAny(value.node, (node) => isHookCall(node) || looksLikeInlineCall(node) || t.isJSX(node)) &&
    effectsOf(value).some(({ at }) => {
      if (!isCall(at.node)) return false;
      const own = functionBehind(calleeOf(at as NodePath<Call>), project);
      return own
        ? containsAny(own.node, loops)
        : !!signatureOf(at)?.callback || at.node.arguments.some((one) => t.isFunction(one));
    })
  );
}

/** The value of the constant that a read names, if the component declares that outside any list. */
export function valueOfLocal(read: NodePath): NodePath | undefined {
  const { binding, properties = [] } = asAccess(read) ?? {};
  const component = componentAround(read);
  const isLocal = binding && component && properties.length === 0 && isLocalTo(binding, component);
  const value = isLocal && binding.path.isVariableDeclarator() ? childOf(binding.path, "init") : undefined;
  return value?.node && variableHolding(value) && !value.findParent(isList) ? value : undefined;
}

/** The edit for a local, and then those for the locals that it is derived from. */
export function deriving(value: NodePath, context: Deciding): Edit[] | undefined {
  const component = componentAround(value);
  if (!component || context.steady.has(value.node)) return undefined;
  const { parts, misfits } = readDeps(value, component, context);
  const earlier = [
    ...misfits.flatMap(({ code }) => valueOfLocal(code) ?? []),
    ...parts
      .slice(1)
      .map(withCasts)
      .filter((part) => goesThroughList(part, context.project)),
  ].filter((one) => (one.node.end ?? 0) <= (value.node.start ?? 0));
  const edits: Edit[] = [];
  for (const one of earlier) edits.push(...(deriving(one, after(edits, context)) ?? []));
  const decided = decide(value, after(edits, context));
  return decided instanceof Refusal
    ? undefined
    : [{ rewrite: derivedLocal, code: value, encloses: decided.parts, steadies: value.node }, ...edits];
}

function decide(code: NodePath, context: Deciding): DerivedLocal | Refusal {
  const variable = variableHolding(code);
  const isData = !code.isFunction() && !containsAny(code.node, t.isJSX);
  if (!variable || !isData || !context.project.widerGrants) return refuse("unsupported-call");
  const place = placeCall(code, context);
  if (place instanceof Refusal) return place;
  const proven = proveDeps(code, place.component, context);
  if (proven instanceof Refusal) return proven;
  const unnoticed =
    refuseFactory(proven.parts, context) ??
    proveUnnoticed(variable, completing(context, findMemoObjects(context)));
  if (unnoticed instanceof Refusal) return unnoticed;
  const trusted = [...proven.trusted, ...unnoticed];
  const isUnlikely = mayLoseNarrowing(code, place.component);
  return context.file.isTypeScript && !context.types.pick(code, [true], !isUnlikely)
    ? refuse("unspellable-type", "Inside a function, the value would lose what its guards say of its types.")
    : { ...place, ...proven, trusted, code, variable, callsAt: [code], steadies: code.node };
}

function write(locals: Chosen<DerivedLocal>[], writing: Writing): void {
  const { file, plan, component } = writing;
  const memo = writing.memo();
  for (const { code, variable, dependencies, id, saving } of locals) {
    const key = memo.keys.take(variable.identifier.name);
    const factory = asFactory(file, snippetOf(file, code), code.type);
    const deps = printDeps(dependencies, code, writing);
    const call = printLazyCall(file, `${memo.name}.${key}`, { factory, deps, id }, roomAt(file, code));
    plan.edit(replaceWithSnippet(file, code, call));
    memo.use(key, code);
    const before = excerptOf(file, code);
    plan.change(code, { component: component.name, key, before, after: finalText(call), ...saving });
  }
}
