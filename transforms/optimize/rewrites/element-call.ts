// `<Menu>…</Menu>` becomes `memo.menu.lazy(() => <Menu>…</Menu>, deps)`, and in a list each row gets such a call.
// The owner still renders, and React skips the element. One that costs nothing to build gets a plain call.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { componentAround } from "../../analysis/react/components";
import { firstWorkIn } from "../../analysis/values/effects";
import { asFactory, NO_COMMENTS, printCall, printLazyCall, roomAt } from "../../edit/print-call";
import { excerptOf, finalText, replaceWithSnippet, snippetOf } from "../../edit/snippet";
import { Refusal, refuse } from "../../plan/refusal";
import { groupBy } from "../../syntax/collections";
import { isDomElement } from "../../syntax/nodes";
import { inParentheses } from "../../syntax/parentheses";
import { contains, endOf, startOf } from "../../syntax/range";
import { findPaths } from "../../syntax/tree";
import { elementsBuiltBy, isInList, shareOfBuilding } from "../building-cost";
import { type CallPlace, isFactory, placeCall } from "../call-place";
import { chanceToHold, chanceUnobserved, missRate } from "../deps/hit-rate";
import { allOf, printDeps, proveDeps, type ProvenDeps } from "../deps/prove-deps";
import { type Dependency, readDeps } from "../deps/read-deps";
import { keyOfCallOn } from "../element-key";
import { callOn, refuseIfHolderFreezes, refuseIfMisplaced, refuseIfNewnessMatters } from "../element-rules";
import { newValuesAt, skipOf, skipsOfMade, sparedBy } from "../element-savings";
import { mayLoseNarrowing, refuseFactory } from "../factory";
import type { Recorded } from "../locate";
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
import { isProviderSite, rowOf, type Site, wholeOf } from "../sites";
import { steadyDeps } from "../steadying";
import { takeEditsInside } from "../take-edits";
import { eagerCall } from "./eager-call";

type Element = NodePath<t.JSXElement>;
type Sites = [Site, ...Site[]];

interface ElementCall extends Decided, CallPlace, Pick<ProvenDeps, "parts" | "dependencies"> {
  isLazy: boolean;
}

export const elementCall: Rewrite<ElementCall> = { name: "element-call", propose, decide, write };

function propose(search: Search): Candidate[] {
  const { sites, recorded } = search;
  const own = sites.filter((site) => {
    const { component, isMemoized } = rowOf(site);
    const isLeftToMemo = !isMemoized && isInList(site.element) && recorded.located[component];
    return !isProviderSite(site) && (site.context.project.widerGrants || !isLeftToMemo);
  });
  // A component that a function makes is recorded once for each name that it gets.
  const ofElements = [...groupBy(own, ({ element }) => element).entries()].map(([element, same]) =>
    proposeElementCall(element, same as Sites),
  );
  const observed = [...ofElements, ...proposeForParents(sites)];
  const known = new Set(observed.map(({ edits: [{ code }] }) => code));
  return [...observed, ...search.slow.flatMap((component) => proposeForBuilding(component, known, search))];
}

/** One call on a DOM element skips several components, or a whole list. */
function proposeForParents(sites: Site[]): Candidate[] {
  const held = sites.flatMap((site) => {
    const { sameParents = [], wasted } = rowOf(site);
    return domParentsOf(site.element).flatMap((parent, level) => {
      const share = (site.share * (sameParents[level] ?? 0)) / wasted;
      const canHaveCall = site.context.project.widerGrants || !isInList(parent);
      return share > 0 && canHaveCall ? { ...site, share, parent } : [];
    });
  });
  const sizeOf = ({ edits: [{ code }] }: Candidate): number => endOf(code) - startOf(code);
  return [...groupBy(held, ({ parent }) => parent)]
    .flatMap(([parent, inside]) => {
      const holdsList = !isInList(parent) && inside.some(({ element }) => isInList(element));
      const candidate =
        (holdsList || inside.length > 1) && proposeElementCall(parent, inside as Site[] as Sites);
      // Outside a list, each component has a more exact reason of its own.
      return candidate && (holdsList || !candidate.refusal) ? candidate : [];
    })
    .sort((a, b) => sizeOf(a) - sizeOf(b));
}

/** As far as the next component, innermost first. */
function domParentsOf(element: Element): Element[] {
  const parent = element.findParent((step) => step.isJSXElement()) as Element | null;
  return parent && isDomElement(parent.node.openingElement) ? [parent, ...domParentsOf(parent)] : [];
}

/** An element is looked at if it makes up this much of what a slow component builds. */
const LARGE = 0.1;
const MOST_LARGE = 10;

/** A large element is worth a factory also if no component in it is seen to waste a render, as in a table of text. */
function proposeForBuilding(owner: number, known: Set<NodePath>, search: Search): Candidate[] {
  const { recorded, sites } = search;
  const code = recorded.located[owner]?.code;
  const before = code && search.rehearse(code);
  if (!before) return [];
  const large = findPaths<t.JSXElement>(code, ({ type }) => type === "JSXElement")
    .filter((one) => !known.has(one) && elementsBuiltBy(one) >= WORTH_A_FACTORY)
    .filter((one) => shareOfBuilding([one], code) >= LARGE)
    .sort((a, b) => elementsBuiltBy(b) - elementsBuiltBy(a))
    .slice(0, MOST_LARGE);
  return large.flatMap((element): Candidate | [] => {
    const { edits, context } = withHelpers(element, owner, [], recorded, before);
    const component = componentAround(element);
    const reading = component && readDeps(element, component, context);
    const hits =
      reading?.misfits.length === 0 ? chanceUnobserved(reading.dependencies, owner, recorded, context) : 0;
    if (callOn(element)) {
      const made = component && reading && sparedBy({ ...reading, component }, hits, owner, recorded);
      return {
        edits: [{ rewrite: elementCall, code: element, encloses: [element] }],
        skips: [],
        spares: made,
        isMade: true,
      };
    }
    const call = hits > 0 ? decide(element, context) : undefined;
    if (!call || call instanceof Refusal || !call.isLazy) return [];
    const skips = sites
      .filter((site) => site.context.file === context.file && contains(element, site.element))
      .map((site) => ({ ...skipOf(site, call.dependencies, context), chance: hits }));
    return {
      edits: editsFor(call, edits),
      skips,
      spares: sparedBy(call, hits, owner, recorded),
      isCombined: true,
    };
  });
}

/** A dependency that is new in this part of its owner's renders is worth a stable handler. */
const RESTLESS = 0.02;

/** The element is one of the sites, or holds them. */
function proposeElementCall(element: Element, sites: Sites): Candidate {
  const [{ context: before, recorded }] = sites;
  const { owner, renders, wasted } = rowOf(sites[0]);
  const edit: Edit = { rewrite: elementCall, code: element, encloses: [element] };
  if (callOn(element)) return { edits: [edit], skips: skipsOfMade(element, sites), isMade: true };

  const { edits, context } = withHelpers(element, owner, sites.flatMap(newValuesAt), recorded, before);
  const call = decide(element, context);
  if (call instanceof Refusal) return { edits: [edit], skips: sites.map(wholeOf), refusal: call };
  const skips = sites.map((site) => skipOf(site, call.dependencies, context));
  const hits =
    (chanceToHold(call.dependencies, sites[0].row, recorded, context) * wasted) / Math.max(1, renders);
  return {
    edits: editsFor(call, edits),
    skips,
    spares: call.isLazy ? sparedBy(call, hits, owner, recorded) : [],
  };
}

/** The handlers and locals to make steady first, and the context in which they are. */
function withHelpers(
  element: Element,
  owner: number | null,
  newValues: NodePath[],
  recorded: Recorded,
  before: Deciding,
): { edits: Edit[]; context: Deciding } {
  const place = placeCall(element, before);
  const isRestless = (dependency: Dependency, now: Deciding): boolean =>
    newValues.includes(dependency.code) || missRate([dependency], owner, recorded, now) >= RESTLESS;
  const mayGetHelp = before.project.widerGrants && !(place instanceof Refusal);
  const edits = mayGetHelp ? steadyDeps(element, place.component, isRestless, before) : [];
  return { edits, context: after(edits, before) };
}

function editsFor({ code, parts }: ElementCall, helpers: Edit[]): Candidate["edits"] {
  const outer = code.findParent(isFactory)?.parentPath;
  return [
    { rewrite: elementCall, code, encloses: parts },
    ...helpers,
    ...(outer ? [{ rewrite: eagerCall, code: outer }] : []),
  ];
}

/** Fewer elements cost less to build than a factory costs the reader. */
const WORTH_A_FACTORY = 4;

function decide(code: NodePath, context: Deciding): ElementCall | Refusal {
  const place = placeCall(code, context);
  if (place instanceof Refusal) return place;
  const outer = code.findParent(isFactory)?.parentPath;
  const eager = outer && context.project.widerGrants ? eagerCall.decide(outer, context) : undefined;
  const misfit = refuseIfMisplaced(code, context) ?? (eager instanceof Refusal ? eager : undefined);
  if (misfit) return misfit;
  const proven = proveDeps(code, place.component, context);
  const parts = proven instanceof Refusal ? [code] : proven.parts;
  const others = [refuseIfNewnessMatters(parts, context), refuseIfHolderFreezes(code, context)].flatMap(
    (refusal) => refusal ?? [],
  );
  if (proven instanceof Refusal) return allOf([proven, ...others]);
  if (others.length > 0) return allOf(others);
  const isLazy = chooseForm(code, { ...place, ...proven }, context);
  return isLazy instanceof Refusal ? isLazy : { ...place, ...proven, code, isLazy, callsAt: [code] };
}

/** Whether the call is lazy. In a list it has to be, as only that form takes an id. */
function chooseForm(element: NodePath, call: CallPlace & ProvenDeps, context: Deciding): boolean | Refusal {
  const { id, parts, dependencies, component } = call;
  const isCostly = elementsBuiltBy(element) >= WORTH_A_FACTORY || firstWorkIn(element) !== undefined;
  const wantsFactory = context.project.widerGrants && (id !== undefined || isCostly);
  const refusal = wantsFactory ? refuseFactory(parts, context) : undefined;
  if (refusal && id !== undefined) return refusal;
  const forms = [...(wantsFactory && !refusal ? [true] : []), ...(id === undefined ? [false] : [])];
  const hasPlainDeps = dependencies.every(({ text }) => element.scope.getBinding(text)?.constant === true);
  if (!context.file.isTypeScript || (hasPlainDeps && !forms[0])) return forms[0] as boolean;
  const unchecked = forms.find((isLazy) => !isLazy || !mayLoseNarrowing(element, component));
  return (
    context.types.pick(element, forms, unchecked) ??
    refuse("unspellable-type", "The element or its deps would not compile inside the call.")
  );
}

function write(calls: Chosen<ElementCall>[], writing: Writing): void {
  const { file, plan, component } = writing;
  const memo = writing.memo();
  for (const call of calls) {
    const element = call.code as Element;
    const key = keyOfCallOn(element, memo.keys);
    memo.use(key, element);
    const written = finalText(writeCall(call, `${memo.name}.${key}`, writing));
    const before = excerptOf(file, element);
    plan.change(element, { component: component.name, key, before, after: written, ...call.saving });
  }
}

/** Gives the call as the report shows it. */
function writeCall(
  { code, dependencies, id, isLazy }: ElementCall,
  callee: string,
  writing: Writing,
): string {
  const { file, plan } = writing;
  const isChild = code.listKey === "children";
  const parenthesized = isChild ? undefined : inParentheses(file.text, code);
  const range =
    parenthesized && file.commentsIn(parenthesized).every((comment) => contains(code, comment))
      ? parenthesized
      : code;
  const value = snippetOf(file, code, takeEditsInside(code, plan));
  const deps = printDeps(dependencies, range, writing);
  const room = roomAt(file, range) - (isChild ? "{}".length : 0);
  const call = isLazy
    ? printLazyCall(file, callee, { factory: asFactory(file, value, code.type), deps, id }, room)
    : printCall(file, callee, value, deps, NO_COMMENTS, room);
  const gap = /\w/.test(file.text.charAt(startOf(range) - 1)) ? " " : "";
  plan.edit(replaceWithSnippet(file, range, isChild ? `{${call}}` : gap + call));
  return call;
}
