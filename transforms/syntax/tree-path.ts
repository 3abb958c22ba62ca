/**
 * Babel keeps every path and scope in process-wide WeakMaps. V8 cannot free such entries young, so each finished
 * tree would be copied to the old heap. Here a path holds its own children, and a tree goes with its file.
 */
import traverse, { type Hub, NodePath, Scope } from "@babel/traverse";
import type { File, Node, Program } from "@babel/types";

type Children = Record<string, Node | Node[]>;

const { cache } = traverse as unknown as typeof import("@babel/traverse");

/** A scope that starts empty. `scopes.ts` fills it in. */
class TreeScope extends Scope {
  override bindings = Object.create(null) as Scope["bindings"];
  /** Babel would search for it on every look-up. */
  override parent: Scope;

  constructor(path: NodePath, parent: Scope | undefined) {
    super(path);
    cache.scope.delete(path.node);
    this.parent = parent as Scope;
  }

  /** The parser has rejected real duplicates. What is left is legal, such as a type import beside a value. */
  override checkBlockScopedCollisions(): void {}
}

/** A node has few keys, and a Map for each path would weigh more than the path. */
interface KnownChildren {
  key: string;
  paths: (TreePath | undefined)[];
  next: KnownChildren | undefined;
}

class TreePath extends NodePath {
  private children: KnownChildren | undefined;

  /** `index` is -1 for a child that is not in a list. */
  childAt(key: string, index: number): TreePath {
    let known = this.children;
    while (known && known.key !== key) known = known.next;
    known ??= this.children = { key, paths: [undefined], next: this.children };
    return (known.paths[Math.max(index, 0)] ??= placed(new TreePath(this.hub, this.node), this, key, index));
  }

  /** Babel's own methods also reach children through this. */
  override get(trail: string): never {
    const dot = trail.indexOf(".");
    if (dot === -1) return this.childrenAt(trail) as never;
    const step = (from: TreePath | TreePath[], key: string): TreePath | TreePath[] =>
      Array.isArray(from) ? (from[Number(key)] as TreePath) : from.childrenAt(key);
    return trail.split(".").reduce(step, this) as never;
  }

  override getSibling(key: string | number): NodePath {
    const parent = this.parentPath as TreePath;
    if (!this.listKey) return parent.childAt(String(key), -1);
    return Number(key) >= 0 ? parent.childAt(this.listKey, Number(key)) : new TreePath(this.hub, this.parent);
  }

  private childrenAt(key: string): TreePath | TreePath[] {
    const value = (this.node as unknown as Children)[key];
    return Array.isArray(value) ? value.map((_, index) => this.childAt(key, index)) : this.childAt(key, -1);
  }
}

function placed(path: TreePath, parentPath: TreePath | null, key: string, index: number): TreePath {
  const value = (path.parent as unknown as Children)[key];
  const isInList = index !== -1;
  path.parentPath = parentPath;
  path.container = isInList ? (value as Node[]) : path.parent;
  path.listKey = isInList ? key : null;
  path.key = isInList ? index : key;
  path.node = (isInList ? (value as Node[])[index] : value) as Node;
  path.type = path.node?.type;
  const outer = (standsOutsideParent(path, key) ? parentPath?.parentPath : parentPath)?.scope;
  path.scope = path.isScope() ? new TreeScope(path, outer) : (outer as Scope);
  return path;
}

/** A method's name does not see its parameters, nor a `switch` test the variables of its cases. */
function standsOutsideParent({ parentPath }: NodePath, key: string): boolean {
  return (
    key === "discriminant" || ((key === "key" || key === "decorators") && parentPath?.isMethod() === true)
  );
}

export function programPath(ast: File, hub: Hub): NodePath<Program> {
  return placed(new TreePath(hub, ast), null, "program", -1) as NodePath as NodePath<Program>;
}

export function childPath(parentPath: NodePath, key: string, index: number): NodePath {
  return (parentPath as TreePath).childAt(key, index);
}
