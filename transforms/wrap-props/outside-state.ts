// The four rules allow these sites, but wrapping them by default would turn a passing `--fail-on-change` gate
// red. So they wait for `--allow untracked-value` or `--complete`. Nothing here is needed for safety.
import type { NodePath } from "@babel/traverse";
import { isFunction } from "@babel/types";
import type { Dependency } from "../analysis/deps/infer-deps";
import { asAccess, eagerReadsIn, type Read, reliedOnProperties } from "../analysis/deps/reads";
import { isLocalTo } from "../analysis/deps/variables";
import { propsPassedBy } from "../analysis/values/entries";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { exportPathOf } from "../analysis/libraries/lookup";
import { followBinding, variableOf } from "../analysis/modules/definitions";
import { localFunctionOf } from "../analysis/modules/local-functions";
import { isDefinition } from "../analysis/modules/resolver";
import type { Component } from "../analysis/react/components";
import { elementOf } from "../analysis/react/elements";
import { isMutated, type Write, writesAffecting } from "../analysis/values/writes";
import { mutabilityOf } from "../analysis/values/mutability";
import { isVolatile, looksInside } from "../analysis/stability/volatility";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { cached } from "../syntax/cache";
import { isDomElement, isRefName } from "../syntax/nodes";
import { contains } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { childOf } from "../syntax/tree";
import type { PropSite } from "./find-sites";

const FORM_TABLE_OR_LANGUAGE = /form|table|virtual|i18next/;

export function refuseIfOutsideState(
  site: PropSite,
  dependencies: Dependency[],
  component: Component,
  context: Context,
): Refusal | undefined {
  if (context.options.allow.includes("untracked-value")) return undefined;
  const isInExpression = ({ end }: Read): boolean =>
    dependencies.some(({ expression }) => expression && contains(expression, end));
  const read = eagerReadsIn(site.value).find((one) => {
    if (isVolatile(one, component) || isChangedByItsModule(one, context)) return true;
    const isPlainlyListed =
      one.binding &&
      isLocalTo(one.binding, component) &&
      one.use === "value" &&
      !isInExpression(one) &&
      !looksInside({ ...one, properties: [] });
    return !isPlainlyListed && looksInside(one) && isInsideStore(one, component, context);
  });
  const found = read?.end ?? changingSibling(site, context);
  return (
    found &&
    refuse(
      "untracked-value",
      `${quote(context.file.textOf(found))} can change without React knowing; \`--allow untracked-value\` wraps the value all the same.`,
    )
  );
}

function isInsideStore(read: Read, component: Component, { file, project }: Context): boolean {
  const { binding, properties, steps } = read;
  if (!binding) return false;
  const { kind, origin } = mutabilityOf(steps[0] as NodePath, project);
  if (kind === "constant") return false;
  if (
    component.wrappers.includes("observer") ||
    (kind === "mutable" && origin && FORM_TABLE_OR_LANGUAGE.test(origin.source))
  ) {
    return true;
  }
  // `store.refresh();` hints at a change in place, and so does `prepare(options);` during render.
  const isActedOn = writesAffecting(binding, reliedOnProperties(read)).some(
    ({ at }) => at.key === "callee" || (properties.length > 0 && runsOncePerRender(at, component)),
  );
  return (
    isLocalTo(binding, component) &&
    (isActedOn || properties.some((name) => assignedPropertiesIn(file).has(name)))
  );
}

/** `export let`, an instance, or an object that its own module changes. */
function isChangedByItsModule(read: Read, { project }: Context): boolean {
  const target =
    read.binding?.kind === "module" && !read.end.isJSX() ? followBinding(read.binding, project) : undefined;
  if (!isDefinition(target)) return false;
  if (target.node.type === "NewExpression" && looksInside(read)) return true;
  const variable = isFunction(target.node) ? undefined : variableOf(target);
  return (
    variable !== undefined &&
    (!variable.constant || writesAffecting(variable, reliedOnProperties(read)).some(isInPlainSight))
  );
}

/** Not by way of a helper's parameter. */
const isInPlainSight = ({ certain, at }: Write): boolean =>
  certain && !(at.listKey === "arguments" && localFunctionOf(childOf(at.parentPath as NodePath, "callee")));

const assignedPropertiesIn = cached(
  (file: SourceFile): Set<string | undefined> =>
    new Set(
      Array.from(file.text.matchAll(/\.([\w$]+)\s*(?:[-+*/|&?]*=(?![=>])|\+\+|--)/g), ([, name]) => name),
    ),
);

/** Another prop of the element that this file changes in place, or that is a whole form or table. */
function changingSibling({ attribute }: PropSite, { project }: Context): NodePath | undefined {
  const element = elementOf(attribute);
  const siblings = isDomElement(element.node) ? [] : propsPassedBy(element);
  return siblings.find(({ name = "ref", value }) => {
    const { binding, properties = [] } = asAccess(value) ?? {};
    if (!binding || isRefName(name)) return false;
    const { kind, origin } = mutabilityOf(value, project);
    if (kind !== "mutable") return false;
    return origin
      ? /^use(?:Form\w*|\w*Table|\w*Virtualizer)$|formState/.test(exportPathOf(origin))
      : isMutated(binding, properties);
  })?.value;
}
