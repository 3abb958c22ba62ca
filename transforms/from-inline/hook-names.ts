import type { Binding } from "@babel/traverse";
import type { Component } from "../analysis/react/components";
import { camelCase, canNameVariable, capitalize, NamePool } from "../edit/names";
import { contains } from "../syntax/range";
import { placesOfName } from "../syntax/references";
import type { Route } from "./locals";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const USED_BY_NEW_CODE = /^(?:use(?:Memo|Callback)|React|Boolean)$/;

/** Names the constants that hold the hooks. */
export class HookNames {
  private readonly pools = new Map<Component, NamePool>();

  /** `leaving` are the variables that go with the memo object, so that their names are free. */
  constructor(private readonly leaving: ReadonlySet<Binding>) {}

  /** The key itself; `memoizedKey` if that means something else; with a number if it is given twice. */
  take(key: string, { component, call }: Route): string {
    const pool = this.pools.get(component) ?? new NamePool((name) => this.isTakenIn(component, name));
    this.pools.set(component, pool);
    const stem = IDENTIFIER.test(key) ? key : camelCase(key) || "value";
    const visible = call.scope.getBinding(stem);
    const isShadowed =
      visible !== undefined && !this.leaving.has(visible) && contains(component.path, visible.scope.path);
    const isUsable =
      canNameVariable(stem) &&
      !USED_BY_NEW_CODE.test(stem) &&
      !isShadowed &&
      !this.isTakenIn(component, stem);
    return pool.take(isUsable ? stem : `memoized${capitalize(stem)}`);
  }

  /** A name is taken if a constant at the top of the component would clash with it or capture a use of it. */
  private isTakenIn({ path }: Component, name: string): boolean {
    return placesOfName(path, name).some((use) => {
      const binding = use.scope.getBinding(name);
      const isInner =
        binding?.scope.path.isFunction() === true && contains(path.node.body, binding.scope.path);
      return !isInner && !(binding && this.leaving.has(binding));
    });
  }
}
