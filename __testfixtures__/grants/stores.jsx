import { ApolloClient, ApolloLink, gql, InMemoryCache } from "@apollo/client";
import * as apollo from "@apollo/client/react";
import { configureStore } from "@reduxjs/toolkit";
import { createApi } from "@reduxjs/toolkit/query/react";
import * as query from "@tanstack/react-query";
import { createTRPCReact } from "@trpc/react-query";
import { observable } from "@trpc/server/observable";
import * as jotai from "jotai";
import { createIsolation } from "jotai-scope";
import { useForm, useWatch } from "react-hook-form";
import { Provider, useDispatch, useSelector } from "react-redux";
import { of } from "rxjs";
import useSWR, { SWRConfig, useSWRConfig } from "swr";
import useSWRImmutable from "swr/immutable";
import { create, createStore, useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { idOf, playAll } from "./play";

function zustand() {
  const useCount = create(() => ({ n: 0 }));
  const store = createStore(() => ({ n: 0 }));
  return {
    from: "zustand",
    hooks: {
      create: () => useCount((state) => state.n),
      useShallow: () => useCount(useShallow(({ n }) => [n])),
      useStore: () => useStore(store, (state) => state.n),
    },
    change: () => [useCount, store].forEach((one) => one.setState({ n: 1 })),
  };
}

function redux() {
  const store = configureStore({ reducer: (n = 0, { type }) => (type === "add" ? n + 1 : n) });
  return {
    from: "react-redux",
    around: (readers) => <Provider store={store}>{readers}</Provider>,
    hooks: {
      useSelector: () => useSelector((n) => n),
      "useSelector.withTypes": () => useSelector.withTypes()((n) => n),
      useDispatch: () => idOf(useDispatch()),
      "useDispatch.withTypes": () => idOf(useDispatch.withTypes()()),
    },
    change: () => store.dispatch({ type: "add" }),
  };
}

function rtkQuery() {
  const api = createApi({
    baseQuery: () => ({ data: 0 }),
    endpoints: (build) => ({
      count: build.query({ query: () => "" }),
      add: build.mutation({ query: () => "" }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
    enhancers: (defaults) => defaults({ autoBatch: false }),
  });
  let add;
  return {
    from: "@reduxjs/toolkit",
    around: (readers) => <Provider store={store}>{readers}</Provider>,
    hooks: {
      "createApi.**.use*Query": () => api.useCountQuery().data,
      "createApi.**.useQueryState": () => api.endpoints.count.useQueryState().data,
      "createApi.**.use*Mutation": () => ([add] = api.useAddMutation())[1].status,
    },
    change: () => Promise.all([add(), store.dispatch(api.util.upsertQueryData("count", undefined, 1))]),
  };
}

function atoms(from, prefix, { Provider: Root, useAtom, useAtomValue, useSetAtom }) {
  const count = jotai.atom(0);
  let set;
  return {
    from,
    around: (readers) => <Root>{readers}</Root>,
    hooks: {
      [`${prefix}useAtom`]: () => useAtom(count)[0],
      [`${prefix}useAtomValue`]: () => useAtomValue(count),
      [`${prefix}useSetAtom`]: () => idOf((set = useSetAtom(count))),
    },
    change: () => set(1),
  };
}

const never = () => new Promise(() => {});
const PAGES = { initialPageParam: 0, getNextPageParam: () => null };
const newClient = () => new query.QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });

function fill(client, n) {
  client.setQueryData(["one"], n);
  client.setQueryData(["pages"], { pages: [n], pageParams: [0] });
}

function tanstackQuery() {
  const client = newClient();
  const [one, pages] = [
    { queryKey: ["one"], queryFn: never },
    { queryKey: ["pages"], queryFn: never, ...PAGES },
  ];
  let mutation;
  fill(client, 0);
  return {
    from: "@tanstack/react-query",
    around: (readers) => <query.QueryClientProvider client={client}>{readers}</query.QueryClientProvider>,
    hooks: {
      useQuery: () => query.useQuery(one).data,
      useSuspenseQuery: () => query.useSuspenseQuery(one).data,
      useInfiniteQuery: () => query.useInfiniteQuery(pages).data,
      useSuspenseInfiniteQuery: () => query.useSuspenseInfiniteQuery(pages).data,
      useMutation: () => (mutation = query.useMutation({ mutationFn: async () => 1 })).status,
      useQueryClient: () => idOf(query.useQueryClient()),
    },
    change: () => [fill(client, 1), mutation.mutate()],
    client,
  };
}

const queryLapse = (lapse, empty) => () => {
  const { hooks, client, ...scene } = tanstackQuery();
  return { ...scene, lapse, hooks: { useQuery: hooks.useQuery }, change: () => empty(client) };
};

function tRPC() {
  const trpc = createTRPCReact();
  const queryClient = newClient();
  let [count, utils, mutation] = [0];
  const answer = () => () =>
    observable((observer) => {
      observer.next({ result: { data: count } });
      observer.complete();
    });
  const client = trpc.createClient({ links: [answer] });
  return {
    from: "@trpc/react-query",
    around: (readers) => (
      <trpc.Provider client={client} queryClient={queryClient}>
        <query.QueryClientProvider client={queryClient}>{readers}</query.QueryClientProvider>
      </trpc.Provider>
    ),
    hooks: {
      "createTRPCReact.**.useQuery": () => trpc.cart.count.useQuery().data,
      "createTRPCReact.**.useSuspenseQuery": () => trpc.cart.count.useSuspenseQuery()[0],
      "createTRPCReact.**.useInfiniteQuery": () => trpc.cart.pages.useInfiniteQuery({}, PAGES).data,
      "createTRPCReact.**.useMutation": () => (mutation = trpc.cart.add.useMutation()).status,
      "createTRPCReact.useUtils": () => typeof (utils = trpc.useUtils()),
    },
    change: () => [count++, mutation.mutate(), utils.invalidate()],
  };
}

function swr() {
  let config;
  return {
    from: "swr",
    around: (readers) => <SWRConfig value={{ provider: () => new Map() }}>{readers}</SWRConfig>,
    hooks: {
      default: () => useSWR("count", () => 0).data,
      immutable: () => useSWRImmutable("count", () => 0).data,
      useSWRConfig: () => idOf((config = useSWRConfig()).cache),
    },
    change: () => config.mutate("count", 1, { revalidate: false }),
    cacheOf: () => config.cache,
  };
}

const swrLapse = (lapse, empty) => () => {
  const scene = swr();
  return { ...scene, lapse, change: () => empty(scene.cacheOf()) };
};

function apolloClient() {
  const COUNT = gql("{ count }");
  const ADD = gql("mutation { count }");
  const link = new ApolloLink(() => of({ data: { count: 0 } }));
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  let load, add;
  client.writeQuery({ query: COUNT, data: { count: 0 } });
  return {
    from: "@apollo/client",
    around: (readers) => <apollo.ApolloProvider client={client}>{readers}</apollo.ApolloProvider>,
    hooks: {
      useQuery: () => apollo.useQuery(COUNT).data,
      useSuspenseQuery: () => apollo.useSuspenseQuery(COUNT).data,
      useLazyQuery: () => ([load] = apollo.useLazyQuery(COUNT))[1].data,
      useMutation: () => ([add] = apollo.useMutation(ADD))[1].data,
    },
    change: () => Promise.all([load(), add(), client.writeQuery({ query: COUNT, data: { count: 1 } })]),
  };
}

function hookForm() {
  let form;
  function Form({ children }) {
    form = useForm({ defaultValues: { home: { city: "Oslo" } } });
    form.register("home.city");
    return children;
  }
  const cities = {};
  return {
    from: "react-hook-form",
    around: (readers) => <Form>{readers}</Form>,
    hooks: {
      useWatch: () => useWatch({ control: form.control, name: "home.city" }),
      "an object": () => useWatch({ control: form.control, name: "home" }),
      "the whole form": () => useWatch({ control: form.control }),
      // A memoized child that is handed the object must see a new one.
      identity: () => {
        const home = useWatch({ control: form.control, name: "home" });
        if ((cities[idOf(home)] ??= home.city) !== home.city) throw new Error("It was changed in place.");
        return home.city;
      },
    },
    change: () => form.setValue("home.city", "Bergen"),
  };
}

export default () => null;
export const drive = () =>
  playAll([
    zustand,
    redux,
    rtkQuery,
    () => atoms("jotai", "", jotai),
    () => atoms("jotai-scope", "createIsolation.", createIsolation()),
    tanstackQuery,
    queryLapse("clear", (client) => client.clear()),
    queryLapse("removeQueries", (client) => client.removeQueries()),
    queryLapse("remove", (client) =>
      client.getQueryCache().remove(client.getQueryCache().find({ queryKey: ["one"] })),
    ),
    tRPC,
    swr,
    swrLapse("set", (cache) => cache.set("count", { data: 2 })),
    apolloClient,
    hookForm,
  ]);
