import type { NodePath } from "@babel/traverse";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { variableHolding } from "../../analysis/react/inline-memo";
import { camelCase } from "../../edit/names";
import { quote } from "../../plan/refusal";
import { insert } from "../../plan/text-edit";
import { attributeHolding, attributeName } from "../../syntax/nodes";
import { endOf } from "../../syntax/range";
import { withChoices } from "../../syntax/tree";
import { loopWarningFor } from "../loops/loop-warning";
import type { Rule } from "../rule";

export const missingKey: Rule = {
  name: "missing-key",
  meaning: "The memo object is called itself, which throws.",
  remedy: "Call a key of it: `memo.save(value, deps)`.",

  find: ({ calls, component, freeKeys }, context) =>
    calls
      .filter(({ lacksKey }) => lacksKey)
      .map((call) => {
        const { path, keyCode: callee } = call;
        const problem = {
          site: call,
          at: callee,
          message: `${quote(context.file.textOf(callee))} is not a function, so the call throws.`,
        };
        if (!component || !runsOncePerRender(path, component) || !callee.isIdentifier()) return problem;

        const key = freeKeys.take(nameFor(path) || "value");
        const warning = loopWarningFor([call], context);
        const edits = [insert(endOf(callee), `.${key}`)];
        return {
          ...problem,
          message: problem.message + warning,
          repair: { title: `Use the key ${quote(key)}`, isSafe: !warning, key, edits },
        };
      }),
};

/** After the prop or variable that takes the result. */
function nameFor(call: NodePath): string {
  const use = withChoices(call);
  const attribute = attributeHolding(use);
  return camelCase(
    attribute
      ? attributeName(attribute.node).replace(/^on(?=[A-Z])/, "")
      : (variableHolding(use)?.identifier.name ?? ""),
  );
}
