/** How a hook above its guards stays safe and keeps its types. */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { containsStatement, type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { type Read, reliedOnProperties } from "../../analysis/deps/reads";
import { isReactive } from "../../analysis/deps/variables";
import { Refusal } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import {
  attributeHolding,
  attributeName,
  isCall,
  isCallee,
  isHandlerName,
  isMember,
} from "../../syntax/nodes";
import { containsOwn, withCasts } from "../../syntax/tree";
import { depsForTesting } from "../deps/guard-deps";
import { type Deps, isNamed } from "../deps/new-deps";
import {
  type Check,
  codeOf,
  type Constant,
  covers,
  hasDefault,
  type Holder,
  type Hook,
  isDeclaration,
} from "../model/declarations";
import { isAmong, type Site } from "../model/site";
import { isOnlyTested } from "../questions/booleans";
import { guardsNeededBy, isHarmless, type Move } from "../questions/harmless";
import {
  givesList,
  givesText,
  isListMethod,
  rendersElements,
  returnsNothing,
} from "../questions/known-calls";
import { narrowsOneOf, provesPresent, truthyPathOf } from "../questions/narrowed";
import { bringGuards } from "./constants";

export type GuardForm = Pick<
  Hook,
  | "isCallback"
  | "guards"
  | "validUnder"
  | "checks"
  | "usesFlag"
  | "asserted"
  | "placeholder"
  | "dependencies"
  | "needs"
>;

/**
 * How much is done for TypeScript's sake: only what is sure to be needed, all that may be, or that with a test of
 * the one input whose type is not known. The last is right only if the first does not compile.
 */
export type Narrowing = "least" | "full" | "tested";

/** An input that holds `undefined` while a guard fails, and where the value reads it. */
interface Doubtful {
  holder: Holder;
  constant: Constant;
  uses: NodePath[];
}

export function guardFormOf(
  site: Site,
  deps: Deps,
  narrowing: Narrowing,
  needsAllGuards: boolean,
  outer: Move,
): GuardForm | Refusal {
  const move = { ...outer, named: deps.named };
  const { value } = site;
  const reads = move.progress
    .readsLeftIn(value)
    .filter(({ steps: [variable] }) => !isNamed(variable as NodePath, deps));
  const inputs = { site, deps, reads, doubtful: doubtfulInputsOf(deps, reads, move), narrowing, move };

  const isFunction = value.isFunction();
  const inFunction = isFunction && !needsAllGuards ? protectFunction(inputs) : undefined;
  const isUnguarded = inFunction && inFunction.guards.length + inFunction.checks.length === 0;
  const hidesTrigger = deps.triggers.some(
    ({ root }) => !isDeclaration(root) && value.scope.hasOwnBinding(root.identifier.name),
  );
  const isCallback =
    inFunction !== undefined && !hidesTrigger && (isUnguarded === true || canReturnEarly(site, move));
  const { guards: needed, checks } = needsAllGuards
    ? { guards: site.guards, checks: [] }
    : (inFunction ?? protectData(inputs));
  const brought = bringGuards(needed, reads, move);
  if (brought instanceof Refusal) return brought;
  const { guards, tests } = brought;

  const added = depsForTesting(guards, deps.dependencies, isCallback ? value : undefined, move);
  const isProtected = ({ holder }: Doubtful): boolean =>
    checks.some((check) => check.holder === holder) ||
    guards.some((guard) => provesPresent(guard, { binding: holder as Binding, properties: [] }));
  const needs = unique([...deps.needs, ...tests]);
  return {
    isCallback,
    guards,
    checks,
    needs,
    usesFlag: !added,
    dependencies: [...deps.dependencies, ...(added ?? [])],
    validUnder: [...needed, ...deps.needs.flatMap(({ validUnder }) => validUnder)],
    asserted: inputs.doubtful
      .filter(
        (input) =>
          input.constant.isWidened &&
          !isProtected(input) &&
          (narrowing !== "least" || input.uses.some(isOpened)),
      )
      .map(({ holder }) => holder),
    placeholder: givesList(value, move.context)
      ? "[]"
      : givesText(value, move.context)
        ? "string"
        : "undefined",
  };
}

interface Inputs {
  site: Site;
  deps: Deps;
  /** The reads that are left in the value. */
  reads: Read[];
  doubtful: Doubtful[];
  narrowing: Narrowing;
  move: Move;
}

type Protection = { guards: Guard[]; checks: Check[] };

function doubtfulInputsOf({ named, madeOptional }: Deps, reads: Read[], { progress }: Move): Doubtful[] {
  const uses: [Holder, Constant | Hook | undefined, NodePath][] = [
    ...[...named].map(([use, constant]): [Holder, Constant, NodePath] => [constant, constant, use]),
    ...reads.flatMap(({ binding, steps: [use] }): [Holder, Constant | Hook | undefined, NodePath][] =>
      binding && use ? [[binding, progress.variables.get(binding), use]] : [],
    ),
  ];
  const doubtful = new Map<Holder, Doubtful>();
  for (const [holder, constant, use] of uses) {
    if (
      constant?.kind !== "constant" ||
      constant.guards.length === 0 ||
      constant.placeholder !== "undefined"
    ) {
      continue;
    }
    if (
      madeOptional.includes(use.parentPath as NodePath) ||
      (constant.source.kind === "field" && hasDefault(constant))
    ) {
      continue;
    }
    doubtful.set(holder, { holder, constant, uses: [...(doubtful.get(holder)?.uses ?? []), use] });
  }
  return [...doubtful.values()];
}

/** Whether `undefined` in this place would throw. */
function isOpened(use: NodePath): boolean {
  const { parent, key, parentPath } = withCasts(use);
  if (use.isJSXIdentifier()) return true;
  if (isMember(parent) || isCall(parent)) return (key === "object" || key === "callee") && !parent.optional;
  return parent.type === "SpreadElement" && parentPath?.parent.type !== "ObjectExpression";
}

/** Whether the value throws without this input, so that it was there whenever the guards held. */
const isSureToExist = ({ uses }: Doubtful, value: NodePath): boolean =>
  uses.some((use) => isOpened(use) && guardsOf(use, value).length === 0);

function checkOf({ holder, constant, uses }: Doubtful): Check {
  const isList = uses.some(
    ({ parent }) =>
      isMember(parent) && parent.property.type === "Identifier" && isListMethod(parent.property.name),
  );
  return {
    holder,
    by:
      isList || constant.isTruthy || uses.some((use) => use.isJSX() || isCallee(use)) ? "truth" : "undefined",
  };
}

/**
 * A function does not run before its guards hold. It tests them all the same where it reads through what they
 * protect, as React Compiler takes such a read for safe and makes it during render.
 */
function protectFunction({ site, deps, reads, doubtful, narrowing, move }: Inputs): Protection {
  const { value } = site;
  const isListedPath = (read: Read): boolean =>
    deps.dependencies.some((one) => one.path !== "" && covers(one, read.binding, reliedOnProperties(read)));
  const needsGuard = (read: Read): boolean =>
    !isListedPath(read) &&
    !isTestedInside(read, site, move) &&
    (narrowing !== "least" || read.steps.some(isOpened));
  const protectedReads = reads.filter((read) => isReactive(read.binding, site.component) && needsGuard(read));
  const required = site.guards.filter(
    (guard) => guard.kind !== "opaque" && narrowsOneOf(guard, protectedReads, move.context),
  );
  const guards = guardsNeededBy(
    () => true,
    value,
    site.guards,
    required,
    { ...move, named: undefined },
    "required",
  );

  const open = doubtful.filter(
    ({ holder }) => !guards.some((guard) => truthyPathOf(guard)?.binding === holder),
  );
  const unknown = open.filter(
    (input) => input.constant.isWidened && !input.constant.isAlwaysDefined && !isSureToExist(input, value),
  );
  const isChecked = (input: Doubtful): boolean => {
    const { isWidened, isAlwaysDefined, source } = input.constant;
    if (isSureToExist(input, value) || (isAlwaysDefined && input.uses.some(isOpened))) return true;
    if (narrowing === "least" || !isWidened || !canReturnEarly(site, move)) return false;
    const hasIndex = containsOwn(
      codeOf(source).node,
      (node) => isCall(node) || (isMember(node) && node.computed),
    );
    return isAlwaysDefined || (narrowing === "tested" && unknown.length === 1 && !hasIndex);
  };
  return { guards, checks: open.filter(isChecked).map(checkOf) };
}

/** Whether the function makes the only test that the guards make of a variable: that it is there. */
function isTestedInside(read: Read, { value, guards }: Site, { context }: Move): boolean {
  const { binding, properties, end } = read;
  const isPresenceTest = (guard: Guard): boolean => truthyPathOf(guard)?.properties.length === 0;
  const isTest = properties.length === 0 && isOnlyTested(end);
  return (
    (isTest || guardsOf(end, value).some((guard) => provesPresent(guard, { binding, properties: [] }))) &&
    guards.every((guard) => isPresenceTest(guard) || !narrowsOneOf(guard, [read], context))
  );
}

function protectData({ site, reads, doubtful, narrowing, move }: Inputs): Protection {
  const { value } = site;
  const narrowed = move.context.file.isTypeScript
    ? reads.filter((read) => narrowing !== "least" || read.properties.length > 0)
    : [];
  const required = site.guards.filter((guard) => narrowsOneOf(guard, narrowed, move.context));
  const guards = guardsNeededBy((held) => isHarmless(value, held, move), value, site.guards, required, move);
  const standIn = doubtful.find(
    (input) =>
      (isSureToExist(input, value) || input.constant.isTruthy) &&
      guards.every((guard) => isAmong(guard, input.constant.testedUnder)),
  );
  return guards.length > 0 && required.length === 0 && standIn
    ? { guards: [], checks: [checkOf(standIn)] }
    : { guards, checks: [] };
}

/** An added `return` changes a function's type, unless it returned nothing or nobody looks. */
function canReturnEarly({ value, places: [place] }: Site, { context }: Move): boolean {
  const { body, returnType } = value.node as t.Function;
  const attribute = attributeHolding(place);
  if (!context.file.isTypeScript) return true;
  if (returnType) return /^:\s*(?:void|Promise<void>)$/.test(context.file.textOf(returnType));
  if (attribute && isHandlerName(attributeName(attribute.node))) return true;
  if (rendersElements(value) || returnsNothing(value, context)) return true;
  return (
    body.type === "BlockStatement" &&
    !containsStatement(body, (node) => node.type === "ReturnStatement" && !!node.argument)
  );
}
