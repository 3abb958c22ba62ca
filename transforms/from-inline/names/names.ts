import type { Binding } from "@babel/traverse";
import type { Component } from "../../analysis/react/components";
import { canNameVariable, NamePool } from "../../edit/names";
import { placesOfName } from "../../syntax/references";

const USED_BY_NEW_CODE = /^(?:use(?:Memo|Callback)|React)$/;

/** Gives each new constant a name that hides nothing, and that nothing in its component hides. */
export class Names {
  private readonly pools = new Map<Component, NamePool>();

  /** `leaving` are the variables that go with the memo object, so that their names are free. */
  constructor(private readonly leaving: ReadonlySet<Binding>) {}

  /** The first candidate that is free. A number is the last resort. */
  take(candidates: string[], component: Component): string {
    const pool = this.pools.get(component) ?? new NamePool((name) => this.isTakenIn(component, name));
    this.pools.set(component, pool);
    const usable = candidates.filter(
      (candidate) => canNameVariable(candidate) && !USED_BY_NEW_CODE.test(candidate),
    );
    return pool.take(usable.find((candidate) => pool.isFree(candidate)) ?? usable[0] ?? "value");
  }

  private isTakenIn({ path }: Component, name: string): boolean {
    const outer = path.scope.parent.getBinding(name);
    const meanings = placesOfName(path, name)
      .filter((use) => use.listKey !== "parameters")
      .map((use) => use.scope.getBinding(name));
    return [...meanings, ...(outer ? [outer] : [])].some((binding) => !binding || !this.leaving.has(binding));
  }
}
