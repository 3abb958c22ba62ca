import * as React from "react";

type Deps = readonly unknown[];
// As a constraint on `T`, this would leave `(event) => …` without its types.
type Callable = CallableFunction | null | undefined;

/** In a list, `id` gives each item its own entry. */
export interface MemoFunction {
  /** Returns the value from the call at which `deps` last changed. */
  <T>(value: T, deps: Deps): T;
  /** Like `useMemo`: runs `factory` only when `deps` change. */
  lazy: <T>(factory: () => T, deps: Deps, id?: unknown) => T;
  /** Keeps one identity, and calls the `fn` of the last committed render. */
  handler: <T>(fn: T & Callable, id?: unknown) => T;
}

export interface InlineMemo {
  [key: string]: MemoFunction;
  // TypeScript would otherwise take these from Object.
  constructor: MemoFunction;
  hasOwnProperty: MemoFunction;
  isPrototypeOf: MemoFunction;
  propertyIsEnumerable: MemoFunction;
  toLocaleString: MemoFunction;
  toString: MemoFunction;
  valueOf: MemoFunction;
}

type Callback = (this: unknown, ...args: unknown[]) => unknown;
type Make = () => unknown;

interface Entry {
  value: unknown;
  deps: Deps;
}

interface Handler {
  fn: Callback;
  stable: Callback;
}

interface List {
  entries: Map<unknown, Entry>;
  ids: Set<unknown>;
  updates: (() => void)[];
}

interface Render {
  values: Map<PropertyKey, Entry>;
  lists: Map<unknown, List>;
}

interface Store {
  nextCount: () => number;
  beginRender: (marks: unknown[]) => void;
  commit: () => void;
  memoFor: (keys: string[]) => unknown;
}

interface Effects {
  useImperativeHandle?: (ref: () => void, create: () => void) => void;
  useInsertionEffect?: (effect: () => void) => void;
}

function skipEffect(): void {
  // A Server Component has no effects, and renders only once.
}

// The variable keeps bundlers from reporting a missing export.
const effects: Effects = React;
const { useImperativeHandle = skipEffect } = effects;

// React 16 and 17 have no useInsertionEffect. They too clear a ref ahead of
// all layout effects, and unlike useLayoutEffect it is quiet on the server.
function useRefEffect(effect: () => void): void {
  "use no memo";

  useImperativeHandle(effect, skipEffect);
}

const { useInsertionEffect = useRefEffect } = effects;

const NO_DEPS = "needs a dependency array as its second argument";
const TWO_CALLS = "was called twice in one render. Give each call its own key";

function reportMisuse(key: string, problem: string): void {
  // React freezes elements in development only.
  if (Object.isFrozen(React.createElement("div"))) {
    throw new Error(`useInlineMemo: memo.${key}() ${problem}.`);
  }
}

function hasDeps(entry: Entry, deps: Deps): boolean {
  if (!Array.isArray(entry.deps) || !Array.isArray(deps)) {
    return false;
  }
  const isSameLength = entry.deps.length === deps.length;
  return isSameLength && deps.every((dep, i) => Object.is(dep, entry.deps[i]));
}

function wrap(fn: Callback): Handler {
  const handler = { fn, stable };
  function stable(this: unknown, ...args: unknown[]): unknown {
    return handler.fn.apply(this, args);
  }
  return handler;
}

function recallItem(list: List, id: unknown, make: Make, deps: Deps): unknown {
  // Items that share an id cannot be told apart, so none of them is kept.
  if (list.ids.has(id)) {
    list.entries.delete(id);
    return make();
  }
  list.ids.add(id);
  const entry = list.entries.get(id);
  if (entry && hasDeps(entry, deps)) {
    return entry.value;
  }
  const value = make();
  list.entries.set(id, { value, deps });
  return value;
}

function commitList({ entries, ids, updates }: List): void {
  entries.forEach((_entry, id) => {
    if (!ids.has(id)) {
      entries.delete(id);
    }
  });
  updates.splice(0).forEach((update) => {
    update();
  });
}

function createStore(): Store {
  // With no prototype, `toString` and `__proto__` are keys like any other.
  const functions = Object.create(null) as Record<string, unknown>;
  let proxy: unknown;
  let renders = 0;
  let lastMarks: unknown[] = [];
  let isMounted = false;
  let committed: Render = { values: new Map(), lists: new Map() };
  let base = committed;
  let latest = committed;

  // A render's first call copies the list. A render with no call, as when
  // React Compiler skips the loop, leaves it as it is.
  function listFor(slot: unknown): List {
    const known = latest.lists.get(slot);
    if (known && known !== base.lists.get(slot)) {
      return known;
    }
    const entries = new Map(known ? known.entries : []);
    const list: List = { entries, ids: new Set(), updates: [] };
    latest.lists.set(slot, list);
    return list;
  }

  function createFunction(key: PropertyKey): unknown {
    let lastRender = 0;

    function noteCall(): boolean {
      const isRepeat = lastRender === renders;
      lastRender = renders;
      if (isRepeat) {
        reportMisuse(String(key), TWO_CALLS);
      }
      return isRepeat;
    }

    function lazy(make: Make, deps: Deps, ...id: unknown[]): unknown {
      if (!Array.isArray(deps)) {
        reportMisuse(String(key), NO_DEPS);
      }
      if (id.length > 0) {
        const isLate = latest === committed;
        return isLate ? make() : recallItem(listFor(lazy), id[0], make, deps);
      }
      const isRepeat = noteCall();
      const own = latest.values.get(key);
      if (own && hasDeps(own, deps)) {
        return own.value;
      }
      // A render prop on screen can be called while a newer render waits.
      const shown = committed.values.get(key);
      if (isRepeat && shown && hasDeps(shown, deps)) {
        return shown.value;
      }
      const value = make();
      latest.values.set(key, { value, deps });
      return value;
    }

    function handler(fn: Callback, ...id: unknown[]): Callback {
      if (id.length === 0) {
        noteCall();
      }
      // No commit follows a late call, as from a render prop.
      if (latest === committed || typeof fn !== "function") {
        return fn;
      }
      const list = listFor(handler);
      const own = recallItem(list, id[0], () => wrap(fn), []) as Handler;
      if (isMounted) {
        list.updates.push(() => {
          own.fn = fn;
        });
      } else {
        own.fn = fn;
      }
      return own.stable;
    }

    function plain(value: unknown, deps: Deps): unknown {
      return lazy(() => value, deps);
    }

    return Object.assign(plain, { lazy, handler });
  }

  function functionFor(key: string): unknown {
    if (!(key in functions)) {
      functions[key] = createFunction(key);
    }
    return functions[key];
  }

  function nextCount(): number {
    renders += 1;
    return renders;
  }

  // Each render writes to its own copy, so a discarded one leaves no trace.
  function beginRender(marks: unknown[]): void {
    const followsLatest = marks.some((mark) => lastMarks.includes(mark));
    lastMarks = marks;
    base = followsLatest ? latest : committed;
    latest = { values: new Map(base.values), lists: new Map(base.lists) };
  }

  function commit(): void {
    latest.lists.forEach(commitList);
    isMounted = true;
    committed = latest;
    base = latest;
  }

  function memoFor(keys: string[]): unknown {
    if (keys.length > 0) {
      keys.forEach(functionFor);
      return functions;
    }
    if (proxy) {
      return proxy;
    }
    proxy = new Proxy(functions, {
      get: (_functions, key: string) => functionFor(key),
    });
    return proxy;
  }

  return { nextCount, beginRender, commit, memoFor };
}

type Keyed<Key extends string> = Record<Key, MemoFunction>;

/** `memo.key(value, deps)` works like `useMemo`, once per key and render. */
function useInlineMemo(): InlineMemo;
/** Names the keys up front, which needs no Proxy and no index signature. */
function useInlineMemo<Key extends string>(...keys: Key[]): Keyed<Key>;
function useInlineMemo(...keys: string[]): unknown {
  "use no memo";

  const store = React.useMemo(() => createStore(), []);
  // One of these two numbers is the same as in the render before. So one
  // mark survives exactly when React builds on that render, as it does after
  // a commit or a state update during render, and not after a discard.
  const count = store.nextCount();
  const lower = Math.floor(count / 2);
  const upper = Math.ceil(count / 2);
  const lowerMark = React.useMemo(() => [lower], [lower]);
  const upperMark = React.useMemo(() => [upper], [upper]);
  store.beginRender([lowerMark, upperMark]);
  useInsertionEffect(() => {
    store.commit();
  });
  return store.memoFor(keys);
}

export default useInlineMemo;
