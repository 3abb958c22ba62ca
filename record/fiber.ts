// What the recorder reads of React's tree. It is the same in React 18 and 19, except where noted.

export type Props = Record<string, unknown>;

/** A function, a class, or the object that `memo`, `forwardRef` or `createContext` gives. */
export interface ComponentType {
  name?: unknown;
  displayName?: unknown;
  prototype?: { isPureReactComponent?: boolean; render?(): unknown };
  type?: ComponentType;
  render?: ComponentType;
  _context?: ComponentType;
}

export interface Fiber {
  tag: number;
  key: string | null;
  index: number;
  ref: unknown;
  /** For a DOM element, this is its tag's name instead. */
  type: ComponentType;
  elementType: ComponentType;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  /** The same place in the tree, as it was before this commit. Null for a mount. */
  alternate: Fiber | null;
  deletions: Fiber[] | null;
  flags: number;
  /** Not 0 if a render was asked for. On `alternate` this outlasts the render. */
  lanes: number;
  /** For text and for a fragment, this is the content instead. */
  memoizedProps: Props;
  /** The first hook of a function, or the state of a class. */
  memoizedState: unknown;
  dependencies: { firstContext: ContextRead | null } | null;
  selfBaseDuration?: number;
  actualDuration?: number;
  /** A Server Component is no fiber, and has no tag. */
  _debugOwner?: Fiber | { tag?: undefined } | null;
  _debugHookTypes?: string[] | null;
  /** React 18. */
  _debugSource?: { fileName: string; lineNumber: number } | null;
  /** React 19. */
  _debugStack?: { stack?: unknown } | null;
}

interface ContextRead {
  context: ComponentType;
  memoizedValue: unknown;
  next: ContextRead | null;
}

export interface Hook {
  memoizedState: unknown;
  /** Only a hook that can start a render has one. */
  queue: { getSnapshot?: unknown } | null;
  next: Hook | null;
}

export enum Tag {
  Function = 0,
  Class = 1,
  DomElement = 5,
  Text = 6,
  Provider = 10,
  ForwardRef = 11,
  /** A `React.memo` whose component is the fiber below. */
  MemoWrapper = 14,
  /** A `React.memo` and its function in one fiber. */
  MemoFunction = 15,
}

const PERFORMED_WORK = 1;

export const isComponent = ({ tag }: { tag?: number }): boolean =>
  tag === Tag.Function || tag === Tag.Class || tag === Tag.ForwardRef || tag === Tag.MemoFunction;

export const didRender = ({ flags }: Fiber): boolean => (flags & PERFORMED_WORK) !== 0;

/** The fiber that the owner wrote: the `React.memo` around a component, or the component itself. */
export const elementOf = (fiber: Fiber): Fiber =>
  fiber.return?.tag === Tag.MemoWrapper ? fiber.return : fiber;

/** The component that wrote an element. Null for the root element, and for one from a Server Component. */
export const ownerOf = ({ _debugOwner: owner }: Fiber): Fiber | null =>
  owner && isComponent(owner) ? (owner as Fiber) : null;

/** React 19 renders the context itself, React 18 its `Provider`. */
export const contextOf = ({ type }: Fiber): ComponentType => type._context ?? type;

export function childrenOf(parent: Fiber): Fiber[] {
  const children: Fiber[] = [];
  for (let child = parent.child; child; child = child.sibling) children.push(child);
  return children;
}

export function fiberOfNode(node: object): Fiber | undefined {
  const key = Object.keys(node).find((name) => name.startsWith("__reactFiber$"));
  return key === undefined ? undefined : Reflect.get(node, key);
}

/** The milliseconds of a render, with those of the DOM elements down to the next components. */
export function timeOf(component: Fiber): number {
  let time = 0;
  const pending = [component];
  for (let next; (next = pending.pop());) {
    time += next.selfBaseDuration ?? 0;
    if (next.child === next.alternate?.child) continue;
    for (let child = next.child; child; child = child.sibling) {
      // A fiber that React skipped still holds the time of its last render.
      if (!isComponent(child) && child.memoizedProps !== child.alternate?.memoizedProps) pending.push(child);
    }
  }
  return time;
}
