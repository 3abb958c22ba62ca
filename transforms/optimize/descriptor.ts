import type { NodePath } from "@babel/traverse";
import type { Node } from "@babel/types";
import { asComponent, componentAround } from "../analysis/react/components";
import { type ComponentMemo, MemoEditor } from "../edit/memo-editor";
import type { ChosenPlace } from "../plan/chosen-place";
import type { Context } from "../plan/plan";
import { quote, Refusal } from "../plan/refusal";
import type { TextEdit } from "../plan/text-edit";
import type { Transform } from "../plan/transform";
import { groupBy } from "../syntax/collections";
import { byPosition, endOf, startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { findPaths } from "../syntax/tree";
import type { Chosen, Decided, Rewrite } from "./rewrite";
import { REWRITES } from "./rewrites";

/** Makes the changes that choose-places.ts has picked for the whole run. */
export const optimize: Transform = {
  name: "optimize",
  summary: "Make the few changes that save most of the time wasted in rendering",
  ownFlags: ["profile", "top"],
  examples: [
    ["src --profile .inline-memo-profile --dry", "List the changes, and what each should save"],
    ["src", "Only stabilise context values and the props of memoized children"],
  ],
  addsCalls: true,
  mayHaveWork: (_text, { places = [] }, { path }) => places.some((place) => place.path === path),
  plan,
};

type Decision = Chosen<Decided> & { rewrite: Rewrite };

function plan(context: Context): void {
  const decisions = decideAll(context);
  const editor = new MemoEditor(context);
  const shared = { ...context, editor, names: new Map<Node, string>(), closing: [] as TextEdit[] };
  const byComponent = groupBy(decisions, ({ component }) => component);
  const memos = new Map<unknown, ComponentMemo>();
  for (const [rewrite, own] of groupBy(decisions, (decision) => decision.rewrite)) {
    for (const [component, inside] of groupBy(own, (decision) => decision.component)) {
      const memo = (): ComponentMemo => {
        const places = (byComponent.get(component) ?? []).flatMap(({ callsAt }) => callsAt);
        if (!memos.has(component)) memos.set(component, editor.memoFor(component, places));
        return memos.get(component) as ComponentMemo;
      };
      rewrite.write(inside, { ...shared, component, memo });
    }
  }
  editor.finish();
  context.plan.edit(...shared.closing);
}

/** In the order of the rewrites, so that each knows what those before it have made steady. */
function decideAll(context: Context): Decision[] {
  const { file, options, plan } = context;
  const places = (options.places ?? []).filter(({ path }) => path === file.path);
  const steady = new Set<Node>();
  return REWRITES.flatMap((rewrite) =>
    places
      .filter((place) => place.rewrite === rewrite.name)
      .flatMap((place) => codeAt(place, context).map((code) => ({ ...place, code })))
      .filter(({ code }) => plan.takes(code))
      .sort((a, b) => byPosition(a.code, b.code))
      .flatMap(({ code, blocker, changeId, renders, time }): Decision[] => {
        const decided = blocker ?? rewrite.decide(code, { ...context, steady });
        // A refusal that has come from another thread has lost its class.
        if ("reason" in decided) {
          const component = (code.isFunction() ? asComponent(code) : undefined) ?? componentAround(code);
          plan.skip(code, component?.name ?? null, withTag(decided, code), renders, time);
          return [];
        }
        if (decided.steadies) steady.add(decided.steadies);
        const trusted = decided.trusted?.length ? decided.trusted : undefined;
        const saving = {
          payoff: "skips-renders" as const,
          changeId,
          renders,
          time,
          ...(trusted && { trusted }),
        };
        return [{ ...decided, rewrite, saving }];
      }),
  );
}

function codeAt({ nodeType, line, column }: ChosenPlace, { file }: Context): NodePath[] {
  const isThere = (node: Node): boolean => {
    if (node.type !== nodeType) return false;
    const position = file.positionOf(startOf(node));
    return position.line === line && position.column === column;
  };
  return findPaths(file.program, isThere)
    .sort((a, b) => endOf(b) - endOf(a))
    .slice(0, 1);
}

/** A line may hold several elements. */
function withTag({ reason, message, remedy, blockers }: Refusal, code: NodePath): Refusal {
  const tag = code.isJSXElement() ? `<${fileOf(code).textOf(code.node.openingElement.name)}>` : undefined;
  return new Refusal(reason, tag ? `At ${quote(tag)}: ${message}` : message, remedy, blockers);
}
