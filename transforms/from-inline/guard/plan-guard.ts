/** How a hook above its guards stays safe and keeps its types. */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { containsStatement, expressionsOf, type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { type Read, reliedOnProperties } from "../../analysis/deps/reads";
import { isReactive } from "../../analysis/deps/variables";
import { Refusal } from "../../plan/refusal";
import { groupBy } from "../../syntax/collections";
import {
  attributeHolding,
  attributeName,
  isCall,
  isCallee,
  isHandlerName,
  isMember,
} from "../../syntax/nodes";
import { withCasts } from "../../syntax/tree";
import type { Hoisting, Narrowing } from "../decided";
import {
  type Check,
  type Constant,
  covers,
  type Declaration,
  type Deps,
  type Holder,
  isDeclaration,
  type Protection,
} from "../declarations";
import { isNamed } from "../deps/new-deps";
import { hidesNameIn } from "../find/factories";
import { hoistGuards } from "../hoist/constants";
import { guardsNeededBy, isSafeToEvaluate } from "../hoist/safety";
import { isAmong, type Site } from "../site";
import { givesList, givesText, rendersElements, returnsNothing } from "../types/results";
import { narrowsOneOf, provesPresent, truthyPathOf } from "./narrowing";
import { depsForTesting } from "./tested-deps";
import { isOnlyTested } from "./tests";

interface GuardPlan {
  protection: Protection;
  isCallback: boolean;
  /** The guards that it needs, also those that the ones it tests imply. */
  needed: Guard[];
  /** The constants that its tests read. */
  tests: Declaration[];
}

/** An input that holds `undefined` while a guard fails, and where the value reads it. */
interface Doubtful {
  holder: Holder;
  constant: Constant;
  uses: NodePath[];
}

export function planGuard(
  site: Site,
  deps: Deps,
  needsAllGuards: boolean,
  outer: Hoisting,
): GuardPlan | Refusal {
  const { narrowing } = outer;
  const hoisting = { ...outer, named: deps.named };
  const { value } = site;
  const reads = hoisting.decided
    .readsLeftIn(value)
    .filter(({ steps: [variable] }) => !isNamed(variable as NodePath, deps));
  const inputs = {
    site,
    deps,
    reads,
    doubtful: doubtfulInputsOf(deps, reads, hoisting),
    narrowing,
    hoisting,
  };

  const isFunction = value.isFunction() && !site.factory;
  const inFunction = isFunction && !needsAllGuards ? protectFunction(inputs) : undefined;
  const isUnguarded = inFunction && inFunction.guards.length + inFunction.checks.length === 0;
  const hidesTrigger = deps.triggers.some(
    ({ root }) => !isDeclaration(root) && value.scope.hasOwnBinding(root.identifier.name),
  );
  const isCallback =
    inFunction !== undefined && !hidesTrigger && (isUnguarded === true || canReturnEarly(site, hoisting));
  const { guards: needed, checks } = needsAllGuards
    ? { guards: site.guards, checks: [] }
    : (inFunction ?? protectData(inputs));
  const hoisted = hoistGuards(needed, reads, hoisting);
  if (hoisted instanceof Refusal) return hoisted;
  const { guards, tests } = hoisted;

  const added = hidesNameIn(value, guards.flatMap(expressionsOf))
    ? undefined
    : depsForTesting(guards, deps.entries, isCallback ? value : undefined, hoisting);
  const isProtected = ({ holder }: Doubtful): boolean =>
    checks.some((check) => check.holder === holder) ||
    guards.some((guard) => provesPresent(guard, { binding: holder as Binding, properties: [] }));
  const asserted = inputs.doubtful.filter(
    (input) =>
      input.constant.isWidened && !isProtected(input) && (narrowing === "all" || input.uses.some(isOpened)),
  );
  const protection: Protection = {
    guards,
    checks,
    testedDeps: added?.map((root) => ({ root, path: "" })) ?? "flag",
    asserted: asserted.map(({ holder }) => holder),
    placeholder: givesList(value, hoisting.context)
      ? "[]"
      : givesText(value, hoisting.context)
        ? "string"
        : "undefined",
  };
  return { protection, isCallback, needed, tests };
}

interface Inputs {
  site: Site;
  deps: Deps;
  /** The reads that are left in the value. */
  reads: Read[];
  doubtful: Doubtful[];
  narrowing: Narrowing;
  hoisting: Hoisting;
}

type Tests = Pick<Protection, "guards" | "checks">;

function doubtfulInputsOf({ named, madeOptional }: Deps, reads: Read[], { decided }: Hoisting): Doubtful[] {
  const holders = new Map<NodePath, Holder>(named);
  for (const { binding, steps } of reads) if (binding) holders.set(steps[0] as NodePath, binding);
  const bare = [...holders.keys()].filter((use) => !madeOptional.includes(use.parentPath as NodePath));
  return [...groupBy(bare, (use) => holders.get(use) as Holder)].flatMap(([holder, uses]) => {
    const constant = isDeclaration(holder) ? holder : decided.variables.get(holder);
    return constant?.kind === "constant" && constant.guards.length > 0 && constant.placeholder === "undefined"
      ? { holder, constant, uses }
      : [];
  });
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

/** An empty string is there, and is falsy. */
const checkOf = ({ holder, constant, uses }: Doubtful): Check => ({
  holder,
  by: constant.isTruthy || uses.some((use) => use.isJSX() || isCallee(use)) ? "truth" : "undefined",
});

/**
 * A function does not run before its guards hold, so it tests them only for TypeScript. Or for a build with React
 * Compiler, which takes a read in a function for safe, and makes it during render.
 */
function protectFunction({ site, deps, reads, doubtful, narrowing, hoisting }: Inputs): Tests {
  const { value } = site;
  const { options, project, file } = hoisting.context;
  const isCompiled = options.reactCompiler || project.reactCompilerUseFor(file.path) === "compiler";
  if (narrowing === "none" && !isCompiled) return { guards: [], checks: [] };
  const isListedPath = (read: Read): boolean =>
    deps.entries.some((one) => one.path !== "" && covers(one, read.binding, reliedOnProperties(read)));
  const needsGuard = (read: Read): boolean =>
    !isListedPath(read) &&
    !isTestedInside(read, site, hoisting) &&
    (narrowing === "all" || read.steps.some(isOpened));
  const protectedReads = reads.filter((read) => isReactive(read.binding, site.component) && needsGuard(read));
  const required = site.guards.filter(
    (guard) => guard.kind !== "opaque" && narrowsOneOf(guard, protectedReads, hoisting.context),
  );
  const guards = guardsNeededBy(
    () => true,
    value,
    site.guards,
    required,
    { ...hoisting, named: undefined },
    "required",
  );

  const open = doubtful.filter(
    ({ holder }) => !guards.some((guard) => truthyPathOf(guard)?.binding === holder),
  );
  const isChecked = (input: Doubtful): boolean => {
    const { isWidened, isAlwaysDefined } = input.constant;
    const isForTypes = narrowing === "all" && isWidened && canReturnEarly(site, hoisting);
    return isSureToExist(input, value) || (isAlwaysDefined && (isForTypes || input.uses.some(isOpened)));
  };
  return { guards, checks: open.filter(isChecked).map(checkOf) };
}

/** Whether the function makes the only test that the guards make of a variable: that it is there. */
function isTestedInside(read: Read, { value, guards }: Site, { context }: Hoisting): boolean {
  const { binding, properties, end } = read;
  const isPresenceTest = (guard: Guard): boolean => truthyPathOf(guard)?.properties.length === 0;
  const isTest = properties.length === 0 && isOnlyTested(end);
  return (
    (isTest || guardsOf(end, value).some((guard) => provesPresent(guard, { binding, properties: [] }))) &&
    guards.every((guard) => isPresenceTest(guard) || !narrowsOneOf(guard, [read], context))
  );
}

function protectData({ site, reads, doubtful, narrowing, hoisting }: Inputs): Tests {
  const { value } = site;
  const narrowed =
    hoisting.context.file.isTypeScript && narrowing !== "none"
      ? reads.filter((read) => narrowing === "all" || read.properties.length > 0)
      : [];
  const required = site.guards.filter((guard) => narrowsOneOf(guard, narrowed, hoisting.context));
  const guards = guardsNeededBy(
    (held) => isSafeToEvaluate(value, held, hoisting),
    value,
    site.guards,
    required,
    hoisting,
  );
  const standIn = doubtful.find(
    (input) =>
      (isSureToExist(input, value) || input.constant.isTruthy) &&
      guards.every((guard) => isAmong(guard, input.constant.guards)),
  );
  return guards.length > 0 && required.length === 0 && standIn
    ? { guards: [], checks: [checkOf(standIn)] }
    : { guards, checks: [] };
}

/** An added `return` changes a function's type, unless it returned nothing or nobody looks. */
function canReturnEarly({ value, places: [place] }: Site, { context }: Hoisting): boolean {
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
