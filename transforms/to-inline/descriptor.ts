import type * as t from "@babel/types";
import { refuseIfCompilerObjects } from "../analysis/react/compiler";
import { componentAround } from "../analysis/react/components";
import { findMemoHooks, isInsideMemoized } from "../analysis/react/memo-hooks";
import { refuseIfFormatterSplitsLine } from "../analysis/reformatting";
import { mayHaveExcessProperties } from "../analysis/types/prop-types";
import { MemoEditor } from "../edit/memo-editor";
import { camelCase } from "../edit/names";
import { excerptOf, finalText } from "../edit/snippet";
import { rangeWithComments, removeDeclarators } from "../edit/statements";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import type { Transform } from "../plan/transform";
import { groupBy } from "../syntax/collections";
import {
  attributeHolding,
  attributeName,
  calleeOf,
  isHookCall,
  lastNameOf,
  propertyNameOf,
} from "../syntax/nodes";
import { containsAny, withCasts } from "../syntax/tree";
import { findMove, type Move } from "./find-use";
import { readSite, type HookSite } from "./read-site";
import { refuseIfSuppressionGoesUnused } from "./suppressions";
import { typeToRepeat, writeCall } from "./write-call";

interface Inlining {
  site: HookSite;
  /** Undefined when the call is converted where it stands. */
  move: Move | undefined;
  typeStyle: "argument" | "cast";
}

export const toInline: Transform = {
  name: "to-inline",
  summary: "Turn useMemo and useCallback into memo.key(value, deps) at the place of use",
  ownFlags: ["shared", "max-lines"],
  examples: [
    ["src --dry", "See what would change"],
    ["src --shared", "Also convert values that are used twice"],
  ],
  addsCalls: true,
  mayHaveWork: (text) => /\buse(?:Memo|Callback)\b/.test(text),
  plan,
};

function plan(context: Context): void {
  const { file, plan } = context;
  const hooks = findMemoHooks(file);
  if (hooks.length === 0) return;
  const editor = new MemoEditor(context);
  const inlineCalls = editor.existing.flatMap(({ calls }) => calls.map(({ path }) => path.node));
  const memoCalls = new Set<t.Node>([...hooks.map(({ call }) => call.node), ...inlineCalls]);

  const inlinings = hooks.flatMap((hook) => {
    if (!plan.takes(reportedPlace(hook.call))) return [];
    const site = readSite(hook, context);
    const inlining = site instanceof Refusal ? site : decide(site, memoCalls, context);
    if (!(inlining instanceof Refusal)) return [inlining];
    plan.skip(reportedPlace(hook.call), componentAround(hook.call)?.name ?? null, inlining);
    return [];
  });

  for (const [component, group] of groupBy(inlinings, ({ site }) => site.component)) {
    const memo = editor.memoFor(
      component,
      group.map(({ site, move }) => move?.use ?? site.call),
    );
    for (const { site, move, typeStyle } of group) {
      const key = memo.keys.take(...keyWishesFor(site));
      const { snippet, original, edit } = writeCall(file, site, move, `${memo.name}.${key}`, typeStyle);
      memo.use(key, edit);
      editor.imports.release(calleeOf(site.call));
      plan.edit(edit);
      plan.change(reportedPlace(site.call), {
        component: component.name,
        key,
        before: excerptOf(file, original),
        after: finalText(snippet),
      });
    }
  }
  plan.edit(
    ...removeDeclarators(
      file,
      inlinings.flatMap(({ move }) => move?.declarator ?? []),
      rangeWithComments,
    ),
  );
  editor.finish();
}

function decide(site: HookSite, memoCalls: ReadonlySet<t.Node>, context: Context): Inlining | Refusal {
  const { options, types } = context;
  if (isInsideMemoized(site.call, memoCalls, site.component.path) || holdsMemoHook(site, memoCalls)) {
    return refuse("unsupported-call", "One memo hook is nested in another.");
  }
  if (isAmongArgumentsOfHook(site.call)) {
    return new Refusal(
      "hook-dependency",
      "The value is an argument of a hook, and has no name to give its key.",
      "Keep the hook, or give the value a variable.",
    );
  }
  // `onClick={useCallback(…)}` and `return useMemo(…)` are at their place of use already.
  const isDeclared = withCasts(site.call).parent.type === "VariableDeclarator";
  const found = isDeclared ? findMove(site, memoCalls, context) : undefined;
  if (found instanceof Refusal && !options.shared) return found;
  const move = found instanceof Refusal ? undefined : found;
  const objection =
    refuseIfCompilerObjects(site.call, site.component, context) ??
    refuseIfSuppressionGoesUnused(site, context) ??
    refuseIfFormatterSplitsLine(site.value, move?.use ?? site.call, context);
  if (objection) return objection;

  // A factory's result may have more properties than its type; an argument may not.
  const type = site.factory && typeToRepeat(site, move);
  const isInDoubt = type && mayHaveExcessProperties(site.value, type, context);
  // A factory widens `"all"` to a string; an argument does not.
  const staysLiteral = context.file.isTypeScript && !type && !move && site.value.isLiteral();
  const styles: Inlining["typeStyle"][] = type ? ["argument", "cast"] : ["argument"];
  const typeStyle = isInDoubt || staysLiteral ? types.pick(site.call, styles, "argument") : "argument";
  return typeStyle
    ? { site, move, typeStyle }
    : refuse("unspellable-type", "As an argument, the value would not pass the type check.");
}

function isAmongArgumentsOfHook(call: HookSite["call"]): boolean {
  const { listKey, parent } = withCasts(call);
  return listKey === "arguments" && isHookCall(parent);
}

function holdsMemoHook({ call }: HookSite, memoCalls: ReadonlySet<t.Node>): boolean {
  return containsAny(call.node, (node) => node !== call.node && memoCalls.has(node));
}

/** The start of `const press = …`, or the call where no declaration is its own. */
function reportedPlace(call: HookSite["call"]): t.Node {
  const { parent, parentPath } = withCasts(call);
  if (parent.type !== "VariableDeclarator") return call.node;
  const declaration = parentPath?.parent as t.VariableDeclaration;
  return declaration.declarations.length === 1 ? declaration : parent;
}

/** The variable's name, or else the name of whatever receives the value. */
function keyWishesFor({ call, component, hook }: HookSite): [string, ...string[]] {
  const holder = withCasts(call);
  const { parent } = holder;
  const attribute = attributeHolding(holder);
  const fallback = hook === "useMemo" ? "value" : "callback";
  let name: string | undefined;
  if (parent.type === "VariableDeclarator") name = lastNameOf(parent.id);
  else if (parent.type === "ObjectProperty") name = camelCase(propertyNameOf(parent) ?? "");
  else if (attribute) name = camelCase(attributeName(attribute.node));
  else if (component.isHook) name = camelCase(component.name.slice("use".length));
  return name ? [name, ...(name in Object.prototype ? [camelCase(name, fallback)] : [])] : [fallback];
}
