import { payoffOf } from "../analysis/children/payoff";
import { type Component, componentAround } from "../analysis/react/components";
import { elementOf } from "../analysis/react/elements";
import { MemoEditor } from "../edit/memo-editor";
import { NamePool } from "../edit/names";
import { excerptOf, finalText } from "../edit/snippet";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import type { Transform } from "../plan/transform";
import { groupBy } from "../syntax/collections";
import { byPosition, contains } from "../syntax/range";
import { mentions } from "../syntax/references";
import { outcomesOf, withoutCasts } from "../syntax/tree";
import { completeElements } from "./complete";
import { decide, type Wrap, type Wrapping } from "./decide";
import { findPropSites } from "./find-sites";
import { assignKeys } from "./keys";
import { mayHaveLiteralProps } from "./text-filter";
import { isMemoizedAlready, isRemembered, type Wraps } from "./wraps";
import { wrapDeclaration, wrapInPlace, writeLifted } from "./write-wrap";

export const wrapProps: Transform = {
  name: "wrap-props",
  summary: "Wrap inline style and handler props in memo.key(value, deps)",
  ownFlags: ["targets", "props", "complete"],
  examples: [
    ["src --targets memoized", "Wrap only where the child is memoized"],
    ["src --targets memoized --complete", "Also stabilise whatever else blocks a memoized child"],
    ["src --props value,options", "Wrap other props"],
  ],
  addsCalls: true,
  mayHaveWork: mayHaveLiteralProps,
  plan,
};

function plan(context: Context): void {
  const { options, plan } = context;
  const sites = findPropSites(context).filter(({ value }) => plan.takes(value));
  if (sites.length === 0 && !options.complete) return;
  const editor = new MemoEditor(context);
  const candidates = new Set(sites.map(({ value }) => withoutCasts(value).node));
  const wraps: Wraps = new Map();
  const run: Wrapping = {
    ...context,
    entersPackages: options.targets === "memoized" || options.complete,
    inlineCalls: new Set(editor.existing.flatMap(({ calls }) => calls.map(({ path }) => path.node))),
    isCompleting: false,
    mayBeWrapped: (value) =>
      options.complete ? !value.isJSX() : outcomesOf(value).some(({ node }) => candidates.has(node)),
    becomesStable: (variable) => [...wraps.values()].some((wrap) => wrap.variable === variable),
  };

  if (options.complete) completeElements(wraps, run);
  for (const site of sites) {
    const literal = withoutCasts(site.value).node;
    if (wraps.has(literal) || isMemoizedAlready(site.value, wraps, run)) continue;
    const holdsWrap = options.complete && [...wraps.values()].some(({ value }) => contains(literal, value));
    const wrap =
      holdsWrap || isRemembered(site.value, wraps, run) ? refuse("nested-function") : decide(site, run);
    if (wrap instanceof Refusal) plan.skip(site.value, componentAround(site.value)?.name ?? null, wrap);
    else wraps.set(literal, wrap);
  }

  const inOrder = [...wraps.values()].sort((a, b) => byPosition(a.value, b.value));
  for (const [component, group] of groupBy(inOrder, (wrap) => wrap.component)) {
    write(component, group, wraps, editor, run);
  }
  editor.finish();
}

function write(component: Component, wraps: Wrap[], planned: Wraps, editor: MemoEditor, run: Wrapping): void {
  const { file, plan } = run;
  const memo = editor.memoFor(
    component,
    wraps.map(({ lifted, value }) => lifted?.anchor ?? value),
  );
  const keys = assignKeys(wraps, memo.keys, file);
  const variables = new NamePool(
    (name) => mentions(component.path, name) || component.path.scope.hasBinding(name),
  );
  for (const wrap of wraps) {
    const { attribute, prop, value, lifted } = wrap;
    const key = keys.get(wrap) as string;
    const callee = `${memo.name}.${key}`;
    const after = lifted
      ? writeLifted(wrap, lifted, callee, variables.take(key), editor, run)
      : value.isFunctionDeclaration()
        ? wrapDeclaration(wrap, callee, run)
        : wrapInPlace(wrap, callee, run);
    memo.use(key, lifted?.anchor ?? value);
    plan.change(value, {
      component: component.name,
      key,
      before: excerptOf(file, value),
      after: finalText(after),
      ...payoffOf({ element: elementOf(attribute), prop }, planned, run),
    });
  }
}
