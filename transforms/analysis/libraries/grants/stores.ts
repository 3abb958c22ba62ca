// Hooks that read a store or a cache.
import type { Grant } from "./grant";
import { APOLLO_CACHE_EMPTIED, QUERY_CACHE_EMPTIED, SWR_CACHE_CHANGED } from "./lapses";

const QUERY = ["@tanstack/react-query", "react-query"];
const USED_BY_A_FETCH = `queryFn mutationFn retry retryDelay meta structuralSharing persister client context
  onMutate onSuccess onError onSettled`;
const SELECTS =
  "It gives what its selector picks, and renders again when the store makes that another value.";

export const STORES: Grant[] = [
  {
    packages: ["zustand"],
    fact: "subscribes",
    exports: "default create createWithEqualityFn useShallow",
    because: SELECTS,
  },
  { packages: ["zustand"], fact: "subscribes", exports: "useStore", unread: "0", because: SELECTS },
  {
    packages: ["react-redux"],
    fact: "subscribes",
    exports: "useSelector useSelector.withTypes useDispatch useDispatch.withTypes",
    because: `${SELECTS} \`dispatch\` never changes.`,
  },
  {
    packages: ["@reduxjs/toolkit", "reselect"],
    fact: "isPure",
    exports: "createSelector createSelector.withTypes",
    because: "The selector that it makes only calls the functions that it was made of.",
    isWider: "for calls",
  },
  {
    packages: ["@reduxjs/toolkit"],
    fact: "subscribes",
    exports: "createApi.**.use*Query createApi.**.use*Mutation createApi.**.useQueryState",
    because: "RTK Query keeps its cache in the Redux store, and these hooks select from that.",
    isWider: true,
  },
  {
    packages: ["@reduxjs/toolkit"],
    fact: "givesPlainData",
    exports: "createApi.**.endpoints createApi.**.endpoints.*",
    because: "They only lead to the hooks.",
    isWider: true,
  },
  {
    packages: ["jotai"],
    fact: "subscribes",
    exports: "useAtom useAtomValue useSetAtom",
    unread: "0 store",
    because: "An atom is only a key into the store, which tells each reader of a new value.",
  },
  {
    packages: ["jotai-scope"],
    fact: "subscribes",
    exports: "createIsolation.useAtom createIsolation.useAtomValue createIsolation.useSetAtom",
    unread: "0 store",
    because: "They are Jotai's hooks on a store of their own.",
  },
  {
    packages: ["recoil"],
    fact: "subscribes",
    exports: "useRecoilState useRecoilValue useSetRecoilState",
    unread: "0",
    because: "An atom is only a key into the store, which tells each reader of a new value.",
  },
  {
    packages: QUERY,
    fact: "subscribes",
    exports: "useQuery useInfiniteQuery useSuspenseQuery useSuspenseInfiniteQuery",
    // Up to version 4, the function that fetches may follow the key.
    unread: `1 ${USED_BY_A_FETCH}`,
    because:
      "Its observer renders again for each field that was read. A render hashes the key and runs `select`.",
    lapses: QUERY_CACHE_EMPTIED,
  },
  {
    packages: QUERY,
    fact: "subscribes",
    exports: "useMutation",
    unread: `0 1 ${USED_BY_A_FETCH}`,
    because: "Its observer renders again with each step of the mutation.",
  },
  {
    packages: QUERY,
    fact: "givesArgument",
    exports: "queryOptions infiniteQueryOptions",
    because: "They exist for their types.",
    isWider: "for calls",
  },
  {
    packages: QUERY,
    fact: "givesHandle",
    exports: "useQueryClient",
    because: "It reads a context. What the client holds can change without notice.",
    isWider: true,
  },
  {
    packages: ["@trpc/react-query"],
    fact: "subscribes",
    exports: `createTRPCReact.**.useQuery createTRPCReact.**.useInfiniteQuery createTRPCReact.**.useSuspenseQuery
      createTRPCReact.**.useMutation`,
    unread: USED_BY_A_FETCH,
    because: "They are TanStack Query's hooks, with a key made of the procedure and its input.",
    lapses: QUERY_CACHE_EMPTIED,
    isWider: true,
  },
  {
    packages: ["@trpc/react-query"],
    fact: "givesPlainData",
    exports: "createTRPCReact.**",
    because: "The names of routers and procedures only lead to the hooks.",
    isWider: true,
  },
  {
    packages: ["@trpc/react-query"],
    fact: "givesHandle",
    exports: "createTRPCReact.useUtils",
    because: "It wraps the query client.",
    isWider: true,
  },
  {
    packages: ["swr", "swr/immutable", "swr/infinite", "swr/mutation"],
    fact: "subscribes",
    exports: "default",
    unread: "1 fetcher onSuccess onError onErrorRetry",
    because: "It renders again for each field that was read. A render hashes the key, and does not fetch.",
    lapses: SWR_CACHE_CHANGED,
  },
  {
    packages: ["swr"],
    fact: "givesHandle",
    exports: "useSWRConfig",
    because: "It reads a context. Its cache is a `Map`, to which it does not subscribe.",
    isWider: true,
  },
  {
    packages: ["@apollo/client"],
    fact: "subscribes",
    exports: "useQuery useLazyQuery useSuspenseQuery useMutation",
    // The first argument is the GraphQL document.
    unread: "0 client update refetchQueries optimisticResponse onCompleted onError",
    because: "The cache tells each query that is watched of a new result.",
    lapses: APOLLO_CACHE_EMPTIED,
  },
  {
    packages: ["react-hook-form"],
    fact: "subscribes",
    exports: "useWatch",
    unread: "control",
    because: "Unlike `watch`, it keeps the value in a state of its own component.",
    isWider: true,
  },
  {
    packages: ["react-hook-form", "@refinedev/react-hook-form"],
    fact: "givesPlainData",
    exports: `**.control **.isDirty **.isValid **.isValidating **.isLoading **.isReady **.isSubmitted **.isSubmitting
      **.isSubmitSuccessful **.isTouched **.submitCount`,
    because: "Flags and a count are primitives. `control` is only handed to hooks that subscribe through it.",
  },
];
