import type { Binding, NodePath } from "@babel/traverse";
import type { Surroundings } from "../../plan/plan";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import {
  isCall,
  isCallee,
  isHookCall,
  isMember,
  looksLikeInlineCall,
  propertyNameOf,
} from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { childOf, withCasts, withoutCasts } from "../../syntax/tree";
import { liveLibraryAround } from "../libraries/lookup";
import type { Component } from "../react/components";
import { declaredTypeOf } from "../types/declared-type";
import { kindOf } from "../types/type-model";
import { isAtMost, mutabilityOf } from "../values/mutability";
import { cheapCallAt } from "../values/signatures";
import { hasSignals, trackingOf } from "./trust";
import { inputsOf } from "../deps/inputs";
import { type Read, readsIn } from "../deps/reads";
import { isReactive, sourceOf } from "../deps/variables";
import { WrittenDeps } from "../deps/written-deps";

/** A read that can give another result while the deps stay the same. */
export interface LiveRead {
  read: Read;
  /** The object that may change in place. */
  owner: NodePath;
  /** What the deps would have to list. Undefined for a spread or the like, which no dependency can follow. */
  field: NodePath | undefined;
}

export function liveReadsOf(
  value: NodePath,
  deps: WrittenDeps,
  component: Component,
  context: Surroundings,
): LiveRead[] {
  const search = new LiveReadSearch(deps, component, context);
  return readsIn(value).flatMap((read) => search.at(read, value) ?? []);
}

/** An inline value would read, on every render, a field that its factory read only when the object was replaced. */
export function refuseIfReadsLive(
  value: NodePath,
  deps: NodePath[],
  component: Component,
  context: Surroundings,
): Refusal | undefined {
  const [live] = liveReadsOf(value, new WrittenDeps(deps, component), component, context);
  return live && refuse("incomplete-deps", describeLiveReads([live]));
}

export function describeLiveReads(reads: LiveRead[]): string {
  const name = (code: NodePath): string => quote(fileOf(code).textOf(code));
  const fields = unique(
    reads.map(({ field, owner }) => (field ? name(field) : `the content of ${name(owner)}`)),
  );
  const owners = unique(reads.map(({ owner }) => name(owner)));
  return `The deps do not follow ${fields.join(", ")}, so the value goes stale if ${owners.join(" or ")} changes in place.`;
}

const BUILT_IN_TYPES = [Array, String, Number, Date, Map, Set, RegExp, Function];

class LiveReadSearch {
  private readonly owners = new Map<Binding, NodePath | undefined>();

  constructor(
    private readonly deps: WrittenDeps,
    private readonly component: Component,
    private readonly context: Surroundings,
  ) {}

  at(read: Read, code: NodePath): LiveRead | undefined {
    // A ref is read for its content of the moment, and React's own lint keeps it out of deps.
    if (!read.binding || read.properties.includes("current")) return undefined;
    if (read.deferred) return this.inFunction(read);
    const tracking = trackingOf(read, code, this.component, this.context);
    if (tracking.kind === "constant") return undefined;
    if (tracking.kind === "untracked") {
      return this.isLive(tracking.opened) ? { read, owner: tracking.opened, field: undefined } : undefined;
    }
    const field = withoutCasts(tracking.listed);
    if (this.coercesListedField(field, read)) return undefined;
    // Listing `cart.items` would not help a value that maps it.
    if (this.isOpenedByCall(field, code, read)) return { read, owner: field, field: undefined };
    const owner = this.changingOwnerOf(field, read);
    return owner && { read, owner, field };
  }

  /** After `const { width } = ui`, `[width]` follows `${width}px` as `[ui.width]` would. */
  private coercesListedField(code: NodePath, { binding, end }: Read): boolean {
    const isField = binding !== undefined && (sourceOf(binding)?.properties.length ?? 0) > 0;
    return (
      (code.isTemplateLiteral() || code.isBinaryExpression()) &&
      isField &&
      this.deps.lists(end) &&
      !hasSignals(this.context)
    );
  }

  /** A function reads fields when it runs, but it keeps the locals of the render that made it. */
  private inFunction(read: Read): LiveRead | undefined {
    const owner = read.steps.some((step) => this.deps.lists(step))
      ? undefined
      : this.changingOwnerBehind(read.binding);
    return owner && { read, owner, field: read.steps[0] };
  }

  /** `ui.widthOf(pane)` or `widthOf(ui)`, unless the deps list the call. */
  private isOpenedByCall(object: NodePath, code: NodePath, read: Read): boolean {
    const use = withCasts(object);
    const holder = use.parentPath as NodePath;
    const method =
      use.key === "object" && isMember(holder.node) && isCallee(holder)
        ? propertyNameOf(holder.node)
        : undefined;
    const call = method === undefined ? holder : (holder.parentPath as NodePath);
    if (!isCall(call.node) || use.key === "callee" || !contains(code, call) || this.deps.lists(call)) {
      return false;
    }
    if (isHookCall(call.node) || looksLikeInlineCall(call.node) || cheapCallAt(call)?.reads === "nothing") {
      return false;
    }
    // A method of the language's own types is no sign that an object of unknown origin is a store.
    const isOwnMethod = method !== undefined && !BUILT_IN_TYPES.some((type) => method in type.prototype);
    return isOwnMethod ? this.mayChangeInPlace(object, read) : this.isLive(object);
  }

  /** Goes from a field towards its variable, as far as the first step that the deps list. */
  private changingOwnerOf(field: NodePath, read: Read): NodePath | undefined {
    if (this.deps.lists(field)) return undefined;
    if (field.isIdentifier()) return this.changingOwnerBehind(read.binding);
    if (!isMember(field.node)) return this.isLive(read.steps[0] as NodePath) ? read.steps[0] : undefined;
    const owner = withoutCasts(childOf(field, "object"));
    return this.mayChangeInPlace(owner, read) ? owner : this.changingOwnerOf(owner, read);
  }

  /** `ui` for a `width` from `const { width } = ui` or `const width = ui.width + 8`. */
  private changingOwnerBehind(binding: Binding | undefined): NodePath | undefined {
    if (!isReactive(binding, this.component)) return undefined;
    if (!this.owners.has(binding)) {
      this.owners.set(binding, undefined);
      const inputs = inputsOf(binding, this.component) ?? [];
      const owners = inputs.map(({ read, code }) => {
        const isDestructured =
          !read.deferred && read.properties.length >= read.steps.length && sourceOf(binding) !== undefined;
        return isDestructured && this.mayChangeInPlace(read.end, read)
          ? read.end
          : this.at(read, code)?.owner;
      });
      this.owners.set(binding, owners.find(Boolean));
    }
    return this.owners.get(binding);
  }

  private isLive(object: NodePath): boolean {
    return mutabilityOf(object, this.context.project).kind === "mutable";
  }

  private mayChangeInPlace(object: NodePath, { binding }: Read): boolean {
    const mutability = mutabilityOf(object, this.context.project);
    if (mutability.kind === "mutable") return true;
    // Any prop, context or instance may be one of a live library's objects. What another package hands out is not.
    const mayBeOfLibrary =
      !isAtMost(mutability, "plain") &&
      !mutability.origin &&
      (mutability.kind === "instance" || isReactive(binding, this.component));
    return mayBeOfLibrary && liveLibraryAround(this.context) !== undefined && !this.isText(object);
  }

  private isText(value: NodePath): boolean {
    const type = declaredTypeOf(value, this.context.project);
    return type !== undefined && kindOf(type) === "TSStringKeyword";
  }
}
