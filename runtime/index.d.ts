/* eslint max-lines: [2, 1] -- gives the next line something to disable, or ESLint calls it unused */
/* eslint-disable */
// biome-ignore-all lint: vendored code

/** Returns an object on which any `memo.key(value, deps)` remembers `value` until `deps` change. */
declare function useInlineMemo(): useInlineMemo.InlineMemo;
/** Names the keys up front. This form needs no Proxy and no index signature. */
declare function useInlineMemo<Key extends string>(
  ...keys: Key[]
): Record<Key, useInlineMemo.MemoFunction>;

declare namespace useInlineMemo {
  export interface MemoFunction {
    /** Returns the value from the call at which `deps` last changed. Call each key at most once per render. */
    <T>(value: T, deps: readonly unknown[]): T;
    /** Like `useMemo`: runs `factory` only when `deps` change. In a list, `id` gives each item its own entry. */
    lazy: <T>(factory: () => T, deps: readonly unknown[], id?: unknown) => T;
    /** Keeps one identity, for each `id`, and calls the `fn` of the last committed render. For events only. */
    handler: <T>(
      fn: T & (CallableFunction | null | undefined),
      id?: unknown,
    ) => T;
  }

  export interface InlineMemo {
    [key: string]: MemoFunction;
    // TypeScript would otherwise take these from Object, ahead of the index signature.
    constructor: MemoFunction;
    hasOwnProperty: MemoFunction;
    isPrototypeOf: MemoFunction;
    propertyIsEnumerable: MemoFunction;
    toLocaleString: MemoFunction;
    toString: MemoFunction;
    valueOf: MemoFunction;
  }

  export { useInlineMemo as default };
}

export = useInlineMemo;
