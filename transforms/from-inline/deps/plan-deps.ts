/**
 * Turns the deps of a call into deps that React's lint rules and compiler accept: names and plain paths, each read
 * by the value. They change when the old ones did.
 */
import type { Binding, NodePath } from "@babel/traverse";
import { type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { holdsProps, propertiesToCover } from "../../analysis/deps/missing-deps";
import { type Access, asAccess, type Read, readsIn } from "../../analysis/deps/reads";
import { isLocalTo, isReactive } from "../../analysis/deps/variables";
import { keepsItsContent } from "../../analysis/stability/trust";
import { Refusal } from "../../plan/refusal";
import { startsWith } from "../../syntax/collections";
import { isOptionalStep } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { withoutCasts } from "../../syntax/tree";
import { bringInputs, nameRead } from "../decide/constants";
import {
  type Constant,
  covers,
  type Dependency,
  type Holder,
  type Hook,
  isUndefinedWithout,
} from "../model/declarations";
import type { Site } from "../model/site";
import { wishesForRead, wishesForRef } from "../names/name-wishes";
import { changesAfter, refOwnerOf } from "../questions/compiler-limits";
import type { Move } from "../questions/harmless";
import { statefulPartOf } from "../questions/identity";
import { rendersElements } from "../questions/known-calls";
import { canBeOptional, presenceDepthsOf, printPath } from "../questions/optional-paths";
import { isPinnedBy } from "../questions/pinned";
import { depthReadableEarly } from "../questions/plain-fields";
import { type Deps, isNamed, NewDeps } from "./new-deps";
import { isConstant, isReadIndirectly, isReadLater, type Part, partsOf, usesOf } from "./old-deps";
import { canDropGuards, isAcceptedAsPath } from "./stays-path";

export interface DepsOptions {
  /** The deps cover the value. If not, each stays and none is added. */
  areComplete: boolean;
  /** A handler may read a path through `?.`, which adds `undefined` to its type. */
  allowsOptional: boolean;
}

export function planDeps(site: Site, options: DepsOptions, move: Move): Deps | Refusal {
  // A path may not stand beside its own variable, and which variables are listed is known only at the end.
  const first = new DepsPlanner(site, options, move, []).plan();
  if (first instanceof Refusal) return first;
  const whole = first.dependencies.flatMap(({ root, path }) => (path === "" ? [root] : []));
  const overlaps = first.dependencies.some(({ root, path }) => path !== "" && whole.includes(root));
  return overlaps ? new DepsPlanner(site, options, move, whole).plan() : first;
}

/** A path that starts at a variable of the component. */
type LocalPath = Access & { binding: Binding };

class DepsPlanner {
  private readonly deps = new NewDeps();
  private refusal: Refusal | undefined;

  constructor(
    private readonly site: Site,
    private readonly options: DepsOptions,
    private readonly move: Move,
    private readonly listedWhole: Holder[],
  ) {}

  plan(): Deps | Refusal {
    const {
      deps,
      site,
      options: { areComplete },
      move: { progress },
    } = this;
    const reads = areComplete ? progress.readsLeftIn(site.value) : [];
    for (const read of reads) this.nameIfRef(read);
    for (const dependency of site.listed) this.takeListed(dependency);
    if (!areComplete) return this.refusal ?? deps;

    for (const place of progress.hookPlacesIn(site.value)) deps.add(progress.hooks.get(place.node) as Hook);
    for (const read of reads) this.takeUnlisted(read);
    // With `[user, user.name]`, a name for the field may leave nothing that reads `user`.
    const isRead = ({ root }: Dependency): boolean =>
      root.kind === "hook" ||
      [...deps.named.values()].some((constant) => constant === root) ||
      deps.triggers.some((trigger) => trigger.root === root) ||
      reads.some(({ binding, steps }) => binding === root && !isNamed(steps[0] as NodePath, deps));
    deps.dependencies = deps.dependencies.filter(isRead);
    return this.refusal ?? deps;
  }

  private takeListed(dependency: NodePath): void {
    const { site, move } = this;
    const code = withoutCasts(dependency);
    const parts = this.options.areComplete
      ? partsOf(dependency, site, move)
      : [{ code, conditions: [], uses: usesOf(code, site, move) }];
    for (const part of parts) {
      this.take({ ...part, uses: part.uses.filter((use) => !isNamed(use, this.deps)) });
    }
    if (parts.some((part) => part.uses.length === 0 && !this.isRedundant(part.code))) {
      this.keepAsTrigger(code);
    }
  }

  private take(part: Part): void {
    const { deps, site, move } = this;
    const { code, uses } = part;
    const path = this.asLocalPath(code);
    const later = uses.filter((use) => isReadLater(use, site));
    const needsCopy = path !== undefined && later.length === 0 && changesAfter(path, site);
    if (uses.length === 0) return;
    if (path?.properties.length === 0 && !needsCopy) return void deps.add(path.binding);
    const constant = isConstant(code, move) ? undefined : this.constantFor(part);
    if (!constant) return;

    const { guards } = constant;
    if (
      path &&
      !needsCopy &&
      !this.isBelowListed(path) &&
      isAcceptedAsPath(part, path, site, move) &&
      canDropGuards(part, path, guards, this.options.allowsOptional, site, move)
    ) {
      return deps.addPath(path.binding, path, uses, presenceDepthsOf(path, guards) ?? []);
    }
    const mayBeReadEarly =
      path !== undefined && depthReadableEarly(path, move.context) === path.properties.length;
    const early = mayBeReadEarly ? uses : uses.filter((use) => !later.includes(use));
    if (early.length > 0) deps.addName(constant, early);
    if (early.length < uses.length) this.takeInHandler({ ...part, uses: later }, constant, early.length > 0);
  }

  private constantFor({ code, conditions, uses: [use] }: Part): Constant | undefined {
    const { guards, value } = this.site;
    // The value's own words keep its types, but inside a condition they may be unsafe outside it.
    const isAlwaysRead =
      use !== undefined && !use.isJSX() && guardsOf(use, value).length === 0 && !isReadLater(use, this.site);
    return isAlwaysRead
      ? this.nameRead(use, guards, wishesForRead(code, use))
      : this.nameRead(code, [...guards, ...conditions], wishesForRead(code, use));
  }

  private nameRead(
    code: NodePath,
    guards: Guard[],
    wishes: string[],
    needsAllGuards = false,
  ): Constant | undefined {
    const constant = nameRead(code, guards, wishes, this.move, needsAllGuards);
    if (!(constant instanceof Refusal)) return constant;
    this.refusal ??= constant;
    return undefined;
  }

  /** A handler goes on reading the object when it runs, so only the plain start of its path gets a name. */
  private takeInHandler({ code, conditions, uses }: Part, whole: Constant, isListed: boolean): void {
    const {
      deps,
      site,
      move: { context },
    } = this;
    const path = this.asLocalPath(code);
    const depth = path ? depthReadableEarly(path, context) : 0;
    const startOf = (use: NodePath): NodePath => asAccess(use)?.steps[depth] ?? use;
    const keepsPath =
      path && !context.file.isTypeScript && !this.isBelowListed(path) && !path.properties.includes("current");
    if (keepsPath && whole.guards.length > 0 && uses.every(canBeOptional)) {
      const own = this.move.progress.variables.get(path.binding);
      if (depth === 0 && own && isUndefinedWithout(whole.testedUnder, own)) {
        return deps.addPath(path.binding, path, uses, [0]);
      }
      // `const activeUser = ready ? user : undefined` lets both the deps and the handler read `activeUser?.id`.
      const owner = this.nameRead(
        startOf(code),
        whole.testedUnder,
        wishesForRead(startOf(code), undefined),
        true,
      );
      if (owner) deps.replace(uses.map(startOf), owner);
      return owner && deps.addPath(owner, path, uses, [depth], depth);
    }
    const start = depth > 0 ? this.constantFor({ code: startOf(code), conditions, uses: [] }) : undefined;
    if (start) deps.addName(start, uses.map(startOf));
    else if (path) deps.add(path.binding);
    else for (const read of uses.flatMap(readsIn)) this.takeUnlisted(read);
    const isRef = path?.properties.includes("current") === true;
    const varies = readsIn(code).some(({ binding }) => isReactive(binding, site.component));
    if (varies && !isRef && !(path && this.isBelowOld(path))) deps.shortened ??= code;
    if (isListed) return;

    // A function that renders must be new when an object has changed in place, or a memoized child stands still.
    const mayRender = rendersElements(site.value) || !site.value.isFunction();
    const changesUnseen = ({ binding, steps }: Read): boolean =>
      !isReactive(binding, site.component) ||
      isRef ||
      (mayRender && !keepsItsContent(steps.at(-2) ?? (steps[0] as NodePath), context));
    if (readsIn(code).some(changesUnseen)) this.addTrigger({ root: whole, path: "" });
  }

  /** What the lint rule wants listed, though the old deps listed only what it follows from. */
  private takeUnlisted(read: Read): void {
    const { deps, site, move } = this;
    const {
      binding,
      steps: [variable, prop],
    } = read;
    const relied = propertiesToCover(read, site.component);
    if (
      isNamed(variable as NodePath, deps) ||
      deps.dependencies.some((one) => covers(one, binding, relied))
    ) {
      return;
    }
    if (!prop || relied.length === 0 || !holdsProps(binding, site.component)) return this.takeVariable(read);
    this.take({
      code: prop,
      conditions: read.deferred ? [] : guardsOf(prop, site.value),
      uses: usesOf(prop, site, move),
    });
  }

  private takeVariable({ binding, steps: [variable] }: Read): void {
    const { value, component } = this.site;
    const isKeptMemo = this.move.progress.kept.has((variable?.parentPath as NodePath).parent);
    if (binding && (isReactive(binding, component) || isKeptMemo) && !contains(binding.path, value)) {
      this.deps.add(binding);
    }
  }

  /** React Compiler lets a function read `.current` only from a variable that is named as a ref. */
  private nameIfRef(read: Read): void {
    const owner = refOwnerOf(read, this.site.component, this.move.context);
    const constant = owner && nameRead(owner, this.site.guards, wishesForRef(owner), this.move);
    if (owner && constant && !(constant instanceof Refusal)) this.deps.addName(constant, [owner]);
  }

  /** Whether a dependency that the value does not read itself adds nothing to the others. */
  private isRedundant(code: NodePath): boolean {
    const { site, move } = this;
    if (!site.depsArgument || isConstant(code, move)) return true;
    // It has one value wherever the call runs, and is listed only to tell the branches of a key apart.
    if (isPinnedBy(site.guards, code) && !statefulPartOf(site, move.context)) return true;
    const path = this.asLocalPath(code);
    const isFixedPart =
      path !== undefined &&
      this.isBelowListed(path) &&
      keepsItsContent(path.steps.at(-2) as NodePath, move.context);
    return this.options.areComplete && (isFixedPart || isReadIndirectly(code, site, move));
  }

  /** A dependency that the value does not read is there to make it anew. */
  private keepAsTrigger(code: NodePath): void {
    const inputs = bringInputs(code, this.move);
    if (inputs instanceof Refusal) return void (this.refusal ??= inputs);
    this.deps.needs.push(...inputs);
    const path = this.asLocalPath(code);
    if (path?.properties.length === 0) return this.addTrigger({ root: path.binding, path: "" });
    const constant = this.constantFor({ code, conditions: [], uses: [] });
    // Deps that are incomplete draw a warning anyway, so they stay in their own words where they can.
    if (
      path &&
      !this.options.areComplete &&
      constant?.guards.length === 0 &&
      !path.properties.includes("current")
    ) {
      return this.addTrigger({
        root: path.binding,
        path: printPath(path.properties, (depth) => isOptionalStep(path.steps[depth + 1])),
      });
    }
    if (constant) this.addTrigger({ root: constant, path: "" });
  }

  private addTrigger(trigger: Dependency): void {
    if (this.deps.add(trigger.root, trigger.path) && this.options.areComplete) {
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
