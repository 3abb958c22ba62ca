import type { NodePath } from "@babel/traverse";
import { type Guard, isInTry } from "../analysis/control-flow/guards";
import {
  definedAt,
  hasOtherThrowingOperation,
  riskyDereferences,
} from "../analysis/control-flow/null-safety";
import { asAccess, type Read, readsIn } from "../analysis/deps/reads";
import { firstWorkIn } from "../analysis/stability/purity";
import { isPresenceCheck, narrowsAny } from "../analysis/types/narrowing";
import { Refusal, refuse } from "../plan/refusal";
import { startsWith } from "../syntax/collections";
import { type Member } from "../syntax/nodes";
import { canGuardInside, carryGuards, isResultIgnored } from "./carry-guards";
import {
  findLocals,
  isSafeToEvaluate,
  type Locals,
  readsHostGlobal,
  refuseIfInputsChange,
  remainingReads,
  type Route,
} from "./locals";

/** How a hook above the guards stays safe. */
export type Form = Locals &
  (
    | { kind: "plain" }
    /** `user?.name`, in the value and the deps. */
    | { kind: "null-safe"; members: NodePath<Member>[] }
    /** A function as it was, with `[user?.name, Boolean(user)]`. */
    | { kind: "null-safe-deps" }
    /** `useCallback(() => { if (!user) return; … })` */
    | { kind: "guard-in-callback"; guards: Guard[] }
    /** `useMemo(() => (user ? value : undefined))` */
    | { kind: "guard-in-factory"; guards: Guard[] }
  );

export interface Hoisting extends Route {
  value: NodePath;
  deps: NodePath[];
  /** What holds at the call but not at the anchor. */
  guards: Guard[];
  /** It must not be computed while a guard fails: it reads a guarded hook, or more than its deps. */
  needsAllGuards: boolean;
}

export interface Forms {
  /** All that behave the same, the plainest first. */
  all: Form[];
  /** The one that is also sure to keep TypeScript's narrowing. */
  typeSafe: Form | undefined;
}

export function formsFor(hoisting: Hoisting): Forms | Refusal {
  const { value, deps, guards, file } = hoisting;
  const locals = findLocals([value, ...deps], hoisting);
  if (locals instanceof Refusal) return locals;
  const changed = refuseIfInputsChange([value, ...deps], locals, hoisting);
  if (changed) return changed;
  if (guards.length === 0) {
    const plain: Form = { ...locals, kind: "plain" };
    return locals.copied.length === 0
      ? { all: [plain], typeSafe: plain }
      : refuse("cannot-hoist", "It reads a variable of its own statement.");
  }

  const unguarded =
    locals.copied.length === 0 && !hoisting.needsAllGuards ? formWithoutGuard(locals, hoisting) : undefined;
  const reads = [value, ...deps].flatMap((part) => remainingReads(part, hoisting));
  const isNarrowed =
    file.isTypeScript &&
    guards.some((guard) =>
      narrowsAny(
        guard,
        isPresenceCheck(guard) ? reads.filter(({ steps }) => !isOptionalStep(steps[1])) : reads,
      ),
    );
  if (unguarded && !isNarrowed) return { all: [unguarded], typeSafe: unguarded };

  const carried = carryGuards(locals, hoisting);
  if (carried instanceof Refusal) return unguarded ? { all: [unguarded], typeSafe: undefined } : carried;
  const inFactory: Form = { ...carried, kind: "guard-in-factory" };
  const inCallback: Form[] = canGuardInside(carried, hoisting)
    ? [{ ...carried, kind: "guard-in-callback" }]
    : [];
  return {
    all: [...(unguarded ? [unguarded] : []), ...inCallback, inFactory],
    typeSafe: inCallback.find(() => !file.isTypeScript || isResultIgnored(hoisting)) ?? inFactory,
  };
}

const isOptionalStep = (step: NodePath | undefined): boolean =>
  step?.isOptionalMemberExpression({ optional: true }) === true && step.key !== "object";

function formWithoutGuard(
  locals: Locals,
  { call, value, deps, anchor, component, file }: Hoisting,
): Form | undefined {
  const isDefined = definedAt(anchor, component);
  const riskyDeps = deps.filter((dependency) => !isSafeToEvaluate(dependency, isDefined));
  const isValueSafe = isSafeToEvaluate(value, isDefined);
  if (isValueSafe && riskyDeps.length === 0) return { ...locals, kind: "plain" };
  // Inside `try`, a read that throws is behaviour to keep.
  if (isInTry(call, component.path) || [value, ...deps].some(readsHostGlobal)) return undefined;
  if (!riskyDeps.every(asAccess) || firstWorkIn(value) || hasOtherThrowingOperation(value)) return undefined;

  // A function kept from a render without `user` must not throw once `user.name` is undefined for another reason.
  const riskyPaths = riskyDeps.flatMap((dependency) => asAccess(dependency) ?? []);
  const deferredSteps = readsIn(value)
    .filter(({ deferred }) => deferred)
    .flatMap((read) => {
      const path = riskyPaths.find(
        ({ binding, properties }) => binding === read.binding && startsWith(read.properties, properties),
      );
      return path ? [{ read, steps: read.steps.slice(1, path.properties.length + 1) }] : [];
    });
  const movesFunction = locals.moved.some((declarator) =>
    readsIn(declarator).some(({ deferred }) => deferred),
  );
  if (!file.isTypeScript && !movesFunction && deferredSteps.every(({ read }) => takesOptionalChain(read))) {
    const inFunctions = deferredSteps.flatMap(({ read, steps }) =>
      steps.filter(
        (step, index) =>
          !(step.node as Member).optional && !isDefined(read.binding, read.properties.slice(0, index)),
      ),
    );
    const members = [
      ...[value, ...riskyDeps].flatMap((part) => riskyDereferences(part, isDefined)),
      ...(inFunctions as NodePath<Member>[]),
    ];
    return { ...locals, kind: "null-safe", members };
  }
  return isValueSafe ? { ...locals, kind: "null-safe-deps" } : undefined;
}

/** `a?.b = 1`, `new a?.B()` and `<a?.B />` are not JavaScript, and linters reject `const { c } = a?.b`. */
function takesOptionalChain({ end }: Read): boolean {
  const chain =
    end.find(
      ({ key, parent }) => !(key === "object" || (key === "callee" && parent.type !== "NewExpression")),
    ) ?? end;
  const isForbidden =
    /^(?:Assignment|Update|New|TaggedTemplate)Expression$|Pattern$|^JSX(?:Open|Clos)|^For|^RestElement$/.test(
      chain.parent.type,
    ) && chain.key !== "right";
  const { parent } = chain;
  const isTakenApart =
    (parent.type === "VariableDeclarator" && parent.id.type !== "Identifier") ||
    parent.type === "ForOfStatement" ||
    (parent.type === "SpreadElement" && chain.parentPath?.parent.type !== "ObjectExpression");
  return !isForbidden && !isTakenApart && chain.parentPath?.parent.type !== "ObjectPattern";
}
