import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { directiveGoverning, isIgnored } from "../analysis/comments";
import { repeatersAround } from "../analysis/control-flow/repetition";
import { inferDependencies, refuseIfAssignedLater, refuseIfUnstable } from "../analysis/deps/infer-deps";
import { reactCallName } from "../analysis/modules/imports";
import { type Component, componentAround } from "../analysis/react/components";
import { benefitsFromStableProp, elementOf } from "../analysis/react/elements";
import { refuseHookIn } from "../analysis/react/hook-obstacles";
import { isRuntimeStale } from "../analysis/react/stale-runtime";
import type { SpellType } from "../edit/context-type";
import { MemoEditor } from "../edit/memo-editor";
import { NamePool } from "../edit/names";
import { makeOptional } from "../edit/optional-chain";
import { NO_COMMENTS, printCall, roomAt } from "../edit/print-call";
import { excerptOf, finalText, isMultiLine, replaceWithSnippet, snippetOf } from "../edit/snippet";
import { styleOf } from "../edit/style";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import { insert, replace } from "../plan/text-edit";
import type { Transform } from "../plan/transform";
import { groupBy } from "../syntax/collections";
import { attributeHolding, isDomElement } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { mentions } from "../syntax/references";
import { defersCode, upTo } from "../syntax/tree";
import { findPropSites, isRenderProp, type PropSite } from "./find-sites";
import { assignKeys } from "./keys";
import { type Lift, liftOutOf } from "./lift";
import { mayHaveLiteralProps } from "./text-filter";
import { refuseIfTypesBreak, typeForLifted } from "./types";
import { refuseIfUntracked } from "./untracked";

interface Wrap extends PropSite {
  component: Component;
  deps: string[];
  /** Set when the value is declared above a list or render function instead of wrapped where it stands. */
  lifted?: Lift & { spell: SpellType | undefined };
}

export const wrapProps: Transform = {
  name: "wrap-props",
  summary: "Wrap inline style and handler props in memo.key(value, deps)",
  ownFlags: ["targets", "props", "complete"],
  examples: [
    ["src --targets memoized", "Wrap only where the child is memoized"],
    ["src --props value,options", "Wrap other props"],
  ],
  addsCalls: true,
  mayHaveWork: mayHaveLiteralProps,
  plan,
};

function plan(context: Context): void {
  const { file, plan } = context;
  const sites = findPropSites(context);
  if (sites.length === 0) return;
  const editor = new MemoEditor(context);
  const inlineCalls = new Set<t.Node>(
    editor.existing.flatMap(({ calls }) => calls.map(({ path }) => path.node)),
  );
  const wrappedValues = new Set<t.Node>();

  const wraps = sites.flatMap((site) => {
    const isWrapped = (path: NodePath): boolean =>
      wrappedValues.has(path.node) || (path.key === 0 && inlineCalls.has(path.parent));
    if (isMemoizedAlready(site.value, isWrapped)) return [];
    // Lifted out of a remembered value, it would be a variable that the deps of that value lack.
    const isInRemembered = [...upTo(site.value)].slice(1).some(isWrapped);
    const wrap = isInRemembered ? refuse("nested-function") : decide(site, inlineCalls, context);
    if (wrap instanceof Refusal) plan.skip(site.value, componentAround(site.value)?.name ?? null, wrap);
    else wrappedValues.add(site.value.node);
    return wrap instanceof Refusal ? [] : [wrap];
  });

  for (const [component, group] of groupBy(wraps, (wrap) => wrap.component)) {
    const memo = editor.memoFor(
      component,
      group.map(({ lifted, value }) => lifted?.anchor ?? value),
    );
    const keys = assignKeys(group, memo.keys, file);
    const variables = new NamePool(
      (name) => mentions(component.path, name) || component.path.scope.hasBinding(name),
    );
    for (const wrap of group) {
      const key = keys.get(wrap) as string;
      const callee = `${memo.name}.${key}`;
      const after = wrap.lifted
        ? lift(wrap, wrap.lifted, callee, variables.take(key), editor, context)
        : wrapInPlace(wrap, callee, context);
      memo.use(key, wrap.lifted?.anchor ?? wrap.value);
      plan.change(wrap.value, {
        component: component.name,
        key,
        before: excerptOf(file, wrap.value),
        after: finalText(after),
      });
    }
  }
  editor.finish();
}

/** Part of a value that is remembered as a whole. Code in a remembered function still runs at each call. */
function isMemoizedAlready(value: NodePath, isWrapped: (path: NodePath) => boolean): boolean {
  const holder = [...upTo(value)].slice(1).find((step) => defersCode(step.node) || isWrapped(step));
  if (!holder || !defersCode(holder.node)) return holder !== undefined;
  return holder.key === 0 && reactCallName(holder.parentPath as NodePath) === "useMemo";
}

function decide(site: PropSite, inlineCalls: ReadonlySet<t.Node>, context: Context): Wrap | Refusal {
  const { file, options } = context;
  const { attribute, value } = site;
  const component = componentAround(value);

  if (isIgnored(file, value)) return refuse("ignored");
  if (!component) return refuse("not-a-component");
  if (options.targets !== "all" && isDomElement(elementOf(attribute).node)) return refuse("dom-element");
  if (options.targets === "memoized" && !benefitsFromStableProp(attribute, context)) {
    return refuse("not-memoized");
  }
  const hookObstacle = refuseHookIn(component, file);
  if (hookObstacle) return hookObstacle;
  if (isRenderProp(site)) return refuse("render-prop");

  const repeaters = repeatersAround(value, component);
  const lifted = repeaters.length > 0 ? liftOutOf(repeaters, value, component, context) : undefined;
  if (lifted instanceof Refusal) return lifted;
  const place = lifted?.anchor ?? value;

  const dependencies = inferDependencies(value, place, component, context, lifted?.optional);
  const deps = dependencies.map(({ text }) => text);
  const obstacle =
    refuseIfAssignedLater(value, place, component) ??
    refuseIfUnstable(dependencies, component) ??
    refuseIfUntracked(site, dependencies, component, lifted ? new Set() : inlineCalls, context);
  if (obstacle) return obstacle;
  if (deps.length > 0 && isRuntimeStale(context)) return refuse("stale-runtime");
  if (!lifted) return refuseIfTypesBreak(site, context) ?? { ...site, component, deps };

  if (directiveGoverning(file, startOf(value))) return refuse("directive-comment");
  const type = typeForLifted(value, place, component, context);
  return type instanceof Refusal ? type : { ...site, component, deps, lifted: { ...lifted, ...type } };
}

function wrapInPlace({ attribute, value, deps }: Wrap, callee: string, { file, plan }: Context): string {
  const code = snippetOf(file, value);
  const hasOwnLine =
    attributeHolding(value) !== undefined &&
    file.startsLine(startOf(attribute)) &&
    file.endsLine(endOf(attribute));
  const mayBreak =
    hasOwnLine && !isMultiLine(snippetOf(file, attribute)) && !directiveGoverning(file, startOf(value));
  const call = printCall(
    file,
    callee,
    code,
    `[${deps.join(", ")}]`,
    NO_COMMENTS,
    mayBreak ? roomAt(file, value) : Infinity,
  );
  if (mayBreak) plan.edit(replaceWithSnippet(file, value, call));
  else plan.edit(insert(startOf(value), `${callee}(`), insert(endOf(value), `, [${deps.join(", ")}])`));
  return call;
}

function lift(
  { value, deps }: Wrap,
  { anchor, optional, spell }: NonNullable<Wrap["lifted"]>,
  callee: string,
  variable: string,
  editor: MemoEditor,
  { file, plan }: Context,
): string {
  const head = `const ${variable} = ${callee}${spell ? `<${spell(editor.imports)}>` : ""}`;
  const room = styleOf(file).width - file.indentAt(startOf(anchor)).length - 1;
  const safeValue = snippetOf(
    file,
    value,
    optional.map((member) => makeOptional(file, member)),
  );
  const code = printCall(file, head, safeValue, `[${deps.join(", ")}]`, NO_COMMENTS, room);
  editor.bodies.addAbove(anchor, { code });
  plan.edit(replace(value, variable));
  return code;
}
