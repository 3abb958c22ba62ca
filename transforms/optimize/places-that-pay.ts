// Without a profile: the contexts and memoized children that stable values are seen to spare a render.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { payoffOf } from "../analysis/children/payoff";
import { moduleAt } from "../analysis/modules/resolver";
import { findMemoObjects } from "../analysis/react/inline-memo";
import type { ChosenPlace } from "../plan/chosen-place";
import type { Context } from "../plan/plan";
import { Refusal } from "../plan/refusal";
import { isDomElement } from "../syntax/nodes";
import { completeElement, completing, isWorthCompleting } from "../wrap-props/complete";
import type { Wraps } from "../wrap-props/wraps";
import { stableProps } from "./rewrites/stable-props";
import { idOfChange, placeOfEdit, rehearsal, type Run } from "./run";

export function placesThatPay(top: number | undefined, run: Run): ChosenPlace[] {
  const { files, project } = run;
  const rehearse = rehearsal(run);
  const hasComponentTag = (path: string): boolean =>
    /<[A-Z]|\.Provider\b/.test(project.readModule(path)?.text ?? "");
  return files
    .filter(hasComponentTag)
    .flatMap((path) => {
      const file = moduleAt(path, project);
      const context = file && rehearse(file.program);
      return context ? elementsThatPay(context).map((code) => ({ rewrite: stableProps, code })) : [];
    })
    .map((edit) => placeOfEdit(edit, idOfChange([edit])))
    .filter(({ changeId }) => !run.refused.has(changeId))
    .slice(0, top);
}

function elementsThatPay(context: Context): NodePath[] {
  const run = completing(context, findMemoObjects(context));
  const wraps: Wraps = new Map();
  return context.file
    .findAll<t.JSXOpeningElement>(["JSXOpeningElement"], (node) => !isDomElement(node))
    .filter((element) => {
      if (!isWorthCompleting(element, wraps, run)) return false;
      const trial = new Map(wraps);
      const added = completeElement(element, trial, run);
      const [first] = added instanceof Refusal ? [] : added;
      const pays = first && payoffOf({ element, prop: first.prop }, trial, run).payoff === "skips-renders";
      if (pays) for (const [node, wrap] of trial) wraps.set(node, wrap);
      return pays;
    })
    .map(({ parentPath }) => parentPath);
}
