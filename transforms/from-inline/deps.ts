/**
 * Turns the deps of a call into deps that React's lint rules and compiler accept: names and plain paths, each read
 * by the value. They change exactly when the old ones did.
 */
import type { Binding, NodePath } from "@babel/traverse";
import { type Guard, guardsOf } from "../analysis/control-flow/guards";
import { fingerprintOf } from "../analysis/deps/fingerprint";
import { holdsProps, listingBy, propertiesToCover } from "../analysis/deps/missing-deps";
import { type Access, asAccess, type Read, readsIn } from "../analysis/deps/reads";
import { isLocalTo, isReactive } from "../analysis/deps/variables";
import { natureOf } from "../analysis/stability/nature";
import { keepsItsContent } from "../analysis/stability/trust";
import { isChangingGlobal } from "../analysis/stability/volatility";
import { quote, Refusal } from "../plan/refusal";
import { startsWith, unique } from "../syntax/collections";
import { isCallee, isIteratorCall, isMember, isWriteTarget, lastNameOf } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { childOf, defersCode, findPaths, upTo, withCasts, withoutCasts } from "../syntax/tree";
import {
  changesAfter,
  isNeedlesslyOptional,
  isRefName,
  laterCallBehind,
  refOwnerOf,
} from "./compiler-limits";
import { bringInputs, nameRead } from "./constants";
import {
  type Constant,
  covers,
  type Declaration,
  type Dependency,
  type Holder,
  type Hook,
  isDeclaration,
} from "./declarations";
import type { Move } from "./harmless";
import { rendersElements } from "./known-calls";
import { wishesForRead } from "./name-wishes";
import { isLostInFactory } from "./narrowed";
import { canBeOptional, isOptionalAlready, presenceStepsOf } from "./optional-paths";
import { depthReadableEarly } from "./plain-fields";
import type { Site } from "./site";

export type Deps = Pick<
  Hook,
  "dependencies" | "triggers" | "named" | "madeOptional" | "needs" | "note" | "keepsDeps"
>;

export interface DepsOptions {
  /** The deps cover the value. If not, each stays and none is added. */
  areComplete: boolean;
  /** A handler may read a path through `?.`, which adds `undefined` to its type. */
  allowsOptional: boolean;
}

export function planDeps(site: Site, options: DepsOptions, move: Move): Deps | Refusal {
  const wholeOf = ({ dependencies }: Deps): Holder[] =>
    dependencies.flatMap((one) => (one.path === "" ? [one.root] : []));
  // A path may not stand beside its own variable, and which variables are listed is known only at the end.
  const first = new DepsPlanner(site, options, move, []).plan();
  if (first instanceof Refusal) return first;
  const whole = wholeOf(first);
  const overlaps = first.dependencies.some((one) => one.path !== "" && whole.includes(one.root));
  return overlaps ? new DepsPlanner(site, options, move, whole).plan() : first;
}

/** A dependency or part of one, and where the value reads it. */
interface Part {
  code: NodePath;
  /** The conditions that it has inside its dependency. */
  conditions: Guard[];
  uses: NodePath[];
}

class DepsPlanner {
  private readonly deps: Deps = {
    dependencies: [],
    triggers: [],
    named: new Map(),
    madeOptional: [],
    needs: [],
    note: undefined,
  };
  private readonly reads: Read[];
  private refusal: Refusal | undefined;

  constructor(
    private readonly site: Site,
    private readonly options: DepsOptions,
    private readonly move: Move,
    private readonly listedWhole: Holder[],
  ) {
    this.reads = move.progress.readsLeftIn(site.value);
  }

  plan(): Deps | Refusal {
    const { value, listed } = this.site;
    const { progress } = this.move;
    for (const read of this.options.areComplete ? this.reads : []) this.nameIfRef(read);
    for (const dependency of listed) this.takeListed(dependency);
    if (this.options.areComplete) {
      for (const place of progress.hookPlacesIn(value)) this.add(progress.hooks.get(place.node) as Hook);
      for (const read of this.reads) this.takeUnlisted(read);
    }
    const isRead = ({ root }: Dependency): boolean =>
      isDeclaration(root) ||
      this.reads.some(({ binding, steps }) => binding === root && !this.isNamed(steps[0] as NodePath));
    // With `[user, user.name]`, a name for the field may leave nothing that reads `user`.
    const isNeeded = (one: Dependency): boolean =>
      !this.options.areComplete || isRead(one) || this.deps.triggers.some(({ root }) => root === one.root);
    return this.refusal ?? { ...this.deps, dependencies: this.deps.dependencies.filter(isNeeded) };
  }

  private takeListed(dependency: NodePath): void {
    const parts = this.partsOf(dependency, dependency);
    for (const part of parts) if (part.uses.length > 0) this.take(part);
    if (parts.some(({ code, uses }) => uses.length === 0 && !this.isRedundant(code))) {
      this.keepAsTrigger(dependency);
    }
  }

  /** `[open && user.name]` lists `open` and `user.name`, unless the value has that very expression. */
  private partsOf(expression: NodePath, dependency: NodePath): Part[] {
    const code = withoutCasts(expression);
    const uses = this.usesOf(code, dependency);
    const keys = code.isConditionalExpression()
      ? ["test", "consequent", "alternate"]
      : code.isLogicalExpression()
        ? ["left", "right"]
        : [];
    if (uses.length > 0 || keys.length === 0 || !this.options.areComplete) {
      return [{ code, conditions: guardsOf(code, dependency), uses }];
    }
    return keys.flatMap((key) => this.partsOf(childOf(code, key), dependency));
  }

  private usesOf(code: NodePath, dependency: NodePath): NodePath[] {
    const { value, component } = this.site;
    const path = asAccess(code);
    const [first] = readsIn(code);
    const isListed =
      code.node === withoutCasts(dependency).node ? () => true : listingBy([dependency], component);
    if (path) {
      const below = this.reads.filter(
        (read) =>
          read.name === path.name &&
          read.binding === path.binding &&
          startsWith(propertiesToCover(read, component), path.properties),
      );
      return below
        .map(({ steps }) => steps[path.properties.length] as NodePath)
        .filter((use) => path.properties.length === 0 || isListed(use));
    }
    const fingerprint = fingerprintOf(code);
    const isSame = (step: NodePath): boolean =>
      step.type.replace("Optional", "") === code.type.replace("Optional", "") &&
      !isCallee(step) &&
      !isWriteTarget(step) &&
      fingerprintOf(step) === fingerprint &&
      isListed(step);
    const starts = this.reads.filter(({ name }) => name === first?.name);
    return unique(
      starts.flatMap(
        ({ steps: [variable] }) =>
          [...upTo(variable as NodePath, value.parentPath as NodePath)].find(isSame) ?? [],
      ),
    );
  }

  private take(whole: Part): void {
    const part = { ...whole, uses: whole.uses.filter((use) => !this.isNamed(use)) };
    const path = asAccess(part.code);
    if (part.uses.length === 0) return;
    if (this.isConstant(part.code)) {
      if (path?.binding && path.properties.length === 0 && isLocalTo(path.binding, this.site.component)) {
        this.add(path.binding);
      }
      return;
    }
    const root = path?.binding && isLocalTo(path.binding, this.site.component) ? path.binding : undefined;
    const isSnapshot =
      path !== undefined && changesAfter(path, this.site) && !part.uses.some((use) => this.isDeferred(use));
    if (root && path?.properties.length === 0 && !isSnapshot) return void this.add(root);

    const constant = this.constantFor(part);
    if (!constant) return;
    if (root && path && !isSnapshot && this.staysPath(part, path, constant.guards)) {
      return this.takePath(part, path, root, constant.guards);
    }
    const later = part.uses.filter((use) => this.isDeferred(use));
    const movesIntoRender =
      later.length > 0 &&
      (!path || depthReadableEarly(path, this.move.context) < path.properties.length || !root);
    if (!movesIntoRender) return this.name(part.uses, constant);
    const now = part.uses.filter((use) => !later.includes(use));
    if (now.length > 0) this.name(now, constant);
    this.takeInHandler({ ...part, uses: later }, constant, now.length > 0);
  }

  private constantFor({ code, conditions, uses: [use] }: Part): Constant | undefined {
    const { guards, value } = this.site;
    // The value's own words keep its types, but inside a condition they may be unsafe outside it.
    const isAlwaysRead =
      use !== undefined && !use.isJSX() && guardsOf(use, value).length === 0 && !this.isDeferred(use);
    const constant = nameRead(
      isAlwaysRead ? use : code,
      isAlwaysRead ? guards : [...guards, ...conditions],
      wishesForRead(code, use),
      this.move,
    );
    if (constant instanceof Refusal) this.refusal ??= constant;
    return constant instanceof Refusal ? undefined : constant;
  }

  /** Whether the path can stand in the deps as it is, or with `?.` in place of its guards. */
  private staysPath(part: Part, path: Access, guards: Guard[]): boolean {
    const { code, uses } = part;
    const { context } = this.move;
    const isPlainSyntax = [code, ...uses].every(
      (use) => !use.isJSX() && findPaths(use, ({ type }) => type === "TSNonNullExpression").length === 0,
    );
    const isLintable =
      isPlainSyntax && !uses.some((use) => isCallee(withCasts(use))) && !path.properties.includes("current");
    if (!isLintable || this.isBelowListed(path)) return false;
    if (
      context.file.isTypeScript &&
      uses.some((use) => !this.isDeferred(use) && isLostInFactory(use, this.site))
    ) {
      return false;
    }
    const isSpelledAlike = uses.every(
      (use) => !this.isDeferred(use) || context.file.textOf(use) === context.file.textOf(code),
    );
    if (uses.some((use) => this.isDeferred(use)) && isNeedlesslyOptional(path, this.site.component)) {
      return false;
    }
    if (guards.length === 0 || isOptionalAlready([code, ...uses], guards)) return isSpelledAlike;
    const readsLive =
      uses.some((use) => this.isDeferred(use)) && depthReadableEarly(path, context) < path.properties.length;
    const prefersPath =
      readsLive || laterCallBehind([path.binding], this.site, this.move.progress) !== undefined;
    return (
      prefersPath &&
      this.options.allowsOptional &&
      presenceStepsOf(code, guards) !== undefined &&
      uses.every(canBeOptional)
    );
  }

  private takePath({ code, uses }: Part, path: Access, root: Binding, guards: Guard[]): void {
    const optional = presenceStepsOf(code, guards) ?? [];
    this.add(
      root,
      this.makeOptional(path, uses, (depth) => optional.includes(depth)),
    );
  }

  /** Returns the text of the path after its variable. */
  private makeOptional(
    { steps, properties }: Access,
    uses: NodePath[],
    isWanted: (depth: number) => boolean,
  ): string {
    const isOptional = (step: NodePath | undefined): boolean =>
      step !== undefined && isMember(step.node) && step.node.optional === true;
    const isMade = (depth: number): boolean => isWanted(depth) || isOptional(steps[depth + 1]);
    const isChanged = properties.some((_, depth) => isWanted(depth));
    for (const use of isChanged ? uses : []) {
      const own = asAccess(use)?.steps.slice(1) ?? [];
      this.deps.madeOptional.push(...own.filter((step, depth) => isMade(depth) && !isOptional(step)));
    }
    return properties.map((name, depth) => `${isMade(depth) ? "?." : "."}${name}`).join("");
  }

  /** A handler goes on reading the object when it runs, so only the plain start of its path gets a name. */
  private takeInHandler(part: Part, constant: Constant, isListed: boolean): void {
    const { code, uses } = part;
    const { context } = this.move;
    const path = asAccess(code);
    const isLocal = path?.binding !== undefined && isLocalTo(path.binding, this.site.component);
    const depth = path && isLocal ? depthReadableEarly(path, context) : 0;
    const upToDepth = (use: NodePath): NodePath => asAccess(use)?.steps[depth] ?? use;
    const keepsPath =
      path &&
      isLocal &&
      !context.file.isTypeScript &&
      !this.isBelowListed(path) &&
      !path.properties.includes("current") &&
      uses.every(canBeOptional);
    const start =
      path && (keepsPath || depth > 0)
        ? this.constantFor({ ...part, code: upToDepth(code), uses: [] })
        : undefined;
    if (path && start && keepsPath && constant.guards.length > 0) {
      const owner = nameRead(
        upToDepth(code),
        constant.testedUnder,
        wishesForRead(upToDepth(code), undefined),
        this.move,
        true,
      );
      if (owner instanceof Refusal) return void (this.refusal ??= owner);
      const rest = { ...path, steps: path.steps.slice(depth), properties: path.properties.slice(depth) };
      for (const use of uses) this.deps.named.set(upToDepth(use), owner);
      this.deps.madeOptional.push(
        ...uses
          .flatMap((use) => asAccess(use)?.steps[depth + 1] ?? [])
          .filter(({ node }) => isMember(node) && !node.optional),
      );
      return void this.add(
        owner,
        this.makeOptional(rest, [], (step) => step === 0),
      );
    }
    if (start && depth > 0) this.name(uses.map(upToDepth), start);
    else for (const read of uses.flatMap(readsIn)) this.takeVariable(read);
    if (isListed) return;
    // A function that renders must be new when the object has changed in place, or a memoized child stands still.
    const changesUnseen = readsIn(code).some(
      ({ binding, steps }) =>
        !isReactive(binding, this.site.component) ||
        ((rendersElements(this.site.value) || !this.site.value.isFunction()) &&
          !keepsItsContent(steps.at(-2) ?? (steps[0] as NodePath), context)),
    );
    if (changesUnseen) this.keepAsTrigger(code, constant);
    else {
      this.deps.note = `It reads ${quote(context.file.textOf(code))} when it runs, so it now depends on the whole object.`;
    }
  }

  /** What the lint rule wants listed, though the old deps listed only what it follows from. */
  private takeUnlisted(read: Read): void {
    const { binding, steps } = read;
    const { value, component } = this.site;
    const relied = propertiesToCover(read, this.site.component);
    const isCovered = (one: Dependency): boolean => covers(one, binding, relied);
    if (
      !binding ||
      !isLocalTo(binding, component) ||
      this.isNamed(steps[0] as NodePath) ||
      this.deps.dependencies.some(isCovered)
    ) {
      return;
    }
    const depth = holdsProps(binding, component) ? Math.min(1, relied.length) : 0;
    const code = steps[depth] as NodePath;
    if (depth > 0) {
      this.take({
        code,
        conditions: read.deferred ? [] : guardsOf(code, value),
        uses: this.usesOf(code, code),
      });
    } else this.takeVariable(read);
  }

  private takeVariable({ binding, steps: [variable] }: Read): void {
    const { value, component } = this.site;
    const isKeptMemo =
      variable !== undefined && this.move.progress.kept.has((variable.parentPath as NodePath).parent);
    if (binding && (isReactive(binding, component) || isKeptMemo) && !contains(binding.path, value)) {
      this.add(binding);
    }
  }

  /** React Compiler lets a function read `.current` only from a variable that is named as a ref. */
  private nameIfRef(read: Read): void {
    const owner = refOwnerOf(read, this.site.component, this.move.context);
    if (!owner || this.isNamed(owner)) return;
    const wishes = [lastNameOf(owner.node) ?? "", ...wishesForRead(owner, undefined)].map((wish) =>
      isRefName(wish) ? wish : `${wish}Ref`,
    );
    const constant = nameRead(owner, this.site.guards, wishes, this.move);
    if (!(constant instanceof Refusal)) this.name([owner], constant);
  }

  /** Whether a dependency that the value does not read itself adds nothing to the others. */
  private isRedundant(code: NodePath): boolean {
    const { listed, depsArgument } = this.site;
    if (!depsArgument || this.isConstant(code)) return true;
    if (!this.options.areComplete) return false;
    const path = asAccess(code);
    const isFixedPart =
      path !== undefined &&
      this.isBelowListed(path) &&
      keepsItsContent(path.steps.at(-2) as NodePath, this.move.context);
    const indirect = indirectReadsOf(this.site.value, listed, this.move);
    const isReadIndirectly = (own: Access): boolean =>
      !isReactive(own.binding, this.site.component) ||
      indirect.some(
        ({ binding, properties }) =>
          binding === own.binding &&
          (startsWith(properties, own.properties) || startsWith(own.properties, properties)),
      );
    return (
      isFixedPart ||
      (readsIn(code).every(isReadIndirectly) &&
        readsIn(code).some((own) => indirect.some(({ name }) => name === own.name)))
    );
  }

  private keepAsTrigger(dependency: NodePath, known?: Constant): void {
    const code = withoutCasts(dependency);
    const path = asAccess(code);
    const root = path?.binding && isLocalTo(path.binding, this.site.component) ? path.binding : undefined;
    const constant =
      known ??
      (root && path?.properties.length === 0
        ? undefined
        : this.constantFor({ code, conditions: [], uses: [] }));
    const inputs = bringInputs(code, this.move);
    if (inputs instanceof Refusal) return void (this.refusal ??= inputs);
    // Deps that are incomplete draw a warning anyway, so they stay in their own words where they can.
    const staysPath =
      !this.options.areComplete &&
      root &&
      path &&
      constant?.guards.length === 0 &&
      !path.properties.includes("current");
    const trigger = {
      root: (staysPath ? root : (constant ?? root)) as Holder,
      path: staysPath ? this.makeOptional(path, [], () => false) : "",
    };
    if (!trigger.root) return;
    this.deps.needs.push(...inputs);
    if (this.add(trigger.root, trigger.path) && this.options.areComplete) this.deps.triggers.push(trigger);
  }

  private isConstant(code: NodePath): boolean {
    const { component } = this.site;
    const isFixed = (read: Read): boolean => {
      const { binding, properties, steps } = read;
      if (!binding) return !isChangingGlobal(read);
      if (!binding.constant || isReactive(binding, component)) return false;
      return properties.length === 0
        ? !isOpened(read.end, code)
        : natureOf(steps.at(-2) as NodePath, this.move.context.project).kind === "constant";
    };
    return this.move.progress.hookPlacesIn(code).length === 0 && readsIn(code).every(isFixed);
  }

  private isBelowListed({ binding, properties }: Access): boolean {
    const isShorter = (other: Access | undefined): boolean =>
      other !== undefined &&
      other.binding === binding &&
      other.properties.length < properties.length &&
      startsWith(properties, other.properties);
    return (
      properties.length > 0 &&
      binding !== undefined &&
      (this.listedWhole.includes(binding) || this.site.listed.map(asAccess).some(isShorter))
    );
  }

  private isDeferred(use: NodePath): boolean {
    return [...upTo(use, this.site.value)].some(
      ({ parent, parentPath }) =>
        defersCode(parent) && (parent === this.site.value.node || !runsWithValue(parentPath as NodePath)),
    );
  }

  private isNamed(use: NodePath): boolean {
    return [...this.deps.named.keys()].some((named) => contains(named, use));
  }

  private name(uses: NodePath[], constant: Constant): void {
    for (const use of uses) {
      for (const inner of this.deps.named.keys()) if (contains(use, inner)) this.deps.named.delete(inner);
      this.deps.named.set(use, constant);
    }
    this.add(constant);
  }

  /** Returns whether it is new. */
  private add(root: Holder, path = ""): boolean {
    const { dependencies, needs } = this.deps;
    if (dependencies.some((one) => one.root === root && one.path === path)) return false;
    dependencies.push({ root, path });
    if (root.kind === "constant" || root.kind === "hook") needs.push(root as Declaration);
    return true;
  }
}

/** The callback of `items.map(…)` reads during render, as the value around it does. */
const runsWithValue = (callback: NodePath): boolean =>
  callback.listKey === "arguments" && isIteratorCall(callback.parent);

/** `widths[0]` or `now()`, which can change while the variable stays. */
const isOpened = (variable: NodePath, code: NodePath): boolean =>
  variable.node !== code.node &&
  (variable.key === "object" || variable.key === "callee" || variable.listKey === "arguments");

/** What a value reads through the calls inside it, and through locals that its deps do not list. */
function indirectReadsOf(code: NodePath, listed: NodePath[], move: Move): Read[] {
  const { progress, component } = move;
  const isListed = (binding: Binding): boolean => listed.some((one) => asAccess(one)?.binding === binding);
  const declarations = progress
    .readsLeftIn(code)
    .flatMap(({ binding }) =>
      binding &&
      isReactive(binding, component) &&
      !isListed(binding) &&
      endOf(binding.path) <= startOf(code) &&
      binding.kind !== "param"
        ? [binding.path]
        : [],
    );
  return [...progress.hookPlacesIn(code), ...unique(declarations)].flatMap((inner) => [
    ...readsIn(inner),
    ...indirectReadsOf(withValue(inner), listed, move),
  ]);
}

/** Of an inline call, the value. */
const withValue = (code: NodePath): NodePath =>
  code.isCallExpression() ? childOf(code, "arguments.0") : code;
