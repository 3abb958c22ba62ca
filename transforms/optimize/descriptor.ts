import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isList } from "../analysis/control-flow/repetition";
import { asComponent, type Component, componentAround } from "../analysis/react/components";
import { type ComponentMemo, MemoEditor } from "../edit/memo-editor";
import { camelCase, type NamePool } from "../edit/names";
import { excerptOf, finalText } from "../edit/snippet";
import type { ChosenPlace } from "../plan/chosen-place";
import type { Context } from "../plan/plan";
import { quote, Refusal } from "../plan/refusal";
import type { Change } from "../plan/result";
import type { TextEdit } from "../plan/text-edit";
import type { Transform } from "../plan/transform";
import { unique } from "../syntax/collections";
import { isDomElement } from "../syntax/nodes";
import { byPosition, startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { childOf, findPaths } from "../syntax/tree";
import { completeElement, completing } from "../wrap-props/complete";
import type { Wrap } from "../wrap-props/decide";
import { keyForElement } from "../wrap-props/keys";
import type { Wraps } from "../wrap-props/wraps";
import { placeOfWrap, writeWraps } from "../wrap-props/write-wrap";
import { decideElementCall, type ElementCall, writeElementCall } from "./element-call";
import { COMPONENT_TYPES } from "./locate";
import { decideReactMemo, type Memoized, reactMemoEdits } from "./react-memo";

/** Makes the changes that choose-places.ts has picked for the whole run. */
export const optimize: Transform = {
  name: "optimize",
  summary: "Make the few changes that remove most of the wasted renders",
  ownFlags: ["profile", "top"],
  examples: [
    ["src --profile .inline-memo-profile --dry", "List the changes, and the renders that each should save"],
    ["src", "Only stabilise context values and the props of memoized children"],
  ],
  addsCalls: true,
  mayHaveWork: (_text, { places = [] }, { path }) => places.some((place) => place.path === path),
  plan,
};

type Site = ChosenPlace & { code: NodePath };

function plan(context: Context): void {
  const { file, options, plan } = context;
  const sites = (options.places ?? [])
    .filter(({ path }) => path === file.path)
    .flatMap((place) => codeAt(place, context).map((code) => ({ ...place, code })))
    .filter(({ code }) => plan.takes(code))
    .sort((a, b) => byPosition(a.code, b.code));
  const editor = new MemoEditor(context);
  const run = completing(context, editor.existing);
  const wraps: Wraps = new Map();
  const savedByWrap = new Map<Wrap, Partial<Site>>();
  const calls: (ElementCall & Site)[] = [];
  const closing: TextEdit[] = [];

  const attempt = (site: Site): Refusal | undefined => {
    if (site.form === "props") {
      const added = completeElement(childOf(site.code, "openingElement") as Element, wraps, run);
      if (added instanceof Refusal) return added;
      added.forEach((wrap, index) => savedByWrap.set(wrap, index === 0 ? site : { changeId: site.changeId }));
    } else if (site.form === "element") {
      const call = decideElementCall(site.code as NodePath<t.JSXElement>, context);
      if (call instanceof Refusal) return call;
      calls.push({ ...call, ...site });
    } else {
      const memoized = decideReactMemo(site.code, context);
      if (memoized instanceof Refusal) return memoized;
      closing.push(...addReactMemo(memoized, site, editor, context));
    }
    return undefined;
  };
  for (const site of sites) {
    const { blocker, code, renders } = site;
    const refusal = blocker ?? attempt(site);
    const component = (code.isFunction() ? asComponent(code) : componentAround(code))?.name ?? null;
    if (refusal) plan.skip(code, component, withLoss(refusal, code, renders), renders);
  }

  const inOrder = [...wraps.values()].sort((a, b) => byPosition(a.value, b.value));
  for (const component of unique([...inOrder, ...calls].map((one) => one.component))) {
    const isOwn = (one: { component: Component }): boolean => one.component === component;
    const [ownWraps, ownCalls] = [inOrder.filter(isOwn), calls.filter(isOwn)];
    const memo = editor.memoFor(component, [
      ...ownWraps.map(placeOfWrap),
      ...ownCalls.map(({ code }) => code),
    ]);
    writeWraps(ownWraps, memo, editor, run, (wrap) => savingOf(savedByWrap.get(wrap) ?? {}));
    for (const call of ownCalls) addElementCall(call, memo, context);
  }
  editor.finish();
  plan.edit(...closing);
}

type Element = NodePath<t.JSXOpeningElement>;

function codeAt({ form, line, column }: ChosenPlace, { file }: Context): NodePath[] {
  return file.findAll(form === "memo" ? COMPONENT_TYPES : ["JSXElement"], (node) => {
    const position = file.positionOf(startOf(node));
    return position.line === line && position.column === column;
  });
}

function withLoss(
  { reason, message, remedy }: Refusal,
  code: NodePath,
  renders: number | undefined,
): Refusal {
  const tag = code.isJSXElement()
    ? ` at ${quote(`<${fileOf(code).textOf(code.node.openingElement.name)}>`)}`
    : "";
  const loss = renders === 1 ? `1 wasted render stays${tag}. ` : `${renders} wasted renders stay${tag}. `;
  return new Refusal(reason, (renders ? loss : "") + message, remedy);
}

const savingOf = ({ renders, changeId }: Partial<Site>): Pick<Change, "payoff" | "renders" | "changeId"> => ({
  payoff: "skips-renders",
  changeId,
  renders,
});

function addElementCall(call: ElementCall & Site, memo: ComponentMemo, context: Context): void {
  const { element, component } = call;
  const opening = element.get("openingElement");
  const key = isDomElement(opening.node)
    ? keyForParent(element, memo.keys)
    : keyForElement(opening, memo.keys);
  memo.use(key, element);
  context.plan.change(element, {
    component: component.name,
    key,
    before: excerptOf(context.file, element),
    after: finalText(writeElementCall(call, `${memo.name}.${key}`, context)),
    ...savingOf(call),
  });
}

/** `div` says nothing, so it is `rowList` or `buttonGroup`, after the components inside. */
function keyForParent(parent: NodePath, pool: NamePool): string {
  const inside = findPaths<t.JSXOpeningElement>(
    parent,
    (node) => node.type === "JSXOpeningElement" && !isDomElement(node),
  );
  const row = inside.find((one) => one.findParent(isList));
  const { name } = (row ?? (inside[0] as Element)).node;
  return pool.take(camelCase(fileOf(parent).textOf(name), row ? "list" : "group"));
}

function addReactMemo(
  memoized: Memoized,
  site: Site,
  editor: MemoEditor,
  { file, plan }: Context,
): TextEdit[] {
  const { wrapped, component } = memoized;
  const edits = reactMemoEdits(memoized, editor.imports);
  plan.change(wrapped, {
    component: component.name,
    key: null,
    before: excerptOf(file, wrapped),
    after: excerptOf(file, wrapped, edits.slice(0, 2)),
    ...savingOf(site),
  });
  return edits;
}
