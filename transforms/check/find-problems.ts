import type { Context } from "../plan/plan";
import { findCallGroups } from "./call-groups";
import type { Found, Rule } from "./rule";
import { duplicateKey } from "./rules/duplicate-key";
import { factoryAsValue } from "./rules/factory-as-value";
import { missingDependency } from "./rules/missing-dependency";
import { missingDepsArray } from "./rules/missing-deps-array";
import { missingHook } from "./rules/missing-hook";
import { missingKey } from "./rules/missing-key";
import { repeatedCall } from "./rules/repeated-call";
import { sharedKey } from "./rules/shared-key";
import { staleRuntime } from "./rules/stale-runtime";
import { undeclaredKey } from "./rules/undeclared-key";
import { unlistedField } from "./rules/unlisted-field";

export const RULES: Rule[] = [
  missingDependency,
  unlistedField,
  missingDepsArray,
  factoryAsValue,
  missingKey,
  undeclaredKey,
  duplicateKey,
  sharedKey,
  repeatedCall,
  missingHook,
  staleRuntime,
];

export function findProblems(context: Context): Found[] {
  return findCallGroups(context).flatMap((group) =>
    RULES.flatMap((rule) => rule.find(group, context).map((problem) => ({ ...problem, rule, group }))),
  );
}
