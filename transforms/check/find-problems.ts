import type { Context } from "../plan/plan";
import { findCallGroups } from "./call-groups";
import type { Found, Rule } from "./rule";
import { callInFactory } from "./rules/call-in-factory";
import { duplicateKey } from "./rules/duplicate-key";
import { factoryAsValue } from "./rules/factory-as-value";
import { handlerInRender } from "./rules/handler-in-render";
import { missingDependency } from "./rules/missing-dependency";
import { missingDepsArray } from "./rules/missing-deps-array";
import { missingHook } from "./rules/missing-hook";
import { missingKey } from "./rules/missing-key";
import { oldRuntime } from "./rules/old-runtime";
import { repeatedCall } from "./rules/repeated-call";
import { sharedKey } from "./rules/shared-key";
import { staleRuntime } from "./rules/stale-runtime";
import { undeclaredKey } from "./rules/undeclared-key";
import { unlistedField } from "./rules/unlisted-field";
import { unstableId } from "./rules/unstable-id";
import { valueAsFactory } from "./rules/value-as-factory";

export const RULES: Rule[] = [
  missingDependency,
  unlistedField,
  missingDepsArray,
  factoryAsValue,
  valueAsFactory,
  callInFactory,
  handlerInRender,
  missingKey,
  undeclaredKey,
  duplicateKey,
  sharedKey,
  repeatedCall,
  unstableId,
  missingHook,
  staleRuntime,
  oldRuntime,
];

export function findProblems(context: Context): Found[] {
  return findCallGroups(context).flatMap((group) =>
    RULES.flatMap((rule) =>
      rule
        .find(group, context)
        .map((problem) => ({ ...problem, remedy: problem.remedy ?? rule.remedy, rule, group })),
    ),
  );
}
