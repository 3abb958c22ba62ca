// `() => pick(row)` becomes `memo.pick.handler(() => pick(row), row.id)`, where it stands: in a prop or a constant.
import type { NodePath } from "@babel/traverse";
import { variableHolding } from "../../analysis/react/inline-memo";
import { printHandlerCall, roomAt } from "../../edit/print-call";
import { excerptOf, finalText, replaceWithSnippet, snippetOf } from "../../edit/snippet";
import { Refusal, refuse } from "../../plan/refusal";
import { hasInferredParameter } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { assignKeys } from "../../wrap-props/keys";
import { type CallPlace, placeCall } from "../call-place";
import { propHolding, proveHandler } from "../handlers";
import type { Chosen, Decided, Deciding, Rewrite, Writing } from "../rewrite";
import { takeEditsInside } from "../take-edits";

type StableHandler = Decided & CallPlace;

export const stableHandler: Rewrite<StableHandler> = { name: "stable-handler", decide, write };

function decide(code: NodePath, context: Deciding): StableHandler | Refusal {
  const variable = variableHolding(code);
  if (!variable && !propHolding(code)) return refuse("unsupported-call");
  const place = placeCall(code, context);
  if (place instanceof Refusal) return place;
  const trusted = proveHandler(code, variable ? referencesTo(variable) : [code], context);
  if (trusted instanceof Refusal) return trusted;
  const isInDoubt = context.file.isTypeScript && hasInferredParameter(code.node);
  return isInDoubt && !context.types.pick(code, [true], true)
    ? refuse("unspellable-type", "Inside a call, the handler's parameters would lose their types.")
    : { ...place, code, callsAt: [code], steadies: code.node, trusted };
}

function write(handlers: Chosen<StableHandler>[], writing: Writing): void {
  const { file, plan, component } = writing;
  const memo = writing.memo();
  const sites = handlers.map(({ code }) => propHolding(code));
  const keys = assignKeys(
    sites.filter((site) => site !== undefined),
    memo.keys,
    file,
  );
  handlers.forEach(({ code, id, saving }, index) => {
    const site = sites[index];
    const key = site
      ? (keys.get(site) as string)
      : memo.keys.take(variableHolding(code)?.identifier.name ?? "");
    const handler = snippetOf(file, code, takeEditsInside(code, plan));
    const call = printHandlerCall(file, `${memo.name}.${key}`, { handler, id }, roomAt(file, code));
    plan.edit(replaceWithSnippet(file, code, call));
    memo.use(key, code);
    const before = excerptOf(file, code);
    plan.change(code, { component: component.name, key, before, after: finalText(call), ...saving });
  });
}
