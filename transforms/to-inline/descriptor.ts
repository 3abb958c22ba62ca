import type * as t from "@babel/types";
import { componentAround } from "../analysis/react/components";
import { findMemoHooks } from "../analysis/react/memo-hooks";
import { MemoEditor } from "../edit/memo-editor";
import { excerptOf, finalText } from "../edit/snippet";
import { rangeWithComments, removeDeclarators } from "../edit/statements";
import type { Context } from "../plan/plan";
import { Refusal } from "../plan/refusal";
import type { Transform } from "../plan/transform";
import { groupBy } from "../syntax/collections";
import { calleeOf } from "../syntax/nodes";
import { startOf } from "../syntax/range";
import { withCasts } from "../syntax/tree";
import { Candidates } from "./candidates";
import { decideAll, type Inlining } from "./decide";
import { forecastsFor } from "./forecast";
import { keyWishesFor } from "./keys";
import type { HookSite } from "./read-site";
import { writeCall } from "./write-call";

export const toInline: Transform = {
  name: "to-inline",
  summary: "Turn useMemo and useCallback into memo.key(value, deps) at the place of use",
  ownFlags: ["shared", "lazy", "max-lines"],
  examples: [
    ["src --dry", "See what would change"],
    ["src --shared", "Also convert values that are used twice"],
    ["src --shared --lazy", "Convert nearly every hook, also factories that do work"],
  ],
  addsCalls: true,
  mayHaveWork: (text) => /\buse(?:Memo|Callback)\b/.test(text),
  plan,
};

function plan(context: Context): void {
  const { file, options, plan } = context;
  const all = findMemoHooks(file);
  if (all.length === 0) return;
  const editor = new MemoEditor(context);
  const hooks = all.filter(({ call }) => plan.takes(reportedPlace(call)));
  const candidates = new Candidates(all, editor.existing, context);
  const decisions = decideAll(hooks, candidates, options, context);
  const forecasts = forecastsFor(hooks, candidates, context);

  const inlinings: Inlining[] = [];
  for (const [{ call }, decision] of decisions) {
    if (!(decision instanceof Refusal)) {
      inlinings.push(decision);
      continue;
    }
    const { reason, message } = decision;
    const component = componentAround(call)?.name ?? null;
    const forecast = forecasts.get(call);
    const needsBothFlags = forecast?.["--lazy"] === "stays" && forecast["--shared --lazy"] === "converted";
    const remedy =
      reason === "eager-evaluation" && needsBothFlags ? "Pass `--shared --lazy`." : decision.remedy;
    plan.skipped.push({ offset: startOf(reportedPlace(call)), component, reason, message, remedy, forecast });
  }

  for (const [component, group] of groupBy(inlinings, ({ site }) => site.component)) {
    const memo = editor.memoFor(
      component,
      group.map(({ site, move }) => move?.use ?? site.call),
    );
    for (const { site, move, typeStyle } of group) {
      const key = memo.keys.take(...keyWishesFor(site));
      const callee = `${memo.name}.${key}${site.isLazy ? ".lazy" : ""}`;
      const { snippet, original, edit } = writeCall(file, site, move, callee, typeStyle);
      memo.use(key, edit);
      editor.imports.release(calleeOf(site.call));
      plan.edit(edit);
      plan.change(reportedPlace(site.call), {
        component: component.name,
        key,
        before: excerptOf(file, original),
        after: finalText(snippet),
        forecast: forecasts.get(site.call),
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

/** The start of `const press = …`, or the call where no declaration is its own. */
function reportedPlace(call: HookSite["call"]): t.Node {
  const { parent, parentPath } = withCasts(call);
  if (parent.type !== "VariableDeclarator") return call.node;
  const declaration = parentPath?.parent as t.VariableDeclaration;
  return declaration.declarations.length === 1 ? declaration : parent;
}
