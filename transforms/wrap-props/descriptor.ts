import { payoffOf } from "../analysis/children/payoff";
import { componentAround } from "../analysis/react/components";
import { elementOf } from "../analysis/react/elements";
import { MemoEditor } from "../edit/memo-editor";
import type { TransformOptions } from "../plan/options";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import type { Transform } from "../plan/transform";
import { groupBy } from "../syntax/collections";
import { byPosition, contains } from "../syntax/range";
import { outcomesOf, withoutCasts } from "../syntax/tree";
import { completeElements } from "./complete";
import { decide, type Wrapping } from "./decide";
import { findPropSites } from "./find-sites";
import { inlineCallsOf, isMemoizedAlready, isRemembered, refuseRemembered, type Wraps } from "./wraps";
import { placeOfWrap, writeWraps } from "./write-wrap";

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
    inlineCalls: inlineCallsOf(editor.existing),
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
    const nesting = holdsWrap
      ? refuse("nested-function", "It holds a value that is wrapped by itself.")
      : isRemembered(site.value, wraps, run) && refuseRemembered();
    const wrap = nesting || decide(site, run);
    if (wrap instanceof Refusal) plan.skip(site.value, componentAround(site.value)?.name ?? null, wrap);
    else wraps.set(literal, wrap);
  }

  const inOrder = [...wraps.values()].sort((a, b) => byPosition(a.value, b.value));
  for (const [component, group] of groupBy(inOrder, (wrap) => wrap.component)) {
    const memo = editor.memoFor(component, group.map(placeOfWrap));
    writeWraps(group, memo, editor, run, ({ attribute, prop }) =>
      payoffOf({ element: elementOf(attribute), prop }, wraps, run),
    );
  }
  editor.finish();
}

// `onClick={save(id)}` holds no literal. A string or comment may hide the closing brace, so it counts as one.
const MAY_HOLD_LITERAL = String.raw`\s*=\s*\{[^}]*?(?:[{["'\x60/]|=>|function)`;
const DEFAULT_PROP = new RegExp(String.raw`(?:\b(?:style|sx|on[A-Z][\w$]*)|Style)${MAY_HOLD_LITERAL}`);
const ANY_PROP = new RegExp(String.raw`[\w$]${MAY_HOLD_LITERAL}`);
const COMPONENT_TAG = new RegExp(String.raw`<(?:[^\sa-z/]|[\w$]+\.)|${ANY_PROP.source}`);

function mayHaveLiteralProps(text: string, { props, complete }: TransformOptions): boolean {
  return (
    (complete ? COMPONENT_TAG : props.length > 0 ? ANY_PROP : DEFAULT_PROP).test(text) && /<\/|\/>/.test(text)
  );
}
