import type { NodePath } from "@babel/traverse";
import type { Node, Program } from "@babel/types";
import { isVariableName } from "./nodes";
import { MAX_DEPTH, TOO_DEEP } from "./parse";
import { byPosition } from "./range";
import { SourceError } from "./source-error";
import { walk } from "./tree";
import { childPath } from "./tree-path";

/** A node and the way down to it, from which its path is made only if someone asks. */
export interface Trail {
  node: Node;
  key: string;
  index: number;
  up: Trail | undefined;
  /** In the walk, which visits a parent before its children. */
  order: number;
  path: NodePath | undefined;
}

/** A file's nodes by type and by name, from one walk. A search of the whole file looks here, and does not walk. */
export class NodeIndex {
  private readonly byType = new Map<string, Trail[]>();
  private readonly byName = new Map<string, Trail[]>();
  private readonly sorted = new Set<Trail[]>();

  constructor(program: Program) {
    const trails: Trail[] = [];
    let order = 0;
    walk(program, (node, parent, key, index, depth) => {
      if (depth >= MAX_DEPTH) throw new SourceError(TOO_DEEP);
      const up = depth > 0 ? trails[depth - 1] : undefined;
      const trail = (trails[depth] = { node, key, index, up, order: order++, path: undefined });
      if (isVariableName(node, parent, key)) add(this.byName, node.name, trail);
      else add(this.byType, node.type, trail);
    });
  }

  /** In source order. Names of variables are found with `named`. */
  ofTypes(types: readonly Node["type"][], matches: (node: Node) => boolean = () => true): Trail[] {
    return types
      .flatMap((type) => this.byType.get(type)?.filter(({ node }) => matches(node)) ?? [])
      .sort((a, b) => byPosition(a, b) || a.order - b.order);
  }

  /** Every place where a variable name stands, declarations and types included, in source order. */
  named(name: string): readonly Trail[] {
    const trails = this.byName.get(name);
    if (trails && !this.sorted.has(trails)) this.sorted.add(trails.sort(byPosition));
    return trails ?? [];
  }
}

function add(lists: Map<string, Trail[]>, key: string, trail: Trail): void {
  const list = lists.get(key);
  if (list) list.push(trail);
  else lists.set(key, [trail]);
}

export function pathAlong(trail: Trail, program: NodePath): NodePath {
  const { up, key, index } = trail;
  return (trail.path ??= up ? childPath(pathAlong(up, program), key, index) : program);
}
