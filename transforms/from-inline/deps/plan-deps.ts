/**
 * Gives a hook the deps of its call. An entry changes only where it could not be read above the guards, or where
 * `exhaustive-deps` would reject it. The new deps change when the old ones did.
 *
 *   memo.cell({ width: widths[at] }, [widths[at]])   →   const width = widths[at];
 *                                                        const cell = useMemo(() => ({ width }), [width]);
 */
import type { Binding, NodePath } from "@babel/traverse";
import { type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { holdsProps, propertiesToCover } from "../../analysis/deps/missing-deps";
import { type Access, asAccess, type Read, readsIn } from "../../analysis/deps/reads";
import { isLocalTo, isReactive, isStable } from "../../analysis/deps/variables";
import { keepsItsContent } from "../../analysis/stability/trust";
import { isMutated } from "../../analysis/values/writes";
import { Refusal } from "../../plan/refusal";
import { startsWith } from "../../syntax/collections";
import { isOptionalStep, isRefName } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { withoutCasts } from "../../syntax/tree";
import type { Hoisting } from "../decided";
import {
  type Constant,
  covers,
  type Deps,
  type DepsEntry,
  type Holder,
  type Hook,
  isUndefinedWithout,
} from "../declarations";
import { capturesNothing } from "../find/locals";
import { hoistInputs, nameRead } from "../hoist/constants";
import { depthReadableEarly } from "../hoist/plain-fields";
import { namesForRead, namesForRef } from "../names/candidates";
import { effectReachedFrom, type Site } from "../site";
import { areComplete, hasPlainDeps } from "./completeness";
import {
  isConstant,
  isReadIndirectly,
  isReadLater,
  mayChangeUnseen,
  type Part,
  partsOf,
  usesOf,
} from "./listed";
import { isNamed, NewDeps } from "./new-deps";
import { canBeOptional, presenceDepthsOf, printPath } from "./optional-paths";
import { canDropGuards, isAcceptedAsPath, isListableAsOptional } from "./stays-path";

export function planDeps(
  site: Site,
  isInPlace: boolean,
  untracked: Read | undefined,
  hoisting: Hoisting,
): Deps | Refusal {
  const isComplete = areComplete(site, untracked);
  if (site.depsArgument && (!hasPlainDeps(site) || (!isComplete && site.guards.length === 0))) {
    const needs = isInPlace
      ? hoisting.decided.inputsOf(site.depsArgument)
      : hoistInputs(site.depsArgument, hoisting);
    return needs instanceof Refusal ? needs : { ...new NewDeps(), isAsWritten: true, needs };
  }
  // A path may not stand beside its own variable, and which variables are listed is known only at the end.
  const first = new DepsPlanner(site, isComplete, hoisting, []).plan();
  if (first instanceof Refusal) return first;
  const whole = first.entries.flatMap(({ root, path }) => (path === "" ? [root] : []));
  const overlaps = first.entries.some(({ root, path }) => path !== "" && whole.includes(root));
  return overlaps ? new DepsPlanner(site, isComplete, hoisting, whole).plan() : first;
}

/** A path that starts at a variable of the component. */
type LocalPath = Access & { binding: Binding };

const stepsAt = (depth: number, paths: NodePath[]): NodePath[] =>
  paths.map((path) => asAccess(path)?.steps[depth] ?? path);

class DepsPlanner {
  private readonly deps = new NewDeps();
  private refusal: Refusal | undefined;

  constructor(
    private readonly site: Site,
    /** If not, each entry stays and none is added. */
    private readonly isComplete: boolean,
    private readonly hoisting: Hoisting,
    private readonly listedWhole: Holder[],
  ) {}

  plan(): Deps | Refusal {
    const { deps, site, isComplete } = this;
    const { decided, form } = this.hoisting;
    const reads = isComplete ? decided.readsLeftIn(site.value) : [];
    for (const read of form === "named" ? reads : []) this.nameIfRef(read);
    for (const dependency of site.listed) this.takeListed(dependency);
    if (!isComplete) return this.refusal ?? deps;

    for (const place of decided.hookPlacesIn(site.value)) deps.add(decided.hooks.get(place.node) as Hook);
    for (const read of reads) this.takeUnlisted(read);
    // The compiler may take even a setter to change.
    for (const { binding } of form === "frozen" ? reads : []) {
      if (binding && isStable(binding)) deps.add(binding);
    }
    // With `[user, user.name]`, a name for the field may leave nothing that reads `user`.
    const isRead = ({ root }: DepsEntry): boolean =>
      root.kind === "hook" ||
      [...deps.named.values()].some((constant) => constant === root) ||
      deps.triggers.some((trigger) => trigger.root === root) ||
      reads.some(({ binding, steps }) => binding === root && !isNamed(steps[0] as NodePath, deps));
    const unread = deps.entries.filter((entry) => !isRead(entry));
    deps.entries = deps.entries.filter((entry) => !unread.includes(entry));
    deps.needs = deps.needs.filter((needed) => !unread.some(({ root }) => root === needed));
    return this.refusal ?? deps;
  }

  private takeListed(dependency: NodePath): void {
    const { site, hoisting } = this;
    const code = withoutCasts(dependency);
    const parts = this.isComplete
      ? partsOf(dependency, site, hoisting)
      : [{ code, conditions: [], uses: usesOf(code, site, hoisting) }];
    for (const part of parts) {
      this.take({ ...part, uses: part.uses.filter((use) => !isNamed(use, this.deps)) });
    }
    if (parts.some((part) => part.uses.length === 0 && !this.isRedundant(part.code))) {
      this.keepAsTrigger(code);
    }
  }

  private take(part: Part): void {
    const { deps, site, hoisting } = this;
    const { code, uses } = part;
    const path = this.asLocalPath(code);
    const later = uses.filter((use) => isReadLater(use, site));
    // React Compiler forbids changing a captured variable, so capture a copy.
    const needsCopy =
      hoisting.form === "named" &&
      later.length === 0 &&
      path &&
      (!path.binding.constant || isMutated(path.binding, path.properties));
    if (uses.length === 0) return;
    if (path?.properties.length === 0 && !needsCopy) return void deps.add(path.binding);
    const constant = isConstant(code, hoisting) ? undefined : this.constantFor(part);
    if (!constant) return;

    const { guards } = constant;
    if (
      path &&
      !needsCopy &&
      !this.isBelowListed(path) &&
      isAcceptedAsPath(part, path, site, hoisting) &&
      canDropGuards(part, path, guards, site, hoisting)
    ) {
      return deps.addPath(path.binding, path, uses, presenceDepthsOf(path, guards) ?? []);
    }
    const mayBeReadEarly =
      path !== undefined && depthReadableEarly(path, hoisting.context) === path.properties.length;
    const early = mayBeReadEarly ? uses : uses.filter((use) => !later.includes(use));
    if (early.length > 0) deps.addName(constant, early);
    if (early.length < uses.length) this.takeInHandler({ ...part, uses: later }, constant, early.length > 0);
  }

  private constantFor({ code, conditions, uses: [use] }: Part): Constant | undefined {
    const { guards, value } = this.site;
    // The value's own words keep its types, but inside a condition they may be unsafe outside it.
    const isAlwaysRead =
      use !== undefined && !use.isJSX() && guardsOf(use, value).length === 0 && !isReadLater(use, this.site);
    // That `user?.name` needs no guard says nothing about a listed `user.name`.
    const steps = asAccess(code)?.steps ?? [];
    const isMoreCareful =
      use && asAccess(use)?.steps.some((step, at) => isOptionalStep(step) && !isOptionalStep(steps[at]));
    return isAlwaysRead && !isMoreCareful
      ? this.nameRead(use, guards, namesForRead(code, use))
      : this.nameRead(code, [...guards, ...conditions], namesForRead(code, use));
  }

  private nameRead(
    code: NodePath,
    guards: Guard[],
    candidates: string[],
    needsAllGuards = false,
  ): Constant | undefined {
    const constant = nameRead(code, guards, candidates, this.hoisting, needsAllGuards);
    if (!(constant instanceof Refusal)) return constant;
    this.refusal ??= constant;
    return undefined;
  }

  /** A handler goes on reading its object when it runs. `whole` is the constant that would read all of the part. */
  private takeInHandler(part: Part, whole: Constant, isListed: boolean): void {
    const path = this.asLocalPath(part.code);
    const isGuarded = path !== undefined && whole.guards.length > 0;
    if (
      isGuarded &&
      !isListed &&
      !this.isBelowListed(path) &&
      isListableAsOptional(part, path, this.site, this.hoisting)
    ) {
      return void this.deps.add(
        path.binding,
        printPath(path.properties, () => true),
      );
    }
    if (isGuarded && this.mayBeOptional(path, part.uses)) {
      return this.takeAsOptional(path, part.uses, whole.guards);
    }
    this.takeStartOf(part, path);
    if (!isListed && mayChangeUnseen(part.code, this.site, this.hoisting)) {
      this.addTrigger({ root: whole, path: "" });
    }
  }

  private mayBeOptional(path: LocalPath, uses: NodePath[]): boolean {
    const { context, narrowing } = this.hoisting;
    if (this.isBelowListed(path) || path.properties.includes("current") || !uses.every(canBeOptional)) {
      return false;
    }
    // In TypeScript a `?.` widens the type, so there it is only for a function that may reach an effect.
    return (
      !context.file.isTypeScript || (narrowing === "none" && !!effectReachedFrom(this.site, context.project))
    );
  }

  /** `const activeUser = ready ? user : undefined` lets both the deps and the handler read `activeUser?.id`. */
  private takeAsOptional(path: LocalPath, uses: NodePath[], guards: Guard[]): void {
    const { deps, hoisting } = this;
    const depth = depthReadableEarly(path, hoisting.context);
    const own = hoisting.decided.variables.get(path.binding);
    if (depth === 0 && own && isUndefinedWithout(guards, own)) {
      return deps.addPath(path.binding, path, uses, [0]);
    }
    const start = path.steps[depth] as NodePath;
    const owner = this.nameRead(start, guards, namesForRead(start, undefined), true);
    if (!owner) return;
    deps.replace(stepsAt(depth, uses), owner);
    deps.addPath(owner, path, uses, [depth], depth);
  }

  /** Lists `user` for `user.name`, or as much of the path as is plain data. */
  private takeStartOf({ code, conditions, uses }: Part, path: LocalPath | undefined): void {
    const { deps, site } = this;
    const depth = path ? depthReadableEarly(path, this.hoisting.context) : 0;
    const start =
      depth > 0 && this.constantFor({ code: path?.steps[depth] as NodePath, conditions, uses: [] });
    if (start) deps.addName(start, stepsAt(depth, uses));
    else if (path) deps.add(path.binding);
    else for (const read of uses.flatMap(readsIn)) this.takeUnlisted(read);
    const losesNothing = path && (path.properties.includes("current") || this.isBelowOld(path));
    const varies = readsIn(code).some(({ binding }) => isReactive(binding, site.component));
    if (varies && !losesNothing) deps.shortened ??= code;
  }

  /** What the lint rule wants listed, though the old deps listed only what it follows from. */
  private takeUnlisted(read: Read): void {
    const { deps, site, hoisting } = this;
    const {
      binding,
      steps: [variable, prop],
    } = read;
    const relied = propertiesToCover(read, site.component);
    if (isNamed(variable as NodePath, deps) || deps.entries.some((one) => covers(one, binding, relied))) {
      return;
    }
    if (!prop || relied.length === 0 || !holdsProps(binding, site.component)) return this.takeVariable(read);
    this.take({
      code: prop,
      conditions: read.deferred ? [] : guardsOf(prop, site.value),
      uses: usesOf(prop, site, hoisting),
    });
  }

  private takeVariable({ binding, steps: [variable] }: Read): void {
    const { value, component } = this.site;
    const { kept, variables } = this.hoisting.decided;
    if (!binding || contains(binding.path, value)) return;
    if (capturesNothing(binding, this.site) && variables.get(binding)?.kind !== "hook") return;
    const isKeptMemo = kept.has((variable?.parentPath as NodePath).parent);
    if (isReactive(binding, component) || isKeptMemo) this.deps.add(binding);
  }

  /** React Compiler lets a function read `.current` only from a variable that is named as a ref. */
  private nameIfRef(read: Read): void {
    const { binding, name, properties, steps, deferred } = read;
    const depth = properties.indexOf("current");
    const needsName = depth !== -1 && deferred && (depth > 0 || !isRefName(name));
    const canBeNamed =
      needsName &&
      isReactive(binding, this.site.component) &&
      binding.constant &&
      depthReadableEarly(read, this.hoisting.context) === depth;
    const owner = canBeNamed ? steps[depth] : undefined;
    const constant = owner && nameRead(owner, this.site.guards, namesForRef(owner), this.hoisting);
    if (owner && constant && !(constant instanceof Refusal)) this.deps.addName(constant, [owner]);
  }

  /** Whether a dependency that the value does not read itself adds nothing to the others. */
  private isRedundant(code: NodePath): boolean {
    const { site, hoisting } = this;
    if (!site.depsArgument || isConstant(code, hoisting)) return true;
    const path = this.asLocalPath(code);
    const isFixedPart =
      path !== undefined &&
      this.isBelowListed(path) &&
      keepsItsContent(path.steps.at(-2) as NodePath, hoisting.context);
    return this.isComplete && (isFixedPart || isReadIndirectly(code, site, hoisting));
  }

  /** A dependency that the value does not read is there to make it anew. */
  private keepAsTrigger(code: NodePath): void {
    const inputs = hoistInputs(code, this.hoisting);
    if (inputs instanceof Refusal) return void (this.refusal ??= inputs);
    this.deps.needs.push(...inputs);
    const path = this.asLocalPath(code);
    if (path?.properties.length === 0) return this.addTrigger({ root: path.binding, path: "" });
    const constant = this.constantFor({ code, conditions: [], uses: [] });
    if (constant) this.addTrigger({ root: constant, path: "" });
  }

  private addTrigger(trigger: DepsEntry): void {
    if (this.deps.add(trigger.root, trigger.path) && this.isComplete) {
      this.deps.triggers.push(trigger);
    }
  }

  private asLocalPath(code: NodePath): LocalPath | undefined {
    const path = asAccess(code);
    return path?.binding && isLocalTo(path.binding, this.site.component) ? (path as LocalPath) : undefined;
  }

  private isBelowListed(path: LocalPath): boolean {
    return this.isBelowOld(path) || (path.properties.length > 0 && this.listedWhole.includes(path.binding));
  }

  /** Whether the call itself listed the start of a path too. */
  private isBelowOld({ binding, properties }: LocalPath): boolean {
    const isShorter = (other: Access | undefined): boolean =>
      other?.binding === binding &&
      other.properties.length < properties.length &&
      startsWith(properties, other.properties);
    return this.site.listed.map(asAccess).some(isShorter);
  }
}
