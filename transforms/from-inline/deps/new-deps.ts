import type { NodePath } from "@babel/traverse";
import { type Access, asAccess } from "../../analysis/deps/reads";
import { isOptionalStep } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import {
  type Constant,
  type Declaration,
  type Deps,
  type DepsEntry,
  type Holder,
  isDeclaration,
} from "../declarations";
import { printPath } from "./optional-paths";

/** The deps of a hook while they are collected, with the changes to its value that go with them. */
export class NewDeps implements Deps {
  entries: DepsEntry[] = [];
  isAsWritten = false;
  readonly triggers: DepsEntry[] = [];
  readonly named = new Map<NodePath, Constant>();
  readonly madeOptional: NodePath[] = [];
  needs: Declaration[] = [];
  shortened: NodePath | undefined;

  /** Returns whether it is new. */
  add(root: Holder, path = ""): boolean {
    if (this.entries.some((one) => one.root === root && one.path === path)) return false;
    this.entries.push({ root, path });
    if (isDeclaration(root)) this.needs.push(root);
    return true;
  }

  /** Lists a constant, which stands for `uses` in the value from now on. */
  addName(constant: Constant, uses: NodePath[]): void {
    this.replace(uses, constant);
    this.add(constant);
  }

  /** Lists what follows the first `from` properties of a path, with a `?.` at `depths` there and in its `uses`. */
  addPath(root: Holder, path: Access, uses: NodePath[], depths: number[], from = 0): void {
    // From the `.name` of `post?.author.name`, React Compiler concludes that `post` is there, and rejects `post?.id`.
    const isOptional = (depth: number): boolean =>
      depths.some((first) => first <= depth) || isOptionalStep(path.steps[depth + 1]);
    const steps = depths.length > 0 ? uses.map((use) => asAccess(use)?.steps.slice(1) ?? []) : [];
    this.madeOptional.push(
      ...steps.flatMap((own) =>
        own.filter((step, depth) => depth >= from && isOptional(depth) && !isOptionalStep(step)),
      ),
    );
    this.add(
      root,
      printPath(path.properties.slice(from), (depth) => isOptional(depth + from)),
    );
  }

  replace(uses: NodePath[], constant: Constant): void {
    for (const use of uses) {
      for (const inner of this.named.keys()) if (contains(use, inner)) this.named.delete(inner);
      this.named.set(use, constant);
    }
  }
}

/** Whether a constant stands for this place in the value, or for something around it. */
export const isNamed = (use: NodePath, { named }: Pick<Deps, "named">): boolean =>
  [...named.keys()].some((place) => contains(place, use));
