/** What the deps of a call list, and where its value reads that. */
import type { Binding, NodePath } from "@babel/traverse";
import { type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { listingBy, propertiesToCover } from "../../analysis/deps/missing-deps";
import { type Access, asAccess, type Read, readsIn } from "../../analysis/deps/reads";
import { isReactive } from "../../analysis/deps/variables";
import { keepsItsContent, trackingOf } from "../../analysis/stability/trust";
import { isChangingGlobal } from "../../analysis/stability/volatility";
import { mutabilityOf } from "../../analysis/values/mutability";
import { startsWith, unique } from "../../syntax/collections";
import { isCallee, isIteratorCall, isWriteTarget } from "../../syntax/nodes";
import { endOf, startOf } from "../../syntax/range";
import { childOf, defersCode, upTo, withoutCasts } from "../../syntax/tree";
import type { Hoisting } from "../decided";
import type { Site } from "../site";
import { rendersElements } from "../types/results";

/** A dependency or part of one, and where the value reads it. */
export interface Part {
  code: NodePath;
  /** The conditions that it has inside its dependency. */
  conditions: Guard[];
  uses: NodePath[];
}

/** `[open && user.name]` lists `open` and `user.name`, unless the value has that very expression. */
export function partsOf(
  dependency: NodePath,
  site: Site,
  hoisting: Hoisting,
  expression = dependency,
): Part[] {
  const code = withoutCasts(expression);
  const uses = usesOf(code, site, hoisting).filter(
    expression === dependency ? () => true : appliesAt(code, dependency, site),
  );
  const keys = code.isConditionalExpression()
    ? ["test", "consequent", "alternate"]
    : code.isLogicalExpression()
      ? ["left", "right"]
      : [];
  if (uses.length > 0 || keys.length === 0) return [{ code, conditions: guardsOf(code, dependency), uses }];
  return keys.flatMap((key) => partsOf(dependency, site, hoisting, childOf(code, key)));
}

/** A variable is the same under any condition; a path may be read only under its own. */
function appliesAt(part: NodePath, dependency: NodePath, { component }: Site): (use: NodePath) => boolean {
  return part.isIdentifier() || guardsOf(part, dependency).length === 0
    ? () => true
    : listingBy([dependency], component);
}

/** The places where the value says the same as `code`. */
export function usesOf(code: NodePath, { value, component }: Site, { decided }: Hoisting): NodePath[] {
  const path = asAccess(code);
  const [first] = readsIn(code);
  const reads = decided
    .readsLeftIn(value)
    .filter(({ name, binding }) => name === first?.name && binding === first.binding);
  if (path) {
    const below = reads.filter((read) => startsWith(propertiesToCover(read, component), path.properties));
    return below.map(({ steps }) => steps[path.properties.length] as NodePath);
  }
  const fingerprint = fingerprintOf(code);
  const kindOf = ({ type }: NodePath): string => type.replace("Optional", "");
  const isSame = (step: NodePath): boolean =>
    kindOf(step) === kindOf(code) &&
    !isCallee(step) &&
    !isWriteTarget(step) &&
    fingerprintOf(step) === fingerprint;
  return unique(
    reads.flatMap(
      ({ steps }) => [...upTo(steps[0] as NodePath, value.parentPath as NodePath)].find(isSame) ?? [],
    ),
  );
}

/** Whether a place in the value is read after the render. The callback of `items.map(…)` is not. */
export function isReadLater(use: NodePath, { value }: Site): boolean {
  const runsWithValue = (callback: NodePath): boolean =>
    callback !== value && callback.listKey === "arguments" && isIteratorCall(callback.parent);
  return [...upTo(use, value)].some(
    ({ parent, parentPath }) => defersCode(parent) && !runsWithValue(parentPath as NodePath),
  );
}

/** Whether a dependency can change while the variables that it reads stay the same, and the value must then be new. */
export function mayChangeUnseen(code: NodePath, { value, component }: Site, { context }: Hoisting): boolean {
  // A function that renders must be new when an object has changed in place, or a memoized child stands still.
  const mayRender = rendersElements(value) || !value.isFunction();
  return (
    asAccess(code)?.properties.includes("current") === true ||
    readsIn(code).some(
      ({ binding, steps }) =>
        !isReactive(binding, component) ||
        (mayRender && !keepsItsContent(steps.at(-2) ?? (steps[0] as NodePath), context)),
    )
  );
}

/** Whether a dependency is shown to be the same in every render. */
export function isConstant(code: NodePath, { component, context, decided }: Hoisting): boolean {
  const isFixed = (read: Read): boolean => {
    const { binding, properties, steps, end } = read;
    if (!binding) return !isChangingGlobal(read);
    if (!binding.constant || isReactive(binding, component)) return false;
    if (properties.length > 0) {
      return mutabilityOf(steps.at(-2) as NodePath, context.project).kind === "constant";
    }
    // `widths[0]` and `now()` can change while the variable stays.
    const isOpened =
      end !== code && (end.key === "object" || end.key === "callee" || end.listKey === "arguments");
    return !isOpened && trackingOf(read, code, component, context).kind === "constant";
  };
  return decided.hookPlacesIn(code).length === 0 && readsIn(code).every(isFixed);
}

/** Whether the value reads a dependency only through the calls inside it, or through locals that the deps do not list. */
export function isReadIndirectly(code: NodePath, site: Site, hoisting: Hoisting): boolean {
  const indirect = indirectReadsOf(site, hoisting);
  const isAmongThem = (own: Access): boolean =>
    indirect.some(
      ({ name, binding, properties }) =>
        name === own.name &&
        binding === own.binding &&
        (startsWith(properties, own.properties) || startsWith(own.properties, properties)),
    );
  const reads = readsIn(code);
  return (
    reads.some(isAmongThem) &&
    reads.every((own) => !isReactive(own.binding, site.component) || isAmongThem(own))
  );
}

function indirectReadsOf({ value, listed }: Site, { decided, component }: Hoisting): Read[] {
  const reads: Read[] = [];
  const codes = new Set([value]);
  for (const code of codes) {
    const isUnlistedLocal = (binding: Binding | undefined): binding is Binding =>
      isReactive(binding, component) &&
      binding.kind !== "param" &&
      endOf(binding.path) <= startOf(code) &&
      !listed.some((one) => asAccess(one)?.binding === binding);
    for (const call of decided.hookPlacesIn(code)) {
      reads.push(...readsIn(call));
      codes.add(childOf(call, "arguments.0"));
    }
    for (const { path } of decided
      .readsLeftIn(code)
      .map(({ binding }) => binding)
      .filter(isUnlistedLocal)) {
      reads.push(...readsIn(path));
      codes.add(path);
    }
  }
  return reads;
}
